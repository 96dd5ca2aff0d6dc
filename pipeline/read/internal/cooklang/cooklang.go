// Package cooklang reads Cooklang, in which the steps mark their own ingredients, cookware and timers.
package cooklang

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/markdown"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var (
	blockComment = regexp.MustCompile(`(?s)\[-.*?-\]`)
	lineComment  = regexp.MustCompile(`(?:^|[^-])(--)(?:[^-]|$)`)
	bracedMark   = regexp.MustCompile(`(?:^|[\s(])(?:[@#][^\s@#~{}][^\n@#~{}]{0,60}|~[^\s@#~{}]{0,30})\{[^\n{}]*\}`)
	bareMark     = regexp.MustCompile(`(?:^|\s)[@#]\pL`)
)

// Recognise reports whether a text has marks with braces, which only Cooklang has.
func Recognise(text string) bool { return bracedMark.MatchString(text) }

// Suggests reports whether a text has several marks that might also be names and hashtags.
func Suggests(text string) bool {
	return strings.Contains(text, "@") && len(bareMark.FindAllString(text, 2)) == 2
}

// Read returns the recipe in a document. It has no name unless its metadata gives one.
func Read(document string) *graph.Recipe {
	fields, body := markdown.FrontMatter(document)
	if fields == nil {
		fields = record.Object{}
	}
	var b builder
	for line := range strings.Lines(blockComment.ReplaceAllString(body, "")) {
		line = tidy.Line(line)
		if comment := lineComment.FindStringSubmatchIndex(line); comment != nil {
			if line = line[:comment[2]]; line == "" {
				continue
			}
		}
		switch {
		case line == "":
			b.endStep()
		case strings.HasPrefix(line, ">>"):
			key, value, _ := strings.Cut(line[2:], ":")
			fields[strings.TrimSpace(key)] = strings.TrimSpace(value)
		case line[0] == '>': // a note
			b.endStep()
		case line[0] == '=':
			b.endStep()
			b.section = tidy.Heading(strings.Trim(line, "= "))
		default:
			b.lines = append(b.lines, strings.TrimSuffix(line, `\`))
		}
	}
	b.endStep()
	r := record.Recipe(fields)
	r.Steps, r.Marks, r.Ingredients = b.steps, b.marks, record.Ingredients(b.ingredients)
	return r
}

type builder struct {
	steps, ingredients []string
	marks              []graph.Mark
	lines              []string // of the step that is open
	section            string   // a heading that no ingredient has followed yet
}

func (b *builder) endStep() {
	var step strings.Builder
	length := 0
	for _, t := range tokens(tidy.Line(strings.Join(b.lines, " "))) {
		words := t.words()
		end := length + utf8.RuneCountInString(words)
		// A timer with only a name, such as ~rest, gives no length of time.
		if t.kind != "" && words != "" && (t.kind != graph.Duration || t.quantity != "") {
			span := graph.Span{Part: graph.PartStep, Index: len(b.steps), Start: length, End: end}
			b.marks = append(b.marks, graph.Mark{Span: span, Type: t.kind})
		}
		if line := t.ingredient(); line != "" {
			b.ingredients, b.section = append(b.ingredients, b.section, line), ""
		}
		step.WriteString(words)
		length = end
	}
	if length > 0 {
		b.steps = append(b.steps, step.String())
	}
	b.lines = nil
}
