package collection

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
)

// Spread says how some values are distributed.
type Spread struct {
	Count         int      `json:"count"`
	Min           *float64 `json:"min"`
	LowerQuartile *float64 `json:"lowerQuartile"`
	Median        *float64 `json:"median"`
	UpperQuartile *float64 `json:"upperQuartile"`
	Max           *float64 `json:"max"`
	Bins          []Bin    `json:"bins"`
}

// Bin is a bar of a histogram.
type Bin struct {
	Label string   `json:"label"`
	From  float64  `json:"from"`
	To    *float64 `json:"to"`
	Count int      `json:"count"`
}

// edge is where one bin ends and the next begins.
type edge struct {
	value float64
	words string
}

// timeEdges are the times that cooks think in, which grow about geometrically.
var timeEdges = []struct {
	unit   TimeUnit
	symbol string
	values []float64
}{
	{Minutes, "min", []float64{0, 1, 2, 5, 10, 15, 20, 30, 45}},
	{"HOURS", "h", []float64{1, 1.5, 2, 3, 4, 6, 8, 12}},
	{"DAYS", "d", []float64{1, 2, 7}},
}

// durationSpread takes values in seconds.
func durationSpread(values aggregate.Values, unit TimeUnit) *Spread {
	var edges []edge
	for _, run := range timeEdges {
		for _, value := range run.values {
			edges = append(edges, edge{unit.fromSeconds(run.unit.toSeconds(value)), fmt.Sprint(value, " ", run.symbol)})
		}
	}
	return spreadOf(each(len(values), func(i int) float64 { return unit.fromSeconds(values[i]) }), edges)
}

// temperatureSpread takes values in degrees Celsius.
func temperatureSpread(values aggregate.Values, unit TemperatureUnit) *Spread {
	first, step, last := 0.0, 20.0, 300.0
	if unit != Celsius {
		step, last = 25, 550
	}
	var edges []edge
	for value := first; value <= last; value += step {
		edges = append(edges, edge{value, fmt.Sprintf("%v °%.1s", value, unit)})
	}
	converted := each(len(values), func(i int) float64 { return unit.fromCelsius(values[i]) })
	if len(converted) > 0 && converted[0] < edges[0].value {
		edges = slices.Insert(edges, 0, edge{converted[0], fmt.Sprintf("%v °%.1s", converted[0], unit)})
	}
	return spreadOf(converted, edges)
}

// spreadOf leaves out the empty bins at both ends.
func spreadOf(values aggregate.Values, edges []edge) *Spread {
	if len(values) == 0 {
		return &Spread{Bins: []Bin{}}
	}
	at := func(share float64) *float64 { return new(values.Quantile(share)) }
	s := &Spread{Count: len(values), Min: at(0), LowerQuartile: at(0.25), Median: at(0.5), UpperQuartile: at(0.75), Max: at(1)}
	below := 0
	for i, from := range edges {
		bin := Bin{Label: from.words + " or more", From: from.value, Count: len(values) - below}
		if i+1 < len(edges) {
			to := edges[i+1]
			_, symbol, _ := strings.Cut(to.words, " ")
			bin.Label, bin.To = strings.TrimSuffix(from.words, " "+symbol)+" to "+to.words, &to.value
			bin.Count = values.Below(to.value) - below
		}
		if bin.Count > 0 || 0 < below && below < len(values) {
			s.Bins = append(s.Bins, bin)
		}
		below += bin.Count
	}
	return s
}
