package sentence_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

func TestJapaneseSaysWhatEnglishDoes(t *testing.T) {
	const fried = `sauteed or stir fried or sweated or "fried"`
	for japanese, english := range map[string]string{
		"切ってから煮る":            "things cut then simmered",
		"切って煮る":              "things cut then simmered",
		"切る→煮る":              "things cut then simmered",
		"切る -> 煮る":           "things cut then simmered",
		"切った後に煮る。":           "things cut then simmered",
		"煮る前に切る":             "things cut then simmered",
		"切ったものを煮るレシピ":        "things cut then simmered",
		"タマネギを炒めてから煮込む":      "onions " + fried + " then simmered",
		"刻んだ玉葱を蒸す":           "onions chopped then steamed",
		"じゃがいもを茹でるか蒸してからつぶす": `potatoes boiled or steamed then mashed or smashed or "crushed"`,
		"じゃがいもの皮をむいて、ゆでる":    "potatoes peeled then boiled",
		"にんじんか大根をおろす":        "carrots or daikon grated",
		"卵と砂糖を泡立てる":          "eggs and sugar whipped or whisked",
		"「千切り」にする":           `things "julienned"`,
		"水気を切ってすぐ揚げる":        "things drained then directly deep fried",
		"炊飯器で作る":             "rice cooker",
		"圧力鍋で煮る":             "things simmered in a pressure cooker",
		"２時間以上煮る":            "things simmered for at least 2 hours",
		"10分未満茹でる":           "things boiled for under 10 minutes",
		"180度で揚げる":           "things deep fried at 180 C",
		"にんにくは一度も加熱されない":     "garlic never heated",
		"にんにくを加熱しない":         "garlic never heated",
		"なすを揚げずに煮る":          "eggplant simmered and never deep fried",
		"米を茹で、別に豆を揚げる":       "rice boiled and separately beans deep fried",
		"卵を泡立て、バターを溶かす":      "eggs whipped or whisked and butter melted or dissolved",
		"茹でたり蒸したりしてから切る":     "things boiled or steamed then cut",
		"豚肉や牛肉を煮たい":          "pork or beef simmered",
		`"みじん切り"にした玉ねぎ`:      `onions "minced"`,
		"少なくとも2時間かけて煮る":      "things simmered for at least 2 hours",
		"150度から180度の間で揚げる":   "things deep fried between 150 and 180 C",
		"212°F以上で蒸す":         "things steamed at least 100 C",
		"生のにんにく":             "raw garlic",
		"にんにくを生のまま使う":        "raw garlic",
		"加熱していないにんにく":        "garlic never heated",
		"にんにくに火を通さない":        "garlic never cooked",
		"にんにくを刻むが加熱しない":      "garlic chopped but never heated",
		"茹でたあと水を切らない":        "things boiled then never drained",
		"米を茹でている間に豆を揚げる":     "rice boiled while beans deep fried",
		"肉と野菜を別々に蒸す":         "meat steamed and separately vegetables steamed",
		"鶏肉に下味をつけて揚げる":       "chicken seasoned then deep fried",
		"サフランを使ったレシピを探して":    "saffron",
		"圧力鍋":     "a pressure cooker",
		"何も揚げない":  "nothing deep fried",
		"卵なしで揚げる": "things deep fried without eggs",
		"しめじ":     "shimeji",
		"豆腐 煮る":   "tofu simmered",
		"肉を茹でてから味噌を加える": "meat boiled then added with miso",
	} {
		got, err := sentence.Language{}.Read(t.Context(), japanese)
		want, wantErr := sentence.Language{}.Read(t.Context(), english)
		if err != nil || wantErr != nil {
			t.Errorf("%s: %v; %s: %v", japanese, err, english, wantErr)
		} else if !reflect.DeepEqual(got, want) {
			t.Errorf("%s reads as %q, want %q", japanese, sentence.Language{}.Describe(got), english)
		}
	}
}

func TestJapaneseFaultsPointAtTheWord(t *testing.T) {
	for text, want := range map[string]string{
		"キャベシを切る": "キャベシ", "切ってからモニョる": "モニョる", "切ってから": "", "から煮る": "から", "卵か煮る": "煮る", "30分": "", "弱火で": "", "生の": "", "じっくり煮る": "じっくり煮る",
	} {
		_, err := sentence.Language{}.Read(t.Context(), text)
		var fault *sentence.Error
		if !errors.As(err, &fault) || fault.Word != want {
			t.Errorf("%s: got %v, want a fault at %q", text, err, want)
		} else if want == "キャベシ" && !slices.Contains(fault.Suggestions, "キャベツ") {
			t.Errorf("%s: the suggestions are %q", text, fault.Suggestions)
		}
	}
}

type oneFood string

func (name oneFood) Terms(_ context.Context, query store.TermQuery) ([]store.TermCount, error) {
	if slices.Contains(query.Names, string(name)) {
		return []store.TermCount{{Type: graph.Food, Name: string(name)}}, nil
	}
	return nil, nil
}

func TestJapaneseUsesTheStoresWords(t *testing.T) {
	p, err := sentence.Language{Store: oneFood("春キャベツ")}.Read(t.Context(), "春キャベツを茹でる")
	if err != nil || !slices.Equal(p.Nodes[0].Is, []string{"春キャベツ"}) {
		t.Errorf("got %v, %v", p, err)
	}
}

func TestAnyJapaneseIsAPatternOrAFault(t *testing.T) {
	parts := []string{"切って", "煮る", "から", "前に", "玉ねぎ", "を", "で", "か", "と", "、", "別に", "すぐ", "鍋", "30分", "以上", "焼かない", "なし", "「", "」", "もの", " ", "弱火で", "生の", "別々に", "使う", "入り", "たり"}
	rapid.Check(t, func(t *rapid.T) {
		text := "煮る"
		for _, part := range rapid.SliceOfN(rapid.SampledFrom(parts), 0, 8).Draw(t, "parts") {
			text = part + text
		}
		var fault *sentence.Error
		if p, err := (sentence.Language{}).Read(context.Background(), text); err == nil && p.Validate() != nil || err != nil && !errors.As(err, &fault) {
			t.Fatalf("%s: %v, %v", text, p, err)
		}
	})
}
