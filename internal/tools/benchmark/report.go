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
	r.row("Measure", "Goal", "Measured", "Met")
	r.row("---", "---", "---", "---")
	if small != nil {
		r.speeds(small, raced)
	}
	r.races("text", "Forgiving search against Meilisearch", 3)
	r.races("baseline", "Exact search against the baseline", 1)
	r.growth(both)
	r.imports()
	r.loads()
	if small != nil {
		r.searches(small, both, raced)
	}
	r.costs(both, raced)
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

// costs prints what a plan for more recipes is worked out from.
func (r *reporter) costs(both *[2]searchResult, raced *[]versus) {
	fmt.Fprintln(r.w)
	r.row("Cost", "Measured for each recipe")
	r.row("---", "---")
	each := func(size int64, recipes int) string {
		return fmt.Sprintf("%.1f kB", float64(size)/float64(recipes)/1000)
	}
	spread := func(times []time.Duration, recipes int) string {
		return fmt.Sprintf("%s and %s for %d", milliseconds(median(times)), milliseconds(slices.Max(times)), recipes)
	}
	if imported := found[importResult](r, "import"); imported != nil {
		r.row("Importing text into the embedded store", milliseconds(imported.CPU/time.Duration(imported.Recipes))+" of processor time")
	}
	if grown := found[tenfoldResult](r, "tenfold"); grown != nil && both != nil {
		r.row("Embedded file", each(grown.FileSize, grown.Total))
		r.row("Memory that searches touch, embedded", each(both[1].Resident, grown.Total))
		r.row("Embedded search, median and worst", spread(times(both[1].Searches), grown.Total))
	}
	if imported := found[neo4jImportResult](r, "neo4j-import"); imported != nil {
		// The files are there only if scripts/benchmark.sh ran the server.
		if size, err := folderSize(r.path(neo4jFolder)); err == nil {
			r.row("Neo4j's files", each(size, imported.Recipes))
		}
		r.row("Importing graphs into Neo4j", milliseconds(imported.Took/time.Duration(imported.Recipes)))
		if raced != nil {
			ours, _ := sides(*raced)
			r.row("Neo4j search, median and worst", spread(ours, imported.Recipes))
		}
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

func sides(raced []versus) (ours, peer []time.Duration) {
	for _, v := range raced {
		ours, peer = append(ours, v.Took), append(peer, v.Peer)
	}
	return ours, peer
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
