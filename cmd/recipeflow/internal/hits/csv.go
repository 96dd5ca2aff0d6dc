package hits

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

// PrintCSV writes a SearchResult, given as JSON, with a row for each hit. It
// returns the cursor of the next page, if there is one.
func PrintCSV(w io.Writer, searchResult []byte) (next string, err error) {
	var r result
	if err := json.Unmarshal(searchResult, &r); err != nil {
		return "", err
	}
	rows := [][]string{{"id", "name", "url", "score", "matches", "text"}}
	for i := range r.Nodes {
		h := &r.Nodes[i]
		var matches, lines []string
		for _, binding := range h.Bindings {
			matches = append(matches, binding.Concept.Text)
		}
		for _, spans := range h.spansByLine() {
			line, _ := h.Recipe.Line(spans[0])
			lines = append(lines, line)
		}
		rows = append(rows, []string{
			cell(h.Recipe.ID), cell(h.Recipe.Name), cell(h.Recipe.URL), strconv.FormatFloat(h.Score, 'f', 3, 64),
			cell(strings.Join(matches, "; ")), cell(strings.Join(lines, " | ")),
		})
	}
	if r.PageInfo.HasNextPage {
		next = r.PageInfo.EndCursor
	}
	return next, csv.NewWriter(w).WriteAll(rows)
}

// cell puts an apostrophe before what a spreadsheet would take for a formula.
func cell(text string) string {
	text = terminal.Plain(text)
	if trimmed := strings.TrimSpace(text); trimmed != strings.TrimLeft(trimmed, "=+-@＝＋－＠") {
		return "'" + text
	}
	return text
}
