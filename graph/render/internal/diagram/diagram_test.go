package diagram

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestEveryNodeHasRoomOfItsOwn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes, label := make([]Node, rapid.IntRange(1, 50).Draw(t, "nodes")), rapid.SampledFrom([]string{"", "target"}).Draw(t, "label")
		var arrows []Arrow
		for i := range nodes {
			nodes[i] = Node{
				Text: strings.Repeat("x", rapid.IntRange(0, 40).Draw(t, "letters")), Main: rapid.Bool().Draw(t, "main"),
				Note: rapid.SampledFrom([]string{"", "5 min · 鍋"}).Draw(t, "note"),
			}
			if i == len(nodes)-1 {
				break
			}
			for _, to := range rapid.SliceOfNDistinct(rapid.IntRange(i+1, len(nodes)-1), 0, 2, rapid.ID).Draw(t, "targets") {
				arrows = append(arrows, Arrow{From: i, To: to, Label: label})
			}
		}
		d := New(nodes, arrows)
		const rounding = 1e-6
		for i, a := range d.nodes {
			if min(a.x, d.Width-a.x) < a.width/2-rounding || min(a.y, d.Height-a.y) < a.height/2-rounding {
				t.Fatalf("node %d lies outside the picture", i)
			}
			for j, b := range d.nodes[:i] {
				if math.Abs(a.x-b.x) < (a.width+b.width)/2 && math.Abs(a.y-b.y) < (a.height+b.height)/2 {
					t.Fatalf("nodes %d and %d overlap", i, j)
				}
			}
		}
	})
}

func TestManyIngredientsMakeAListAndNotAWideRow(t *testing.T) {
	nodes, arrows := []Node{{Text: "mix", Main: true}}, []Arrow(nil)
	for i := range 20 {
		nodes, arrows = append(nodes, Node{Text: "flour"}), append(arrows, Arrow{From: i + 1})
	}
	if d := New(nodes, arrows); d.Width > 200 {
		t.Errorf("it is %v wide", d.Width)
	}
}
