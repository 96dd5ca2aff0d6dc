package training

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

func corpusOf(files ...string) (*Corpus, error) {
	var c Corpus
	for _, file := range files {
		if err := c.Read(strings.NewReader(file)); err != nil {
			return &c, err
		}
	}
	return &c, nil
}

func adaptedTo(t *testing.T, files ...string) model.Model {
	t.Helper()
	return must(trainModel(t.Context(), must(corpusOf(files...)), Options{}))
}

func wordsOf(d *doc.Document) string {
	var words []string
	for _, w := range d.Words {
		words = append(words, w.Text)
	}
	return strings.Join(words, " ")
}

func tree(head string) string {
	return strings.ReplaceAll(`1 卵 卵 _ 名詞-普通名詞-一般 _ `+head+` _ _ _
2 と と _ 助詞-格助詞 _ _ _ _ _
3 塩 塩 _ 名詞-普通名詞-一般 _ _ _ _ _
4 を を _ 助詞-格助詞 _ _ _ _ _
5 用意 用意 _ 名詞-普通名詞-サ変可能 _ _ _ _ _

`, " ", "\t")
}

func TestEachJapaneseFormatIsKnownAndItsFaultsHaveLines(t *testing.T) {
	for _, c := range []struct {
		file, broken, fault string
		want                Size
	}{
		{"鍋 で|煮-立-て|る\n", "鍋で煮る\n", "line 2:", Size{Boundaries: 1}},
		{"\ufeff卵/F-B を/O 割/Ac-B る/O\n", "卵/X-B\n", "line 2:", Size{Partial: 1, Words: 4}},
		{tree("3"), "1\t卵\n", "line 7:", Size{Dependencies: 1}},
		{"# 卵\n卵/Ft を 割/A. る。\n", "卵/Z\n", "line 3:", Size{Full: 1, Words: 5, Arcs: 1}},
	} {
		if corpus, err := corpusOf(c.file); err != nil || corpus.Size() != c.want {
			t.Errorf("%q: %+v, %v", c.file, corpus.Size(), err)
		}
		if corpus, err := corpusOf(c.file + c.broken); err == nil || !strings.Contains(err.Error(), c.fault) || corpus.Size() != (Size{}) {
			t.Errorf("%q: %v", c.broken, err)
		}
	}
	if _, err := corpusOf(written(small(t)), "鍋 で|煮\n"); err == nil || !strings.Contains(err.Error(), "mixes English and Japanese") {
		t.Errorf("two languages: %v", err)
	}
}

func TestPartialBoundariesTeachAWord(t *testing.T) {
	const step = "皿にちくわぶだんごをのせる。"
	m := adaptedTo(t, "鍋 に|ち-く-わ-ぶ-だ-ん-ご|を 入 れ る\n", "次 に 、|ち-く-わ-ぶ-だ-ん-ご|は 切 る\n", "水 と|ち-く-わ-ぶ-だ-ん-ご|を 煮 る\n")
	before, after := wordsOf(must(model.Japanese()).Segment([]string{step})), wordsOf(m.Segment([]string{step}))
	if want := "皿 に ちくわぶだんご を のせ る 。"; after != want || before == want {
		t.Errorf("the words were %q, and are %q", before, after)
	}
}

func TestPartialDependenciesReachTheLinker(t *testing.T) {
	headOfEgg := func(m model.Model) int {
		d := m.Segment([]string{"卵と塩を用意"})
		m.Tag(d)
		m.Link(d)
		return depend.Of(d).Heads(d.Words, morph.Classify(d.Words))[0]
	}
	if before, after := headOfEgg(must(model.Japanese())), headOfEgg(adaptedTo(t, strings.Repeat(tree("3"), 3))); before == 2 || after != 2 {
		t.Errorf("its head was word %d, and is word %d", before, after)
	}
}

func TestOneJapaneseAnswerTeachesTheWordAndItsConcept(t *testing.T) {
	const word = "ぽんぬふ"
	var recipes []*graph.Recipe
	for _, step := range []string{"鍋にぽんぬふを入れる。", "卵をぽんぬふで混ぜる。", "水とぽんぬふを煮る。"} {
		recipes = append(recipes, &graph.Recipe{Steps: []string{step}})
	}
	v := must(NewInterview(t.Context(), recipes, InterviewOptions{Topics: []Topic{Words, Concepts}}))
	for q := v.Question(); q != nil; q = v.Question() {
		answer := Answer{}
		if span := (graph.Span{Part: graph.PartStep, Start: 2, End: 6}); q.Guess.Span.Overlaps(span) {
			answer.Concept = graph.Mark{Span: span, Type: graph.Tool}
		}
		if err := v.Answer(answer); err != nil {
			t.Fatal(err)
		}
	}
	d := parseWith(adaptedTo(t, written(v.Answers())), "皿にぽんぬふをのせる。")
	want := graph.Span{Part: graph.PartStep, Start: 2, End: 6}
	if !slices.ContainsFunc(d.Concepts, func(c doc.Concept) bool { return d.Span(c) == want && c.Type == graph.Tool }) {
		t.Errorf("%s is no tool in %q: %+v, after\n%s", word, wordsOf(d), d.Concepts, written(v.Answers()))
	}
}

func TestConceptsWithoutArcsMeasureWordsAndConcepts(t *testing.T) {
	report := must(Evaluate(t.Context(), must(corpusOf("卵/F-B を/O 割/Ac-B る/O\n水/F-B を加/O え/O る/O\n")), ""))
	if w := report.Words; w == nil || w.Recall != 75 || report.RawText.Measures[0].Recall != 100 || report.RawText.Measures[2] != (Measure{Name: "arcs"}) {
		t.Errorf("%+v, %+v", w, report.RawText.Measures)
	}
}
