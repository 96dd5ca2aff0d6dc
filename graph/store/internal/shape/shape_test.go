package shape

import (
	"math"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph/internal/sample"
)

// Graphs of several hundred concepts need columns of more than one byte.
func TestVerifierAgreesWithTheReferenceMatcher(t *testing.T) {
	s, matched := sample.New(1), 0
	for range 4000 {
		p, f := s.Pattern(), s.Flow(sample.Pick(s, 30, 12, 20, 2, 0))
		plan := NewPlan(p)
		if len(plan.Nodes) < 3 && s.OneIn(10) {
			f = s.Flow(300)
		}
		// Each concept is a word of its own.
		words, byWord := make([]int, len(f.Concepts)), make([]NodeSet, len(f.Concepts))
		for i := range f.Concepts {
			words[i] = i
			for n, node := range plan.Nodes {
				if slices.Contains(slices.Concat(node.Is, node.Exactly), f.Concepts[i].Term) {
					byWord[i] |= 1 << n
				}
			}
		}
		var shape Shape
		if err := shape.Open(Encode(&f, words, nil)); err != nil {
			t.Fatal(err)
		}
		want, _ := p.Match(t.Context(), &f)
		for _, ceiling := range []int{math.MaxInt, 500, -1} {
			cost, found, err := NewVerifier(t.Context(), plan, byWord).Cheapest(&shape, ceiling)
			if err != nil || found != (want != nil) || found && cost != want.Cost && min(cost, want.Cost) <= ceiling {
				t.Fatalf("got %d, %v, %v under %d, want %+v\n%+v\n%+v", cost, found, err, ceiling, want, p, f)
			}
		}
		if want != nil {
			matched++
		}
	}
	if matched < 400 {
		t.Errorf("only %d samples matched", matched)
	}
}

func TestOpenRefusesAShapeCutShort(t *testing.T) {
	f := sample.New(1).Flow(20)
	data := Encode(&f, make([]int, 20), nil)
	for i := range data {
		if new(Shape).Open(data[:i]) == nil {
			t.Fatalf("%d of %d bytes pass", i, len(data))
		}
	}
}
