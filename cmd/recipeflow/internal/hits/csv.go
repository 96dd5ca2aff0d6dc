package hits

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

// PrintCSV writes a row for each hit.
func (r *Result) PrintCSV(w io.Writer) error {
	rows := [][]string{{"id", "name", "url", "score", "matches", "text"}}
	for i := range r.Nodes {
		h := &r.Nodes[i]
		var matches, lines []string
		for _, b := range h.bindings {
			matches = append(matches, h.Recipe.Graph.Concepts[b.Concept].Text)
		}
		for _, spans := range h.spansByLine() {
			line, _ := h.Recipe.Line(spans[0])
			lines = append(lines, line)
		}
		rows = append(rows, []string{
			cell(h.Recipe.ID), cell(h.Recipe.Name), cell(h.Recipe.URL), strconv.FormatFloat(h.Score(), 'f', 3, 64),
			cell(strings.Join(matches, "; ")), cell(strings.Join(lines, " | ")),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// cell puts an apostrophe before what a spreadsheet would take for a formula.
func cell(text string) string {
	text = terminal.Plain(text)
	if trimmed := strings.TrimSpace(text); trimmed != strings.TrimLeft(trimmed, "=+-@＝＋－＠") {
		return "'" + text
	}
	return text
}
