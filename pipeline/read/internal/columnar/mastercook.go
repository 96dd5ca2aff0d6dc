package columnar

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var (
	cookField  = regexp.MustCompile(`(?i)^\s*(recipe by|serving size|categories|preparation time)\s*:(.*)$`)
	columnHead = regexp.MustCompile(`(?i)^\s*(?:amount\s+measure\s+ingredient.*|-{5,}\s+-{5,}\s+-{5,})$`)
	gap        = regexp.MustCompile(` {2,}`)
	// The footer, or the first of the fields that stand before it.
	cookEnd = regexp.MustCompile(`^\s*(?:- ){5,}|^(?:Description|Source|Cuisine|Copyright|Yield|Start to Finish Time|[ST]\([^)]*\)):$|^Ratings +:`)
	// The amount takes eight columns and the measure twelve, with two spaces after each.
	cookRow = regexp.MustCompile(`^([\pN ./,-]{8})  (.{12})  (.*)$`)
)

// masterCook reads the lines after a banner.
func masterCook(lines []string) *graph.Recipe {
	r := &graph.Recipe{}
	if end := slices.IndexFunc(lines, cookEnd.MatchString); end >= 0 {
		lines = lines[:end]
	}
	lines = masterCookHeader(r, lines)
	var ingredients list
	for ; len(lines) > 0; lines = lines[1:] {
		line := lines[0]
		if match := cookRow.FindStringSubmatch(line); match != nil {
			ingredients.add(tidy.Amount(tidy.Line(match[1]), tidy.Line(match[2])), match[3])
		} else if line != "" && !tidy.EndsSentence(line) && (line[0] == ' ' || looseCell.MatchString(line)) {
			ingredients.add("", line)
		} else if line != "" || len(lines) > 1 && !cookRow.MatchString(lines[1]) {
			break
		}
	}
	r.Ingredients, r.Steps = ingredients.ingredients(), steps(lines)
	return r
}

// masterCookHeader reads the title and the categories, and returns the lines after the heads of the columns.
func masterCookHeader(r *graph.Recipe, lines []string) []string {
	field, headed := "", false
	for ; len(lines) > 0; lines = lines[1:] {
		line, match := lines[0], cookField.FindStringSubmatch(lines[0])
		switch {
		case columnHead.MatchString(line):
			headed = true
			continue
		case headed:
			return lines
		case match != nil:
			field, line = strings.ToLower(match[1]), match[2]
		case line == "" && field == "categories":
			field = "done"
		case line != "" && field == "done":
			return lines
		case field == "" && r.Name == "":
			r.Name = tidy.Line(line)
		}
		if field == "categories" {
			r.Tags = append(r.Tags, tidy.Tags(gap.ReplaceAllString(line, "\n"))...)
		}
	}
	return nil
}
