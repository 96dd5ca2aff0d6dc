package hits

import (
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
)

// reach is how many code points are kept on each side of a match.
const reach = 50

// excerpt marks spans of a line, sorted by their starts, and cuts out what is far from any.
func excerpt(line string, spans []graph.Span, marks [2]string) string {
	text := []rune(terminal.Plain(line))
	var out strings.Builder
	at := 0
	for i := 0; i < len(spans); {
		start, end := spans[i].Start, spans[i].End
		for i++; i < len(spans) && spans[i].Start < end; i++ {
			end = max(end, spans[i].End)
		}
		out.WriteString(shorten(text[at:start], at > 0, true))
		out.WriteString(marks[0] + string(text[start:end]) + marks[1])
		at = end
	}
	out.WriteString(shorten(text[at:], true, false))
	return strings.TrimSpace(out.String())
}

// shorten keeps the ends of a stretch that touch a match, in whole words where it can.
func shorten(text []rune, keepHead, keepTail bool) string {
	var head, tail string
	if keepHead {
		head = string(text[:min(reach, len(text))])
	}
	if keepTail {
		tail = string(text[max(len(text)-reach, 0):])
	}
	const notWorthCutting = 15
	if len([]rune(head+tail))+notWorthCutting >= len(text) {
		return string(text)
	}
	if space := strings.LastIndexByte(head, ' '); space >= 0 {
		head = head[:space+1]
	}
	if space := strings.IndexByte(tail, ' '); space >= 0 {
		tail = tail[space:]
	}
	return head + "…" + tail
}
