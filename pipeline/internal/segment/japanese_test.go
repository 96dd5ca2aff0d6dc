package segment_test

import (
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func TestJapaneseWordsAndSentences(t *testing.T) {
	d := segment.Japanese([]string{"大根を切って１５分煮ます。（弱火で！）器に盛る♪", "1.5cmに切る\n塩を　入れる"}, morph.Segmenter{})
	var got strings.Builder
	for i, w := range d.Words {
		if i > 0 && w.Sentence != d.Words[i-1].Sentence {
			got.WriteString("/ ")
		}
		got.WriteString(w.Text + " ")
	}
	const want = "大根 を 切 っ て １５ 分 煮 ま す 。 / （ 弱火 で ！ ） / 器 に 盛 る ♪ / 1 . 5 cm に 切 る / 塩 を 入れ る "
	if got.String() != want {
		t.Errorf("got  %s\nwant %s", &got, want)
	}
}

func TestJapaneseWordsCoverTheText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		step := rapid.StringOf(rapid.OneOf(rapid.RuneFrom([]rune("切ってをニンジン。 \n１a")), rapid.Rune())).Draw(t, "step")
		var joined strings.Builder
		for _, w := range segment.Japanese([]string{step}, morph.Segmenter{}).Words {
			if joined.WriteString(w.Text); string([]rune(step)[w.Start:w.End]) != w.Text {
				t.Fatalf("%q is not at %d", w.Text, w.Start)
			}
		}
		if want := strings.Join(strings.FieldsFunc(step, unicode.IsSpace), ""); joined.String() != want {
			t.Fatalf("the words make %q, not %q", &joined, want)
		}
	})
}
