package cook

import (
	_ "embed"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

//go:embed units.txt
var unitText string

var units = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for line := range strings.Lines(unitText) {
		if fields := strings.Fields(line); len(fields) > 1 && fields[0] != "#" {
			for _, spelling := range fields[1:] {
				names[spelling] = fields[0]
			}
		}
	}
	return names
})

// lineGrammar holds the expressions for the parts of an ingredient line.
type lineGrammar struct{ mark, amount, heading, note *regexp.Regexp }

var grammar = sync.OnceValue(func() lineGrammar {
	const number = `(\d{1,6}(?:[と・ ]\d{1,3})?/\d{1,3}|\d{1,6}(?:\.\d+)?|[半一二三½¼¾⅓⅔])`
	marks := `[` + strings.Join(cues("marks"), "") + `]`
	return lineGrammar{
		mark: regexp.MustCompile(`^[\s・-]*(?:(` + marks + `)|[(\[【<〈]([A-Za-z])[)\]】>〉]|([A-Za-e])(?:[\s:.)]|$|\B\b|([^\x00-\x7f])))?[\s・]*`),
		amount: regexp.MustCompile(`[\s:…・.]*(?:各|約)?(?:(` + strings.Join(cues("vague"), "|") + `)|(大さじ|小さじ|大匙|小匙|カップ|[\s][大小])?\s*` +
			number + `(?:[~-]` + number + `)?\s*([a-zA-Z]{1,2}|[^\s\d(]{1,4}?)??(半)?(?:弱|強|程度|ほど|くらい|位|ずつ|分|~)?)\s*$`),
		heading: regexp.MustCompile(`^\s*(?:[【<〈\[《(~].*[】>〉\]》)~]|.*:)\s*$`),
		note:    regexp.MustCompile(`\(((?:[^()]|\([^()]*\))*)\)`),
	}
})

// line is an ingredient line, taken apart.
type line struct {
	graph.Ingredient
	group string
	// Code points of the food, and of each note.
	food  [2]int
	notes [][2]int
}

// readLine reads lines such as "★しょうゆ 大さじ1と1/2" and "玉ねぎ（みじん切り）1/2個".
func readLine(text string) line {
	l, g, source := line{Ingredient: graph.Ingredient{Text: text}}, grammar(), []rune(text)
	plain := strings.Map(morph.Plain, text)
	points := func(at int) int { return utf8.RuneCountInString(plain[:at]) }
	mark := g.mark.FindStringSubmatchIndex(plain)
	start := mark[1]
	for group := 1; group <= 3; group++ {
		if at := mark[2*group]; at >= 0 {
			l.group = strings.ToLower(plain[at:mark[2*group+1]])
		}
	}
	if mark[8] >= 0 {
		start = mark[8]
	}
	if l.Heading = g.heading.MatchString(plain) || l.group != "" && start == len(plain); l.Heading {
		return l
	}
	// Notes are blanked out, so that what is left is the food and its amount.
	bare := []byte(plain)
	var notes []string
	for _, at := range g.note.FindAllStringSubmatchIndex(plain, -1) {
		if at[0] >= start {
			copy(bare[at[0]:], strings.Repeat(" ", at[1]-at[0]))
			l.notes, notes = append(l.notes, [2]int{points(at[2]), points(at[3])}), append(notes, string(source[points(at[2]):points(at[3])]))
		}
	}
	name := string(bare[start:])
	if at := g.amount.FindStringIndex(name); at != nil && at[0] > 0 {
		if vague := l.readAmount(g.amount.FindStringSubmatch(name)); vague != "" {
			notes = append(notes, vague)
		}
		name = name[:at[0]]
	}
	start += len(name) - len(strings.TrimLeft(name, " "))
	name = strings.TrimSpace(name)
	if food, rest, spaced := strings.Cut(name, " "); spaced {
		l.notes = append(l.notes, [2]int{points(start + len(name) - len(strings.TrimSpace(rest))), points(start + len(name))})
		name = food
	}
	l.food = [2]int{points(start), points(start + len(name))}
	l.Food, l.Note, l.Optional = string(source[l.food[0]:l.food[1]]), strings.Join(notes, "、"), hasCue("optional", plain)
	return l
}

// readAmount takes the groups of the amount's expression, and returns the amount if it is vague.
func (l *line) readAmount(groups []string) (vague string) {
	if groups[1] != "" {
		return groups[1]
	}
	amount := graph.Range{Min: value(groups[3]), Max: max(value(groups[3]), value(groups[4]))}
	if groups[6] != "" {
		amount.Min, amount.Max = amount.Min+0.5, amount.Max+0.5
	}
	if l.Unit = strings.TrimSpace(groups[2]); l.Unit == "" {
		l.Unit = groups[5]
	}
	if name, known := units()[strings.ToLower(l.Unit)]; known {
		l.Unit = name
	}
	l.Quantity = &amount
	return ""
}

var spelledNumbers = map[string]float64{"半": 0.5, "一": 1, "二": 2, "三": 3, "½": 0.5, "¼": 0.25, "¾": 0.75, "⅓": 1.0 / 3, "⅔": 2.0 / 3}

func value(text string) float64 {
	if parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("と・ ", r) }); len(parts) > 1 {
		return value(parts[0]) + value(parts[1])
	}
	if above, below, ok := strings.Cut(text, "/"); ok {
		return value(above) / max(value(below), 1)
	}
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		return number
	}
	return spelledNumbers[text]
}
