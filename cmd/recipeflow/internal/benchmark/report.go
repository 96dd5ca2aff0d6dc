package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
)

// report prints, as Markdown, what the stages that have run so far found.
func (b *bench) report(w io.Writer) error {
	r := &reporter{bench: b, w: w}
	small, both, raced := found[searchResult](r, "search"), found[[2]searchResult](r, "tenfold-search"), found[[]versus](r, "neo4j-search")
	r.row("Measure", "Measured")
	r.row("---", "---")
	if small != nil {
		r.speeds(small, raced)
	}
	if grown := found[tenfoldResult](r, "tenfold"); grown != nil && both != nil {
		slower := ratios(times(both[1].Searches), times(both[0].Searches))
		r.measure(fmt.Sprintf("%d recipes against a tenth of them", grown.Total), "median %.1f times, worst %.1f; %s resident; ready in %.2f s; a file of %s",
			median(slower), slices.Max(slower), mebibytes(both[1].Resident), both[1].Ready.Seconds(), mebibytes(grown.FileSize))
	}
	r.imports()
	for _, stage := range [][2]string{{"load", "embedded"}, {"neo4j-load", "Neo4j"}} {
		if l := found[loadResult](r, stage[0]); l != nil {
			r.measure(fmt.Sprintf("%d clients during an import, %s", clients, stage[1]), "%d errors in %.0f s; %.1f searches a second, median %s, p99 %s; %d recipes imported",
				l.Errors, l.Took.Seconds(), float64(l.Searches)/l.Took.Seconds(), milliseconds(l.Median), milliseconds(l.P99), l.Imported)
		}
	}
	if small != nil {
		r.searches(small, both, raced)
	}
	return r.err
}

// reporter keeps its errors and goes on.
type reporter struct {
	*bench
	w   io.Writer
	err error
}

func found[T any](r *reporter, stage string) *T {
	result, err := resultOf[T](r.bench, stage)
	r.err = errors.Join(r.err, err)
	return result
}

func (r *reporter) row(cells ...string) { fmt.Fprintf(r.w, "| %s |\n", strings.Join(cells, " | ")) }

func (r *reporter) measure(name, format string, args ...any) {
	r.row(name, fmt.Sprintf(format, args...))
}

func (r *reporter) speeds(small *searchResult, raced *[]versus) {
	embedded := times(small.Searches)
	if raced != nil {
		var ours, peer []time.Duration
		for _, v := range *raced {
			ours, peer = append(ours, v.Took), append(peer, v.Peer)
		}
		faster := ratios(peer, embedded)
		r.measure("Embedded against the peer", "median %.0f times faster, least %.1f", median(faster), slices.Min(faster))
		faster = ratios(peer, ours)
		slower := slices.DeleteFunc(slices.Clone(faster), func(ratio float64) bool { return ratio >= 1 })
		r.measure("Neo4j store against the peer", "median %.1f times faster, least %.2f; %d of %d searches slower", median(faster), slices.Min(faster), len(slower), len(faster))
	}
	slower := ratios(embedded, slices.Repeat([]time.Duration{small.Empty}, len(embedded)))
	r.measure("Embedded against an empty request", "median %.1f times, worst %.0f; the empty request takes %s", median(slower), slices.Max(slower), milliseconds(small.Empty))
}

func (r *reporter) imports() {
	if imported, parsed := found[importResult](r, "import"), found[pace](r, "parse"); imported != nil && parsed != nil {
		var quarters []string
		for _, size := range imported.Memory {
			quarters = append(quarters, mebibytes(size))
		}
		r.measure(fmt.Sprintf("Import of %d into the embedded store", imported.Recipes), "%.0f a second, %.0f%% of parsing alone (%.0f); memory by quarter %s; a file of %s",
			imported.perSecond(), 100*imported.perSecond()/parsed.perSecond(), parsed.perSecond(), strings.Join(quarters, ", "), mebibytes(imported.FileSize))
	}
	if imported := found[neo4jImportResult](r, "neo4j-import"); imported != nil {
		tenths := imported.Tenths[:]
		last := tenths[len(tenths)-1].Seconds()
		r.measure(fmt.Sprintf("Import of %d into Neo4j", imported.Recipes), "%.0f a second; the last tenth takes %.2f times the first, and %.2f times the quickest",
			imported.perSecond(), last/tenths[0].Seconds(), last/slices.Min(tenths).Seconds())
	}
}

func (r *reporter) searches(small *searchResult, both *[2]searchResult, raced *[]versus) {
	fmt.Fprintln(r.w)
	r.row("Search", "Hits", "Embedded", "Ten times", "Neo4j", "Peer")
	r.row("---", "---:", "---:", "---:", "---:", "---:")
	for i, t := range small.Searches {
		var larger, ours, peer string
		if both != nil {
			larger = milliseconds(both[1].Searches[i].Took)
		}
		if raced != nil {
			ours, peer = milliseconds((*raced)[i].Took), milliseconds((*raced)[i].Peer)
		}
		r.row("`"+t.Sentence+"`", fmt.Sprint(t.Hits), milliseconds(t.Took), larger, ours, peer)
	}
}

func times(timings []timing) (list []time.Duration) {
	for _, t := range timings {
		list = append(list, t.Took)
	}
	return list
}

func ratios(above, below []time.Duration) (list []float64) {
	for i := range above {
		list = append(list, above[i].Seconds()/below[i].Seconds())
	}
	return list
}

func milliseconds(d time.Duration) string {
	digits := 0
	for _, limit := range []time.Duration{10 * time.Millisecond, time.Millisecond} {
		if d < limit {
			digits++
		}
	}
	return fmt.Sprintf("%.*f ms", digits, d.Seconds()*1000)
}

func mebibytes(size int64) string { return fmt.Sprintf("%d MiB", size>>20) }
