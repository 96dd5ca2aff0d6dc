package similar

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// sameHeat allows for conversions: 350 F is 177 C, and is printed as 175 or 180.
const sameHeat = 5

func apart(x, y *graph.Range, tolerance float64) bool {
	return x != nil && y != nil && max(x.Min-y.Max, y.Min-x.Max) > tolerance
}

func foodsLacking(own, other *skeleton.Skeleton) (names []string) {
	// Beside an ingredient list, a food that only the steps name is mostly the dish or a part of it.
	isListed := func(f skeleton.Food) bool { return f.Span.Part == graph.PartIngredient }
	hasList := slices.ContainsFunc(own.Foods, isListed)
	for _, food := range own.Foods {
		alike := func(f skeleton.Food) bool {
			return f.Is(food.Name) || food.Is(f.Name) || f.Staple == food.Staple
		}
		if isListed(food) == hasList && !slices.ContainsFunc(other.Foods, alike) && !slices.Contains(names, food.Name) {
			names = append(names, food.Name)
		}
	}
	return names
}

// reorderings keeps to the likeliest pair for each action of B, as a wrong pair looks like a change of order.
func reorderings(pairs []Pair, a, b *skeleton.Skeleton) (found []Reordering) {
	const leastSure = 0.5
	pairs = slices.DeleteFunc(slices.Clone(pairs), func(p Pair) bool { return p.B == NoCounterpart || a.StepOf[p.A] < 0 || b.StepOf[p.B] < 0 })
	sure := slices.DeleteFunc(slices.Clone(pairs), func(p Pair) bool {
		return p.Confidence < leastSure || slices.ContainsFunc(pairs, func(q Pair) bool { return q.B == p.B && q.Confidence > p.Confidence })
	})
	flows := func(o *skeleton.Skeleton, from, to int) bool { return o.Steps[o.StepOf[to]].Before.Has(o.StepOf[from]) }
	for _, first := range sure {
		for _, second := range sure {
			if flows(a, first.A, second.A) && flows(b, second.B, first.B) {
				found = append(found, Reordering{first, second})
			}
		}
	}
	return found
}
