// Package hits prints the result of a search for a person to read.
package hits

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/search"
)

// style is what stands before and after each sort of text.
type style struct{ name, aside, match [2]string }

var (
	plain    = style{match: [2]string{"[", "]"}}
	coloured = style{
		name:  [2]string{"\x1b[1m", "\x1b[0m"},
		aside: [2]string{"\x1b[2m", "\x1b[0m"},
		match: [2]string{"\x1b[1;4;32m", "\x1b[0m"},
	}
)

func wrap(ends [2]string, text string) string { return ends[0] + terminal.Plain(text) + ends[1] }

// Print writes the hits with the matching words marked.
func (r *Result) Print(w io.Writer, colour bool) error {
	out, s := bufio.NewWriter(w), plain
	if colour {
		s = coloured
	}
	say(out, "Understood as: %s", r.UnderstoodAs)
	r.PrintNotes(out)
	say(out, "%s", r.count())
	r.printAdvice(out)
	for i := range r.Nodes {
		r.Nodes[i].print(out, s)
	}
	if r.Next() != "" {
		fmt.Fprintf(out, "\nFor more, add --after %s\n", r.Next())
	}
	return out.Flush()
}

func (r *Result) count() string {
	switch shown := len(r.Nodes); {
	case r.TotalCount == 0:
		return "No recipe matches."
	case r.TotalCount == 1:
		return "1 recipe matches."
	case 0 < shown && shown < r.TotalCount:
		return fmt.Sprintf("%d recipes match; this page has %d.", r.TotalCount, shown)
	}
	return fmt.Sprintf("%d recipes match.", r.TotalCount)
}

func (h *hit) print(w io.Writer, s style) {
	fmt.Fprintf(w, "\n%s  %s\n", wrap(s.name, h.Recipe.Name), wrap(s.aside, fmt.Sprintf("(id %s, score %.2f)", h.Recipe.ID, h.Score())))
	if h.Recipe.URL != "" {
		fmt.Fprintf(w, "  %s\n", wrap(s.aside, h.Recipe.URL))
	}
	for _, highlight := range h.highlights {
		if highlight.Field == search.InTag {
			fmt.Fprintf(w, "  %s %s\n", wrap(s.aside, "tag:"), wrap(s.match, h.Recipe.Tags[highlight.Index]))
		}
	}
	for _, spans := range h.spansByLine() {
		line, _ := h.Recipe.Line(spans[0])
		place := fmt.Sprintf("%s %d:", strings.ToLower(string(spans[0].Part)), spans[0].Index+1)
		fmt.Fprintf(w, "  %s %s\n", wrap(s.aside, place), excerpt(line, spans, s.match))
	}
	for _, b := range h.bindings {
		if b.Amounts != "" {
			fmt.Fprintf(w, "  %s %s\n", wrap(s.aside, b.Name+":"), b.Amounts)
		}
	}
}

// spansByLine groups the matching words by line, in the order of the text.
func (h *hit) spansByLine() (lines [][]graph.Span) {
	var spans []graph.Span
	for _, b := range h.bindings {
		spans = append(spans, h.Recipe.Graph.Concepts[b.Concept].Span)
	}
	for _, m := range h.highlights {
		if m.Field == search.InIngredient || m.Field == search.InStep {
			spans = append(spans, graph.Span{Part: graph.Part(m.Field), Index: m.Index, Start: m.Start, End: m.End})
		}
	}
	slices.SortFunc(spans, func(a, b graph.Span) int {
		return cmp.Or(cmp.Compare(a.Part, b.Part), cmp.Compare(a.Index, b.Index), cmp.Compare(a.Start, b.Start))
	})
	for i, span := range spans {
		if i == 0 || span.Part != spans[i-1].Part || span.Index != spans[i-1].Index {
			lines = append(lines, nil)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], span)
	}
	return lines
}
