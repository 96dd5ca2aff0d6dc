//go:build corpus

package training

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// The reading recasts some concepts by its own conventions, as it makes a state of "melted" in "melted butter".
func TestAnswersOutlastTheReading(t *testing.T) {
	const answers = 600
	var labelled Corpus
	if err := labelled.Read(bytes.NewReader(must(os.ReadFile(shared("data/flow/dev.conllu"))))); err != nil {
		t.Fatal(err)
	}
	v := newInterview(must(loadModel("", false)), blank(labelled.documents))
	found := must(newSurvey(t.Context(), v.sheets, Topics()))
	for v.queue = found.ranked(); len(v.history) < answers && v.Question() != nil; {
		if err := answerFromLabels(labelled.documents, v); err != nil {
			t.Fatal(err)
		}
	}
	parser := adaptedParser(t, v.Answers())

	var concepts, arcs struct{ given, kept int }
	for _, d := range v.Answers().documents {
		parsed := must(parser.Parse(&graph.Recipe{Steps: d.Steps}))
		for _, c := range d.Concepts {
			if concepts.given++; slices.ContainsFunc(parsed.Graph.Concepts, func(read graph.Concept) bool { return isAt(&read, d, c) && read.Type == c.Type }) {
				concepts.kept++
			}
		}
		for _, arc := range d.Arcs {
			if arcs.given++; reaches(&parsed.Graph, d, arc) {
				arcs.kept++
			}
		}
	}
	t.Logf("the reading keeps %d of %d answered concepts, and has a path for %d of %d answered arcs", concepts.kept, concepts.given, arcs.kept, arcs.given)
	if concepts.kept < concepts.given*95/100 || arcs.kept < arcs.given*3/4 {
		t.Error("want 95% of the concepts, and 75% of the arcs")
	}
}

func isAt(read *graph.Concept, d *doc.Document, answered doc.Concept) bool {
	span := d.Span(answered)
	return read.Span.Index == span.Index && read.Span.Start == span.Start
}

func reaches(flow *graph.Flow, d *doc.Document, answered graph.Arc) bool {
	reached := make([]bool, len(flow.Concepts))
	for i := range flow.Concepts {
		reached[i] = isAt(&flow.Concepts[i], d, d.Concepts[answered.Source])
	}
	for range flow.Concepts {
		for _, arc := range flow.Arcs {
			if reached[arc.Source] && isAt(&flow.Concepts[arc.Target], d, d.Concepts[answered.Target]) {
				return true
			}
			reached[arc.Target] = reached[arc.Target] || reached[arc.Source]
		}
	}
	return false
}
