package depend_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

const partly = "1\t肉\t肉\t_\t名詞\t_\t3\t_\t_\t_\n2\tを\tを\t_\t助詞\t_\t_\t_\t_\t_\n3\t焼く\t焼く\t_\t動詞-五段\t_\t0\t_\t_\t_\n"

func TestPartlyMarkedSentencesTrain(t *testing.T) {
	sentences, err := depend.Read(strings.NewReader(partly))
	if err != nil || !slices.Equal(sentences[0].Heads, []int{2, depend.Unknown, depend.Root, 2}) {
		t.Fatalf("got %v, %v", sentences, err)
	}
	parser, err := depend.Train(t.Context(), slices.Repeat(sentences, 5), 1)
	if err != nil {
		t.Fatal(err)
	}
	if heads := parser.Parse(sentences[0].Words); heads[0] != 2 || heads[2] != depend.Root || heads[3] != 2 {
		t.Errorf("the heads are %v", heads)
	}
}

func TestFaultsNameTheLine(t *testing.T) {
	for _, head := range []string{"9", "1", "x"} {
		if _, err := depend.Read(strings.NewReader("# a\n" + strings.Replace(partly, "\t3\t", "\t"+head+"\t", 1))); err == nil || !strings.HasPrefix(err.Error(), "line 2") {
			t.Errorf("head %s: got %v", head, err)
		}
	}
}

func TestArguments(t *testing.T) {
	d := &doc.Document{}
	for text := range strings.FieldsSeq("牛乳 を 鍋 で 温め て 、 砂糖 を 加え る 。") {
		d.Words = append(d.Words, doc.Word{Text: text})
	}
	for i, word := range []int{0, 2, 4, 7, 9} {
		typ := []graph.ConceptType{graph.Food, graph.Tool, graph.Action, graph.Food, graph.Action}[i]
		d.Concepts = append(d.Concepts, doc.Concept{Start: word, End: word + 1, Type: typ})
	}
	classes := morph.Classify(d.Words)
	got := depend.Arguments(d, classes, depend.Builtin().Heads(d.Words, classes))
	want := []depend.Argument{
		{Governor: 2, Predicate: 2, Marker: "を"}, {Governor: 2, Predicate: 2, Marker: "で"}, {Governor: 4, Predicate: 4, Marker: "て"},
		{Governor: 4, Predicate: 4, Marker: "を"}, {Governor: depend.Root, Predicate: depend.Root},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
