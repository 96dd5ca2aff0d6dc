package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

func reportTables(report *training.Report) string {
	var words []training.Measure
	if report.Words != nil {
		words = append(words, *report.Words)
	}
	raw, heading := *report.RawText, fmt.Sprintf("Recipes: %d\n\n", report.Recipes)
	if all := raw.Labels[len(raw.Labels)-1]; all.Inside+all.Across == 0 { // Only concepts are labelled.
		return heading + measureTable("From raw text", append(words, raw.Measures[0]))
	}
	raw.Measures = slices.Concat(words, raw.Measures)
	return heading + scoreTables("From raw text", &raw) + "\n" + scoreTables("Concepts given", report.GivenConcepts)
}

func measureTable(title string, measures []training.Measure) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%-24s%6s%7s%7s\n", title, "P", "R", "F1")
	for _, m := range measures {
		fmt.Fprintf(&b, "%-24s%6.1f%7.1f%7.1f\n", m.Name, m.Precision, m.Recall, m.F1)
	}
	return b.String()
}

func scoreTables(title string, scores *training.Scores) string {
	var b strings.Builder
	b.WriteString(measureTable(title, scores.Measures))
	fmt.Fprintf(&b, "\n%-12s%18s%18s\n", "Recall", "inside a sentence", "across sentences")
	for _, l := range scores.Labels {
		fmt.Fprintf(&b, "%-12s%18s%18s\n", l.Label, recallCell(l.FoundInside, l.Inside), recallCell(l.FoundAcross, l.Across))
	}
	return b.String()
}

func recallCell(found, labelled int) string {
	if labelled == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f of %5d", float64(100*found)/float64(labelled), labelled)
}
