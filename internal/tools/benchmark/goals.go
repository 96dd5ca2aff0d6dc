package main

import (
	"fmt"
	"slices"
	"time"
)

// goal prints a row of the first table.
func (r *reporter) goal(measure, goal string, met bool, format string, args ...any) {
	verdict := "**no**"
	if met {
		verdict = "yes"
	}
	r.row(measure, goal, fmt.Sprintf(format, args...), verdict)
}

func (r *reporter) speeds(small *searchResult, raced *[]versus) {
	embedded := times(small.Searches)
	if raced != nil {
		ours, peer := sides(*raced)
		faster := ratios(peer, embedded)
		r.goal("Embedded against [the peer](#the-peer)", "median 50 times faster", median(faster) >= 50, "%.0f times; least %.1f", median(faster), slices.Min(faster))
		faster = ratios(peer, ours)
		r.goal("Neo4j store against the peer", "median 3 times faster", median(faster) >= 3, "%.1f times", median(faster))
		var behind []time.Duration
		for i := range ours {
			if ours[i] > peer[i] {
				behind = append(behind, ours[i]-peer[i])
			}
		}
		if len(behind) == 0 {
			r.goal("", "no search slower", true, "none; the closest is %.2f times faster", slices.Min(faster))
		} else {
			r.goal("", "no search slower", false, "%d of %d are slower, by up to %s; the worst takes %.1f times as long",
				len(behind), len(ours), milliseconds(slices.Max(behind)), 1/slices.Min(faster))
		}
	}
	slower := ratios(embedded, slices.Repeat([]time.Duration{small.Empty}, len(embedded)))
	r.goal("Embedded against an empty GraphQL request ("+milliseconds(small.Empty)+")", "median within 20 times, worst within 200",
		median(slower) <= 20 && slices.Max(slower) <= 200, "%.1f and %.0f times", median(slower), slices.Max(slower))
}

func (r *reporter) races(stage, measure string, most float64) {
	races := found[[]pairing](r, stage)
	if races == nil {
		return
	}
	var ours, theirs []time.Duration
	for _, p := range *races {
		ours, theirs = append(ours, p.Ours), append(theirs, p.Theirs)
	}
	slower := ratios(ours, theirs)
	r.goal(measure, fmt.Sprintf("median within %v times", most), median(slower) <= most, "%.2f times, worst %.1f; medians %s and %s",
		median(slower), slices.Max(slower), milliseconds(median(ours)), milliseconds(median(theirs)))
}

func (r *reporter) growth(both *[2]searchResult) {
	grown := found[tenfoldResult](r, "tenfold")
	if grown == nil || both == nil {
		return
	}
	larger := both[1]
	slower := ratios(times(larger.Searches), times(both[0].Searches))
	r.goal(fmt.Sprintf("%d recipes against %d", grown.Total, grown.Total-grown.Recipes), "median within 5 times, worst within 12",
		median(slower) <= 5 && slices.Max(slower) <= 12, "%.1f and %.1f times", median(slower), slices.Max(slower))
	r.goal("", "under 2 GiB resident; ready in 2 s", larger.Resident < 2<<30 && larger.Ready <= 2*time.Second,
		"%s; %.2f s", mebibytes(larger.Resident), larger.Ready.Seconds())
}

func (r *reporter) imports() {
	if imported, parsed := found[importResult](r, "import"), found[pace](r, "parse"); imported != nil && parsed != nil {
		share, memory := imported.perSecond()/parsed.perSecond(), imported.Memory
		r.goal("Import into the embedded store", "80% of the speed of parsing alone", share >= 0.8,
			"%.1f%%: %.0f recipes a second against %.0f", 100*share, imported.perSecond(), parsed.perSecond())
		r.goal("", "memory flat, within a tenth of the first quarter's", 10*slices.Max(memory[:]) <= 11*memory[0],
			"by quarter of the run: %d, %d, %d and %s", memory[0]>>20, memory[1]>>20, memory[2]>>20, mebibytes(memory[3]))
	}
	if imported := found[neo4jImportResult](r, "neo4j-import"); imported != nil {
		tenths := imported.Tenths[:]
		last := tenths[len(tenths)-1].Seconds()
		r.goal("Import into Neo4j", "the last tenth within 1.5 times the first", last <= 1.5*tenths[0].Seconds(),
			"%.2f times, and %.2f times the quickest; %.0f recipes a second", last/tenths[0].Seconds(), last/slices.Min(tenths).Seconds(), imported.perSecond())
	}
}

func (r *reporter) loads() {
	for _, stage := range [][2]string{{"load", "embedded"}, {"neo4j-load", "Neo4j"}} {
		if l := found[loadResult](r, stage[0]); l != nil {
			r.goal(fmt.Sprintf("%d clients for %.0f s during an import, %s", clients, l.Took.Seconds(), stage[1]), "no error", l.Errors == 0,
				"%d errors; %.1f searches a second, median %s, p99 %s; %d recipes went in",
				l.Errors, float64(l.Searches)/l.Took.Seconds(), milliseconds(l.Median), milliseconds(l.P99), l.Imported)
		}
	}
}
