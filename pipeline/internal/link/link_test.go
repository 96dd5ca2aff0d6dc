package link

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// marked reads text in which "!" opens an action and "+" a food.
func marked(text string) *doc.Document {
	d, sentence := &doc.Document{}, 0
	for i, word := range strings.Fields(text) {
		if kind, isConcept := map[byte]graph.ConceptType{'!': graph.Action, '+': graph.Food}[word[0]]; isConcept {
			d.Concepts, word = append(d.Concepts, doc.Concept{Start: i, End: i + 1, Type: kind}), word[1:]
		}
		d.Words = append(d.Words, doc.Word{Text: word, Sentence: sentence})
		sentence += strings.Count(word, ".")
	}
	return d
}

func targets(arcs []graph.Arc) (heads []int) {
	for _, arc := range arcs {
		heads = append(heads, arc.Target)
	}
	return heads
}

func TestRuleJoinsEachConceptToTheNextAction(t *testing.T) {
	for text, want := range map[string][]int{"!Chop +kale . !Fry in +oil": {2, 2, 2}, "+kale !Chop !Fry": {1, 2}, "+kale +oil": {1}, ".": nil} {
		d := marked(text)
		Rule{}.Link(d)
		if got := targets(d.Arcs); !slices.Equal(got, want) {
			t.Errorf("%s: heads %v, want %v", text, got, want)
		}
	}
}

// Scores for single arcs leave it open whether "Boil" yields the first or the
// second food that is mixed; only what went into the pot can tell.
func TestStateFollowsWhatAMixtureHolds(t *testing.T) {
	build := func(boiled, other string, first bool) (*doc.Document, [][]dag.Candidate) {
		mixed, head := "+"+boiled+" and +"+other, 4
		if !first {
			mixed, head = "+"+other+" and +"+boiled, 5
		}
		d := marked("!Rinse +" + boiled + " . !Boil . !Mix " + mixed + " .")
		candidates := make([][]dag.Candidate, len(d.Concepts))
		for source, target := range []int{2, 0, head, dag.Root, 3, 3} {
			candidates[source] = []dag.Candidate{{Head: target, Label: graph.Target, Probability: 1}}
			if target != dag.Root {
				d.Arcs = append(d.Arcs, graph.Arc{Source: source, Target: target, Label: graph.Target})
			}
		}
		candidates[2] = []dag.Candidate{{Head: 4, Label: graph.Target, Probability: 0.5}, {Head: 5, Label: graph.Target, Probability: 0.5}}
		return d, candidates
	}
	documents, scores := make([]*doc.Document, 20), make([][][]dag.Candidate, 20)
	for i := range documents {
		documents[i], scores[i] = build("rice", "peas", i%2 == 0)
	}
	state, err := TrainState(t.Context(), documents, scores, 1)
	if err != nil {
		t.Fatal(err)
	}
	for _, first := range []bool{true, false} {
		d, candidates := build("barley", "kale", first)
		if got, want := targets(dag.Tree(Rescore(state, d, candidates))), targets(d.Arcs); !slices.Equal(got, want) {
			t.Errorf("heads %v, want %v", got, want)
		}
	}
}

func TestHeadsOfOneConceptDoNotCountAgainstEachOther(t *testing.T) {
	arcs := []graph.Arc{{Source: 0, Confidence: 0.375}, {Source: 0, Confidence: 0.5}, {Source: 1, Confidence: 0.5}}
	shareOut(arcs)
	if arcs[0].Confidence != 0.75 || arcs[1].Confidence != 0.8 || arcs[2].Confidence != 0.5 {
		t.Errorf("%v", arcs)
	}
}
