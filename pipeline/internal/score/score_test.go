package score

import (
	"reflect"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

func document(text string, concepts []doc.Concept, arcs ...graph.Arc) *doc.Document {
	d := &doc.Document{Concepts: concepts, Arcs: arcs}
	sentence := 0
	for word := range strings.FieldsSeq(text) {
		d.Words = append(d.Words, doc.Word{Text: word, Sentence: sentence})
		sentence += strings.Count(word, ".")
	}
	return d
}

func TestTable(t *testing.T) {
	at := func(start, end int, kind graph.ConceptType) doc.Concept {
		return doc.Concept{Start: start, End: end, Type: kind}
	}
	arc := func(source, target int, label graph.ArcLabel) graph.Arc {
		return graph.Arc{Source: source, Target: target, Label: label}
	}
	gold := document("Stir-fry leeks . Boil rice . Mix",
		[]doc.Concept{at(0, 1, graph.Action), at(1, 2, graph.Food), at(3, 4, graph.Action), at(4, 5, graph.Food), at(6, 7, graph.Action)},
		arc(1, 0, graph.Target), arc(3, 2, graph.Target), arc(0, 4, graph.Target), arc(2, 4, graph.Destination))
	// Other words, rice as a tool, and everything in one line.
	predicted := document("Stir - fry leeks . Boil rice . Mix",
		[]doc.Concept{at(0, 3, graph.Action), at(3, 4, graph.Food), at(5, 6, graph.Action), at(6, 7, graph.Tool), at(8, 9, graph.Action)},
		arc(1, 0, graph.Target), arc(3, 2, graph.Target), arc(0, 2, graph.Target), arc(2, 4, graph.Target))
	var got Table
	if err := got.Add(gold, predicted); err != nil {
		t.Fatal(err)
	}
	want := Table{
		Concepts: Count{4, 5, 5}, Unlabelled: Count{2, 4, 4}, Arcs: Count{1, 4, 4},
		Then: Count{2, 3, 2}, ThenTextOrder: Count{2, 3, 2}, Undergoes: Count{2, 3, 4}, UndergoesTextOrder: Count{2, 3, 4},
		ByClass: map[Class]Count{{graph.Target, false}: {1, 0, 2}, {graph.Target, true}: {0, 0, 1}, {graph.Destination, true}: {0, 0, 1}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if c := (Count{2, 4, 16}); c.Precision() != 50 || c.Recall() != 12.5 || c.F1() != 20 {
		t.Errorf("P %v, R %v, F1 %v", c.Precision(), c.Recall(), c.F1())
	}
	if got.Add(gold, document("Mix", nil)) == nil {
		t.Error("different texts were compared")
	}
}
