package correct_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
)

const step = "Chop red onions, fry 5 minutes, then simmer."

// The concepts of soup.
const chop, onions, fry, minutes, simmer = 0, 1, 2, 3, 4

func spanOf(words string) graph.Span {
	start := strings.Index(step, words)
	return graph.Span{Part: graph.PartStep, Start: start, End: start + len(words)}
}

func soup() *graph.Recipe {
	r := &graph.Recipe{ID: "soup", Steps: []string{step}, ParsedBy: "a parser"}
	types := []graph.ConceptType{graph.Action, graph.Food, graph.Action, graph.Duration, graph.Action}
	for i, words := range []string{"Chop", "onions", "fry", "5 minutes", "simmer"} {
		r.Graph.Concepts = append(r.Graph.Concepts, graph.Concept{
			Type: types[i], Text: words, Term: kinds.Builtin().Term(types[i], words), Modality: graph.Required, Span: spanOf(words), Confidence: 0.8,
		})
	}
	r.Graph.Concepts[fry].Seconds, r.Graph.Concepts[minutes].Seconds = &graph.Range{Min: 300, Max: 300}, &graph.Range{Min: 300, Max: 300}
	for _, ends := range [][2]int{{chop, fry}, {onions, chop}, {fry, simmer}, {minutes, fry}} {
		r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{Source: ends[0], Target: ends[1], Label: graph.Target, Confidence: 0.8})
	}
	return r
}

func after(t *testing.T, edits ...correct.Edit) *graph.Recipe {
	t.Helper()
	r := soup()
	for _, edit := range edits {
		var err error
		if r, err = correct.Apply(r, kinds.Builtin(), edit); err != nil {
			t.Fatal(err)
		}
	}
	return r
}

// arcsOf writes an incidental arc with a tilde.
func arcsOf(r *graph.Recipe) string {
	var arcs []string
	for _, a := range r.Graph.Arcs {
		arcs = append(arcs, r.Graph.Concepts[a.Source].Term+map[bool]string{false: ">", true: "~"}[a.Incidental]+r.Graph.Concepts[a.Target].Term)
	}
	return strings.Join(arcs, ", ")
}

func TestEditsReshapeTheGraph(t *testing.T) {
	for want, edits := range map[string][]correct.Edit{
		"chop>simmer, onion>chop, fry>simmer, 5 minutes>fry": {correct.PutArc{Source: chop, Target: simmer, Label: graph.Target, InsteadOf: new(fry)}},
		"chop~simmer, onion>chop, fry>simmer, 5 minutes>fry": {correct.RemoveArc{Source: chop, Target: fry}},
		"chop>fry, onion>chop, 5 minutes>fry, simmer>fry": {
			correct.RemoveArc{Source: fry, Target: simmer}, correct.PutArc{Source: simmer, Target: fry, Label: graph.Target},
		},
		"chop>simmer, onion>chop, 5 minutes~simmer": {correct.RemoveConcept{Concept: fry}},
		"chop>fry, onion>chop, 5 minutes>fry":       {correct.RemoveConcept{Concept: simmer}},
		"chop>fry, red>onion, onion>chop, fry>simmer, 5 minutes>fry": {
			correct.AddConcept{Span: spanOf(" red "), Type: graph.FoodState}, correct.PutArc{Source: 1, Target: 2, Label: graph.Modifier},
		},
		"chop>fry, red onion>chop, fry>simmer, 5 minutes>fry": {correct.ChangeConcept{Concept: onions, Span: spanOf("red onions")}},
	} {
		if got := arcsOf(after(t, edits...)); got != want {
			t.Errorf("%+v\n got %s\nwant %s", edits, got, want)
		}
	}
}

func TestANewTermBringsItsKinds(t *testing.T) {
	r := after(t, correct.ChangeConcept{Concept: fry, Term: "Julienned", Modality: graph.Optional})
	if c := r.Graph.Concepts[fry]; c.Term != "julienne" || !c.Is("cut") || c.Modality != graph.Optional || c.Confidence != 1 || c.Seconds == nil {
		t.Errorf("%+v", c)
	}
	if want := []graph.Correction{{Span: spanOf("fry")}}; !slices.Equal(r.Corrections, want) {
		t.Errorf("corrections %v", r.Corrections)
	}
}

func TestATimeFollowsItsArc(t *testing.T) {
	concepts := after(t, correct.PutArc{Source: minutes, Target: simmer, Label: graph.Modifier, InsteadOf: new(fry)}).Graph.Concepts
	if concepts[fry].Seconds != nil || concepts[simmer].Seconds == nil {
		t.Errorf("fry lasts %v, and simmer %v", concepts[fry].Seconds, concepts[simmer].Seconds)
	}
}

func TestRefusalsSayWhy(t *testing.T) {
	for want, edit := range map[string]correct.Edit{
		`cycle: "simmer" -> "Chop" -> "fry" -> "simmer"`: correct.PutArc{Source: simmer, Target: chop, Label: graph.Target},
		`cycle: "fry" -> "fry"`:                          correct.PutArc{Source: fry, Target: fry, Label: graph.Target},
		`no arc leads from "onions" to "fry"`:            correct.RemoveArc{Source: onions, Target: fry},
		`overlaps the concept "onions"`:                  correct.AddConcept{Span: spanOf("red onions"), Type: graph.Food},
		"outside the text":                               correct.AddConcept{Span: graph.Span{Part: graph.PartStep, End: 99}, Type: graph.Food},
		"unknown type":                                   correct.ChangeConcept{Concept: fry, Type: "VERB"},
		"shares no word":                                 correct.ChangeConcept{Concept: fry, Span: spanOf("then")},
		"no concept 5":                                   correct.RemoveConcept{Concept: 5},
	} {
		if _, err := correct.Apply(soup(), kinds.Builtin(), edit); !errors.Is(err, correct.ErrRefused) || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %s", edit, err, want)
		}
	}
}

func TestAnyEditsLeaveAFlowGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := soup()
		for range 20 {
			concept := func() int { return rapid.IntRange(-1, len(r.Graph.Concepts)).Draw(t, "concept") }
			span := spanOf(rapid.SampledFrom(strings.Fields(step)).Draw(t, "word"))
			typ := rapid.SampledFrom(graph.ConceptTypes()).Draw(t, "type")
			edit := rapid.SampledFrom([]correct.Edit{
				correct.PutArc{Source: concept(), Target: concept(), Label: graph.Target},
				correct.PutArc{Source: concept(), Target: concept(), Label: graph.Timing, InsteadOf: new(concept())},
				correct.RemoveArc{Source: concept(), Target: concept()}, correct.RemoveConcept{Concept: concept()},
				correct.AddConcept{Span: span, Type: typ}, correct.ChangeConcept{Concept: concept(), Type: typ, Span: span},
			}).Draw(t, "edit")
			before := fmt.Sprint(*r)
			mended, err := correct.Apply(r, kinds.Builtin(), edit)
			// A graph that only the last check catches is a fault of the edit's own checks.
			if errors.Is(err, graph.ErrInvalid) || before != fmt.Sprint(*r) {
				t.Fatalf("%+v on %s: %v", edit, before, err)
			}
			if err == nil {
				if r = mended; !r.Settled() {
					t.Fatalf("%+v left no correction", edit)
				}
			}
		}
	})
}
