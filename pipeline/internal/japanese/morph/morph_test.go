package morph_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

func TestPartialAnnotationIsRead(t *testing.T) {
	const line = "水 を|鍋|で|煮-立-て|る"
	examples, err := morph.ReadPartial(strings.NewReader(line + "\r\n\n"))
	if err != nil || len(examples) != 1 || string(examples[0].Text) != "水を鍋で煮立てる" ||
		!slices.Equal(examples[0].Gaps[:5], []morph.Gap{morph.Unknown, morph.Split, morph.Split, morph.Split, morph.Joined}) {
		t.Errorf("got %v, %v", examples, err)
	}
	if _, err := morph.ReadPartial(strings.NewReader(line + "\n水を|煮")); err == nil || !strings.HasPrefix(err.Error(), "line 2: character 2") {
		t.Errorf("got %v", err)
	}
}

func TestAdaptingLearnsOnlyTheMarkedGaps(t *testing.T) {
	const text, gap = "次に豚肉と大根を煮る", 2
	examples, err := morph.ReadPartial(strings.NewReader("豚|肉 を 切 る\n鍋 に 豚|肉 と 水\n残 り の 豚|肉 も"))
	if err != nil {
		t.Fatal(err)
	}
	adapted, err := morph.Adapt(t.Context(), examples, 1)
	if err != nil {
		t.Fatal(err)
	}
	before, after := morph.Segmenter{}.Boundaries([]rune(text)), adapted.Boundaries([]rune(text))
	for i := range before {
		if changed := before[i] < 0.5 != (after[i] < 0.5); changed != (i == gap) {
			t.Errorf("gap %d went from %.2f to %.2f", i, before[i], after[i])
		}
	}
}

func TestClassify(t *testing.T) {
	var words []doc.Word
	for text := range strings.FieldsSeq("人参 を 薄 く 切 り ま す 。") {
		words = append(words, doc.Word{Text: text})
	}
	want := []morph.Class{morph.Noun, morph.Particle, morph.Adjective, morph.Ending, morph.Verb, morph.Ending, morph.Auxiliary, morph.Ending, morph.Symbol}
	if got := morph.Classify(words); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStepNumber(t *testing.T) {
	for text, want := range map[string]int{"①": 1, "❸": 3, "１２": 12, "（2）": 2, "200": 0, "★": 0, "": 0} {
		if got := morph.StepNumber(text); got != want {
			t.Errorf("%s is step %d, want %d", text, got, want)
		}
	}
}
