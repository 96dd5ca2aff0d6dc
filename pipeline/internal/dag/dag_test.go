package dag

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
)

func validate(n int, arcs []graph.Arc) error {
	concept := graph.Concept{Type: graph.Food, Modality: graph.Required}
	return (&graph.Flow{Concepts: slices.Repeat([]graph.Concept{concept}, n), Arcs: arcs}).Validate()
}

// bestByForce tries every assignment of heads; p[i][0] is i's chance to be the root.
func bestByForce(p [][]float64, arcs []graph.Arc, source int) (best float64) {
	if source == len(p) {
		if validate(len(p), arcs) != nil {
			return 0
		}
		return 1
	}
	best = p[source][0] * bestByForce(p, arcs, source+1)
	for head := range p {
		arc := graph.Arc{Source: source, Target: head, Label: graph.Target}
		best = max(best, p[source][head+1]*bestByForce(p, append(arcs, arc), source+1))
	}
	return best
}

func TestTreeIsTheLikeliest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 5).Draw(t, "n")
		p := rapid.SliceOfN(rapid.SliceOfN(rapid.Float64Range(0.001, 1), n+1, n+1), n, n).Draw(t, "p")
		candidates, heads := make([][]Candidate, n), slices.Repeat([]int{Root}, n)
		for source := range n {
			for i, probability := range p[source] {
				candidates[source] = append(candidates[source], Candidate{i - 1, graph.Target, probability})
			}
		}
		for _, arc := range Tree(candidates) {
			heads[arc.Source] = arc.Target
		}
		got := 1.0
		for source, head := range heads {
			got *= p[source][head+1]
		}
		if want := bestByForce(p, nil, 0); math.Abs(got/want-1) > 1e-6 {
			t.Fatalf("the tree %v has probability %g, and the best has %g", heads, got, want)
		}
	})
}

func TestDecodeIsValidWhateverTheScores(t *testing.T) {
	probability := rapid.OneOf(rapid.Float64Range(0, 1), rapid.SampledFrom([]float64{0, 1, 7, -1, math.NaN(), math.Inf(1)}))
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 30).Draw(t, "n")
		candidates := make([][]Candidate, n)
		for source := range n {
			for _, head := range rapid.SliceOfNDistinct(rapid.IntRange(Root, n-1), 0, 6, rapid.ID).Draw(t, "heads") {
				candidates[source] = append(candidates[source], Candidate{head, graph.Agent, probability.Draw(t, "p")})
			}
		}
		if err := validate(n, Decode(candidates, Penalty{Lambda: 0.1, Xi: 0.001})); err != nil {
			t.Fatal(err)
		}
	})
}

// fan has two concepts whose second heads have probabilities 0.3 and 0.2.
var fan = [][]Candidate{
	{{1, graph.Target, 0.7}, {3, graph.ToolEqual, 0.3}},
	{{2, graph.Target, 0.8}, {3, graph.Timing, 0.2}},
	{{3, graph.Target, 0.6}, {0, graph.Target, 0.4}}, // the second would close a cycle
	{{Root, "", 1}},
}

func TestPenaltyRisesWithEachArc(t *testing.T) {
	for first, want := range map[float64]int{0.35: 3, 0.15: 4, 0.09: 5} {
		doubling := Penalty{Lambda: math.Ln2, Xi: first * math.Ln2 / 2}
		if got := Decode(fan, doubling); len(got) != want {
			t.Errorf("p(1) = %v gives %v, want %d arcs", first, got, want)
		}
	}
	if got := Decode(fan, Penalty{}); len(got) != 3 {
		t.Errorf("the zero penalty gives %v, want a tree", got)
	}
}

func TestFitPenaltyAdmitsJustTheRightArcs(t *testing.T) {
	gold := append(Tree(fan), graph.Arc{Source: 0, Target: 3, Label: graph.ToolEqual})
	var extraArcs []int
	for n := range 12 {
		extraArcs = append(extraArcs, slices.Repeat([]int{n}, int(300*math.Exp(-0.3*float64(n))))...)
	}
	penalty := FitPenalty(extraArcs, []Sample{{fan, gold}})
	arcs := Decode(fan, penalty)
	if math.Abs(penalty.Lambda-0.3) > 0.05 || len(arcs) != 4 || slices.Contains(Right(arcs, gold), false) {
		t.Errorf("%+v gives %v", penalty, arcs)
	}
}

func TestRepair(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 8).Draw(t, "n")
		end := rapid.IntRange(0, n-1)
		given := rapid.SliceOf(rapid.Custom(func(t *rapid.T) graph.Arc {
			return graph.Arc{Source: end.Draw(t, "source"), Target: end.Draw(t, "target"), Label: graph.Target, Confidence: 1}
		})).Draw(t, "arcs")
		mended := Repair(n, given)
		if err := validate(n, mended); err != nil {
			t.Fatal(err)
		}
		for _, arc := range mended {
			if !arc.Incidental && !slices.Contains(given, arc) {
				t.Fatalf("%v makes a path that nobody labelled", arc)
			}
		}
		if again := Repair(n, mended); !slices.Equal(again, mended) {
			t.Fatalf("the valid graph %v became %v", mended, again)
		}
	})
}
