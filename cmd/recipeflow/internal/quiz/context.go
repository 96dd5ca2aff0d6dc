package quiz

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
)

// style is the parameters of a terminal's escape sequence.
type style string

const (
	strong  style = "1"
	faint   style = "2"
	asked   style = "1;7"
	offered style = "36"
	pointed style = "1;4;36"
)

// painter lays text out for a terminal.
type painter struct {
	colour bool
	width  int
	reach  int // how many words are shown on each side of a highlight
}

func (p painter) paint(s style, text string) string {
	if !p.colour || s == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

type highlight struct {
	span          graph.Span
	before, after string
	style         style
}

// run is text in one style. A line may break after it.
type run struct {
	text  string
	style style
}

// context returns the steps that have a highlight, cut down to the text near those.
func (p painter) context(steps []string, highlights []highlight) (lines []string) {
	slices.SortFunc(highlights, func(a, b highlight) int { return a.span.Start - b.span.Start })
	for index, step := range steps {
		text, at := []rune(terminal.Plain(step)), 0
		var runs []run
		for _, h := range highlights {
			if h.span.Index == index {
				runs = append(runs, p.plainRuns(text[at:h.span.Start], len(runs) > 0, true)...)
				runs, at = append(runs, run{h.before + string(text[h.span.Start:h.span.End]) + h.after, h.style}), h.span.End
			}
		}
		if runs != nil {
			lines = append(lines, p.wrap(fmt.Sprintf("%3d. ", index+1), append(runs, p.plainRuns(text[at:], true, false)...))...)
		}
	}
	return lines
}

// plainRuns splits text where a line may break, and keeps only the ends that touch a highlight.
func (p painter) plainRuns(text []rune, keepStart, keepEnd bool) (runs []run) {
	for rest, state := string(text), -1; rest != ""; {
		var piece string
		piece, rest, _, state = uniseg.FirstLineSegmentInString(rest, state)
		runs = append(runs, run{text: piece})
	}
	from, to := 0, len(runs)
	if keepStart {
		from += p.reach
	}
	if keepEnd {
		to -= p.reach
	}
	if to-from > 1 {
		runs = slices.Replace(runs, from, to, run{"… ", faint})
	}
	return runs
}

func (p painter) wrap(margin string, runs []run) []string {
	lines, used := []string{p.paint(faint, margin)}, len(margin)
	for _, r := range runs {
		width := uniseg.StringWidth(r.text)
		if used+width > p.width && used > len(margin) {
			lines, used = append(lines, strings.Repeat(" ", len(margin))), len(margin)
		}
		lines[len(lines)-1] += p.paint(r.style, r.text)
		used += width
	}
	return lines
}
