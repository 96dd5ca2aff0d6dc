// Package columnar reads the text exports of Meal-Master and MasterCook, which
// set the amount, unit and name of each ingredient in columns.
package columnar

import (
	"regexp"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var banner = regexp.MustCompile(`(?im)^[ \t]*(?:(?:MMMMM|-----).*(meal-?master).*|\*?\s*exported\s+from\s+(mastercook)\b[^\n]{0,20})$`)

// Recognise reports whether a text has the banner that opens each recipe.
func Recognise(text string) bool { return banner.MatchString(tidy.PlainSpaces(text)) }

// Read returns the recipes of an export, each with the line of its banner. Some may lack steps.
func Read(text string) (recipes []*graph.Recipe, starts []int) {
	var lines []string
	var read func([]string) *graph.Recipe
	end := func() {
		if read != nil {
			recipes = append(recipes, read(lines))
		}
	}
	number := 0
	for line := range strings.Lines(tidy.PlainSpaces(text)) {
		number++
		line = strings.TrimRight(expandTabs(line), " \n\x1A\x14") // DOS ends a file and a paragraph with these.
		match := banner.FindStringSubmatch(line)
		if match == nil {
			lines = append(lines, line)
			continue
		}
		end()
		if lines, starts, read = nil, append(starts, number), mealMaster; match[2] != "" {
			read = masterCook
		}
	}
	end()
	return recipes, starts
}

func expandTabs(line string) string {
	const tabStop = 8
	var out []rune
	for _, r := range line {
		if r != '\t' {
			out = append(out, r)
			continue
		}
		for out = append(out, ' '); len(out)%tabStop != 0; {
			out = append(out, ' ')
		}
	}
	return string(out)
}

// columns returns what stands from one column up to another, counted from 0.
func columns(line string, from, to int) string {
	runes := []rune(line)
	return string(runes[min(from, len(runes)):min(to, len(runes))])
}

// list builds the lines of an ingredient list.
type list []string

// groupName matches a heading that was typed as an ingredient: "-----FILLING-----", "***Sauce***".
var groupName = regexp.MustCompile(`^[-=*]{2,} ?([^-=*].*?) ?[-=*]{2,}$`)

// longestLine bounds what continuation lines may add up to.
const longestLine = 2000

// add starts a line. With no amount, a text that opens with a hyphen goes on with the last.
func (l *list) add(amount, text string) {
	last := len(*l) - 1
	text = tidy.Line(text)
	switch match := groupName.FindStringSubmatch(text); {
	case !tidy.HasWord(amount + text):
	case amount == "" && match != nil && !strings.EqualFold(match[1], "or"):
		*l = append(*l, tidy.Heading(match[1]))
	case amount == "" && last >= 0 && len((*l)[last]) < longestLine && !strings.HasSuffix((*l)[last], ":") && (text[0] == '-' || strings.HasSuffix((*l)[last], "--")):
		if !strings.HasPrefix(text, "-- ") || strings.Contains((*l)[last], "--") {
			text = strings.Replace(strings.Trim(text, "- "), "OR- ", "or ", 1)
		}
		(*l)[last] += " " + text
	default:
		*l = append(*l, strings.TrimSpace(amount+" "+strings.TrimLeft(text, "- ")))
	}
}

// preparationMark parts a name from what is done to it.
var preparationMark = regexp.MustCompile(`[ ,]*(?:;|--)(?: *--)? *`)

func (l list) ingredients() []graph.Ingredient {
	for i, line := range l {
		l[i] = strings.Trim(strings.ReplaceAll(preparationMark.ReplaceAllString(line, ", "), "( ", "("), ", ")
	}
	return record.Ingredients(l)
}

// steps joins the wrapped lines of the directions. A step ends at a blank line,
// before a number or a label, and at a full stop that leaves its line well short.
func steps(lines []string) []string {
	const wrappedAt = 55
	var paragraphs [][]string
	previous := ""
	for _, raw := range lines {
		line, forced := strings.CutPrefix(tidy.Line(raw), ":") // Meal-Master's own line break
		line = strings.TrimSpace(line)
		_, numbered := tidy.CutNumber(line)
		ended := tidy.EndsSentence(previous) || strings.HasSuffix(previous, ":")
		_, afterNumber := tidy.CutNumber(previous)
		if previous == "" || line == "" || forced || numbered && (ended || afterNumber || len(previous) < wrappedAt) || ended && (len(previous) < wrappedAt || tidy.IsRemark(line)) {
			paragraphs = append(paragraphs, nil)
		}
		paragraphs[len(paragraphs)-1], previous = append(paragraphs[len(paragraphs)-1], line), line
	}
	texts := make([]string, len(paragraphs))
	for i, paragraph := range paragraphs {
		texts[i] = tidy.Join(paragraph...)
	}
	return tidy.Steps(strings.Join(texts, "\n\n") + "\n")
}
