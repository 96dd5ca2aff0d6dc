// Package chart shows an experiment's figures: as a table, and as curves for a terminal or in SVG.
package chart

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

// Table lays the figures out in columns.
func Table(t *training.Table) string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 3, ' ', tabwriter.AlignRight)
	line := func(name string, cells []string) {
		if t.Rows[0].Name != "" {
			cells = slices.Insert(cells, 0, name)
		}
		fmt.Fprintln(w, strings.Join(cells, "\t")+"\t")
	}
	line("", append([]string{t.Axis}, t.Columns...))
	for _, row := range t.Rows {
		cells := []string{fmt.Sprint(row.Size)}
		for _, f1 := range row.F1 {
			cells = append(cells, fmt.Sprintf("%.1f", f1))
		}
		line(row.Name, cells)
	}
	w.Flush()
	return b.String()
}

// frame is the ranges of the two axes. That of F1 runs in whole ticks.
type frame struct{ size, low, high, tick float64 }

func frameOf(t *training.Table) frame {
	f := frame{size: 1, low: 100}
	for _, row := range t.Rows {
		f.size, f.low, f.high = max(f.size, float64(row.Size)), min(f.low, slices.Min(row.F1)), max(f.high, slices.Max(row.F1))
	}
	const mostTicks = 7
	for _, f.tick = range []float64{1, 2, 5, 10, 20} {
		if f.high-f.low <= f.tick*mostTicks {
			break
		}
	}
	f.low = min(math.Floor(f.low/f.tick)*f.tick, 100-f.tick)
	f.high = max(math.Ceil(f.high/f.tick)*f.tick, f.low+f.tick)
	return f
}

// place returns how far across and down a point lies, each from 0 to 1.
func (f frame) place(size int, f1 float64) (across, down float64) {
	return float64(size) / f.size, (f.high - f1) / (f.high - f.low)
}

func (f frame) ticks() int { return int(math.Round((f.high - f.low) / f.tick)) }
