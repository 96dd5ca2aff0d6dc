package chart

import (
	"bytes"
	"fmt"
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

const (
	textWidth   = 60
	linesInTick = 3
	symbols     = "o+x*"
)

// Text draws a curve for each column in characters.
func Text(t *training.Table) string {
	f := frameOf(t)
	height := f.ticks() * linesInTick
	grid := make([][]byte, height+1)
	for y := range grid {
		grid[y] = bytes.Repeat([]byte(" "), textWidth+1)
	}
	nearest := func(v float64) int { return int(math.Round(v)) }
	var legend []string
	for column, name := range t.Columns {
		symbol := symbols[column%len(symbols)]
		legend = append(legend, fmt.Sprintf("%c %s", symbol, name))
		lastX, lastY := math.Inf(1), 0.0
		for _, row := range t.Rows {
			x, y := f.place(row.Size, row.F1[column])
			x, y = x*textWidth, y*float64(height)
			for at := lastX + 1; at < x; at++ {
				if cell := &grid[nearest(lastY+(y-lastY)*(at-lastX)/(x-lastX))][nearest(at)]; *cell == ' ' {
					*cell = '.'
				}
			}
			grid[nearest(y)][nearest(x)], lastX, lastY = symbol, x, y
		}
	}
	var b strings.Builder
	for y, line := range grid {
		label := ""
		if y%linesInTick == 0 {
			label = fmt.Sprint(f.high - float64(y/linesInTick)*f.tick)
		}
		fmt.Fprintf(&b, "%4s |%s\n", label, bytes.TrimRight(line, " "))
	}
	sizes := ""
	for _, row := range t.Rows {
		across, _ := f.place(row.Size, 0)
		if gap := nearest(across*textWidth) - len(sizes); gap > 0 || sizes == "" {
			sizes += strings.Repeat(" ", gap) + fmt.Sprint(row.Size)
		}
	}
	fmt.Fprintf(&b, "  F1 +%s\n      %s %s\n      %s\n", strings.Repeat("-", textWidth+1), sizes, t.Axis, strings.Join(legend, "   "))
	return b.String()
}
