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
	fields, paragraphs := split(document)
	r := record.Recipe(fields)
	r.Steps = nil
	var list ingredientList
	for _, p := range paragraphs {
		var step strings.Builder
		length := 0
		for _, t := range tokens(p.text) {
			words := t.words()
			end := length + utf8.RuneCountInString(words)
			// A timer with only a name, such as ~rest, gives no length of time.
			if t.kind != "" && words != "" && (t.kind != graph.Duration || t.quantity != "") {
				span := graph.Span{Part: graph.PartStep, Index: len(r.Steps), Start: length, End: end}
				r.Marks = append(r.Marks, graph.Mark{Span: span, Type: t.kind})
			}
			list.add(t, p.section)
			step.WriteString(words)
			length = end
		}
		if length > 0 {
			r.Steps = append(r.Steps, step.String())
		}
	}
	list.writeTo(r)
	return r
}

// paragraph is a step with its marks, and the section that it is in.
type paragraph struct{ section, text string }

// split returns a document's metadata and its steps, without comments and notes.
func split(document string) (record.Object, []paragraph) {
	fields, body := markdown.FrontMatter(document)
	if fields == nil {
		fields = record.Object{}
	}
	var paragraphs []paragraph
	var lines []string
	section := ""
	end := func() {
		if text := tidy.Line(strings.Join(lines, " ")); text != "" {
			paragraphs = append(paragraphs, paragraph{section, text})
		}
		lines = nil
	}
	for line := range strings.Lines(blockComment.ReplaceAllString(body, "")) {
		line = tidy.Line(line)
		if comment := lineComment.FindStringSubmatchIndex(line); comment != nil {
			if line = line[:comment[2]]; line == "" {
				continue
			}
		}
		switch {
		case strings.HasPrefix(line, ">>"):
			key, value, _ := strings.Cut(line[2:], ":")
			fields[strings.TrimSpace(key)] = strings.TrimSpace(value)
		case line == "" || line[0] == '>':
			end()
		case line[0] == '=':
			end()
			section = strings.Trim(line, "= ")
		default:
			lines = append(lines, strings.TrimSuffix(line, `\`))
		}
	}
	end()
	return fields, paragraphs
}
