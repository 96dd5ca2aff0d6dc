package layout

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
)

const rounding = 1e-6

func drawGraph(t *rapid.T, fewestTargets, mostTargets int) (extents []Extent, links []graph.Arc) {
	n, reach := rapid.IntRange(0, 60).Draw(t, "boxes"), rapid.Float64Range(5, 200)
	for source := range n {
		extents = append(extents, Extent{reach.Draw(t, "left"), reach.Draw(t, "right")})
		if source == n-1 {
			break
		}
		for _, target := range rapid.SliceOfNDistinct(rapid.IntRange(source+1, n-1), fewestTargets, mostTargets, rapid.ID).Draw(t, "targets") {
			links = append(links, graph.Arc{Source: source, Target: target})
		}
	}
	return extents, links
}

func TestLinksPointDownAndNothingOverlaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		extents, links := drawGraph(t, 0, 2)
		placed := Of(extents, links)
		for i, a := range placed.Boxes {
			from, to := a.X-extents[i].Left, a.X+extents[i].Right
			if from < -rounding || to > placed.Width+rounding {
				t.Fatalf("box %d lies outside the picture", i)
			}
			for j, b := range placed.Boxes[:i] {
				if a.Row == b.Row && from < b.X+extents[j].Right && b.X-extents[j].Left < to {
					t.Fatalf("boxes %d and %d overlap", i, j)
				}
			}
			for j, link := range links {
				top, bottom := placed.Boxes[link.Source].Row, placed.Boxes[link.Target].Row
				if x := placed.Lanes[j]; top >= bottom || top < a.Row && a.Row < bottom && from < x && x < to {
					t.Fatalf("%+v does not point down, or runs through box %d", link, i)
				}
			}
		}
	})
}

func TestATreeHasNoCrossing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		extents, links := drawGraph(t, 1, 1)
		at := Of(extents, links).Boxes
		for _, a := range links {
			for _, b := range links {
				if at[a.Source].Row == at[b.Source].Row && at[a.Source].X < at[b.Source].X && at[a.Target].X > at[b.Target].X {
					t.Fatalf("%+v crosses %+v", a, b)
				}
			}
		}
	})
}
