package graph_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

// BenchmarkValidateOneLongStep should report much the same time for a span at each length.
func BenchmarkValidateOneLongStep(b *testing.B) {
	for _, spans := range []int{200, 20_000} {
		b.Run(strconv.Itoa(spans), func(b *testing.B) {
			r := &graph.Recipe{ID: "long", Steps: []string{strings.Repeat("Cut. ", spans)}}
			for i := range spans {
				r.Marks = append(r.Marks, graph.Mark{Span: graph.Span{Part: graph.PartStep, Start: 5 * i, End: 5*i + 3}})
			}
			for b.Loop() {
				if err := r.Validate(); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*spans), "ns/span")
		})
	}
}
