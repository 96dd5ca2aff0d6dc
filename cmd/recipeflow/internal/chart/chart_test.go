package chart

import (
	"encoding/xml"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

func TestACurveRisesWithItsFigures(t *testing.T) {
	table := &training.Table{Axis: "recipes", Columns: []string{"concepts"}, Rows: []training.Row{{Size: 10, F1: []float64{80}}, {Size: 20, F1: []float64{82}}}}
	lines := strings.Split(Text(table), "\n")
	if top, bottom := "  82 |"+strings.Repeat(" ", 58)+"..o", "  80 |"+strings.Repeat(" ", 30)+"o.."; lines[0] != top || lines[6] != bottom {
		t.Errorf("\n%s", Text(table))
	}
}

func TestAnyFiguresCanBeDrawn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		table := &training.Table{Axis: "a < b", Columns: []string{"x & y", "z"}}
		for range rapid.IntRange(1, 4).Draw(t, "rows") {
			f1 := rapid.SliceOfN(rapid.Float64Range(0, 100), 2, 2).Draw(t, "f1")
			table.Rows = append(table.Rows, training.Row{Size: rapid.IntRange(0, 1000).Draw(t, "size"), F1: f1})
		}
		var picture struct {
			Circles []struct {
				Y float64 `xml:"cy,attr"`
			} `xml:"circle"`
		}
		if err := xml.Unmarshal([]byte(SVG(table)), &picture); err != nil || len(picture.Circles) != 2*len(table.Rows) {
			t.Fatalf("%v in\n%s", err, SVG(table))
		}
		for _, circle := range picture.Circles {
			if !(circle.Y >= top && circle.Y <= top+height) {
				t.Fatalf("a point lies outside the plot:\n%s", SVG(table))
			}
		}
		if plot, _, _ := strings.Cut(Text(table), "F1 +"); !strings.Contains(plot, "+") {
			t.Fatalf("the last curve is missing:\n%s", plot)
		}
	})
}
