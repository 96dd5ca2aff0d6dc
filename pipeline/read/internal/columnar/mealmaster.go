package columnar

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

//go:embed units.txt
var unitFile string

var unitCodes = sync.OnceValue(func() map[string][]string {
	codes := map[string][]string{}
	for line := range strings.Lines(unitFile) {
		if code, words, ok := strings.Cut(line, ":"); ok && line[0] != '#' {
			codes[code] = strings.Split(strings.TrimSpace(words), ", ")
		}
	}
	return codes
})

var (
	headerField = regexp.MustCompile(`(?i)^\s*(title|categories|yield|servings)\s*:(.*)$`)
	separator   = regexp.MustCompile(`^\s*(?:MMMMM|-----)[-M]*(.*?)-*$`)
	// The amount takes seven columns and the code two, with a space after each.
	strictCell = regexp.MustCompile(`^([\pN ./,-]{7}) ([A-Za-z ]{2})(?: (.*))?$`)
	// Mail and editors shift the columns.
	looseCell = regexp.MustCompile(`^\s*((?:[\pN./-]*\pN +)+)(?:([A-Za-z]{1,2}) +)?(\S.*)$`)
)

// mealMaster reads the lines after a banner.
func mealMaster(lines []string) *graph.Recipe {
	r := &graph.Recipe{}
	for ; len(lines) > 0 && (lines[0] == "" || headerField.MatchString(lines[0])); lines = lines[1:] {
		switch match := headerField.FindStringSubmatch(lines[0]); {
		case match == nil:
		case strings.EqualFold(match[1], "title"):
			r.Name = tidy.Line(match[2])
		case strings.EqualFold(match[1], "categories"):
			r.Tags = slices.DeleteFunc(tidy.Tags(match[2]), func(tag string) bool { return strings.EqualFold(tag, "none") })
		}
	}
	var body mealMasterBody
	for _, line := range lines {
		match := separator.FindStringSubmatch(line)
		switch {
		case match == nil || strings.HasPrefix(line, strings.Repeat(" ", nameColumn)):
			body.read(line)
		case tidy.HasWord(match[1]):
			body.endColumns()
			body.heading, body.told, body.apart = tidy.Line(match[1]), false, false
		case len(strings.TrimSpace(line)) == len("MMMMM"):
			return body.finish(r)
		}
	}
	return body.finish(r)
}

// The columns, from 0, at which a name and the second ingredient of a line start.
const nameColumn, secondColumn = 11, 41

type cell struct{ amount, text string }

type mealMasterBody struct {
	list       list
	right      []cell // the second column, which is read after the first
	directions []string
	heading    string // of what comes next, which may be ingredients or directions
	told       bool   // the last line with text was one of the directions
	apart      bool   // a blank line came last
}

func (b *mealMasterBody) read(line string) {
	if line == "" {
		b.directions, b.apart = append(b.directions, ""), true
		return
	}
	left, right := splitColumns(line)
	c, ok := readCell(left)
	if !ok && !b.told && (!b.apart || len(b.list) == 0) {
		c, ok = readLooseCell(left, len(b.list) > 0)
	}
	if b.apart = false; !ok || c.amount == "" && b.told {
		if b.heading != "" {
			b.directions = append(b.directions, "", "## "+b.heading, "")
		}
		b.endColumns()
		b.directions, b.told, b.heading = append(b.directions, line), true, ""
		return
	}
	if b.heading != "" {
		b.list = append(b.list, tidy.Heading(b.heading))
	}
	b.list.add(c.amount, c.text)
	b.right, b.told, b.heading = append(b.right, right), false, ""
}

func (b *mealMasterBody) endColumns() {
	for _, c := range b.right {
		b.list.add(c.amount, c.text)
	}
	b.right = nil
}

func (b *mealMasterBody) finish(r *graph.Recipe) *graph.Recipe {
	b.endColumns()
	r.Ingredients, r.Steps = b.list.ingredients(), steps(b.directions)
	return r
}

// splitColumns returns a line without its second ingredient, and that one.
func splitColumns(line string) (left string, right cell) {
	for _, from := range []int{secondColumn, secondColumn - 1, secondColumn + 1, secondColumn - 2} {
		rest := columns(line, from, len(line))
		if c, ok := readCell(rest); ok && columns(line, from-1, from) == " " && strings.TrimSpace(columns(rest, nameColumn, nameColumn+1)) != "" {
			left = strings.TrimRight(columns(line, 0, from), " ")
			return left + strings.Repeat(" ", max(nameColumn-len(left), 0)), c
		}
	}
	return line, cell{}
}

func readCell(text string) (cell, bool) {
	match := strictCell.FindStringSubmatch(text)
	if match == nil {
		return cell{}, false
	}
	amount, known := spellOut(tidy.Line(match[1]), strings.TrimSpace(match[2]))
	return cell{amount, match[3]}, known
}

func readLooseCell(text string, amidList bool) (cell, bool) {
	match := looseCell.FindStringSubmatch(text)
	if match == nil {
		indented := strings.HasPrefix(text, strings.Repeat(" ", nameColumn/2))
		return cell{"", text}, !tidy.EndsSentence(text) && (indented || amidList && len(text) < secondColumn && !outline.HasCommand([]string{text}))
	}
	if amount, known := spellOut(tidy.Line(match[1]), match[2]); known {
		return cell{amount, match[3]}, true
	}
	return cell{tidy.Line(match[1]), match[2] + " " + match[3]}, true
}

// spellOut writes an amount with the unit that a code stands for.
func spellOut(number, code string) (amount string, known bool) {
	words, known := unitCodes()[code]
	if !known {
		words, known = unitCodes()[strings.ToLower(code)]
	}
	if !known {
		return number, code == ""
	}
	if value, _, _ := measure.Number(number); value.Max > 1 {
		return tidy.Amount(number, words[len(words)-1]), true
	}
	return tidy.Amount(number, words[0]), true
}
