package quiz

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

const commonKeys = "space skip   u undo   esc or x stop"

// labelMeanings say what the source is to the target.
var labelMeanings = map[graph.ArcLabel]string{
	graph.Agent: "is the subject of", graph.Target: "is the object of", graph.Destination: "is the place of",
	graph.FoodComplement: "is a food used in", graph.ToolComplement: "is a tool used in", graph.FoodEqual: "is the same food as",
	graph.FoodPartOf: "is part or whole of food", graph.FoodSet: "is one of the foods", graph.ToolEqual: "is the same tool as",
	graph.ToolPartOf: "is part or whole of tool", graph.ActionEqual: "is the same action as", graph.Timing: "tells the time of",
	graph.Modifier: "describes",
}

// lines returns what a card shows. It marks the words in question with
// brackets, and heads with braces, so that it needs no colour.
func (c *card) lines(p painter) []string {
	if c.Topic == training.Arcs {
		return c.arcLines(p)
	}
	lines := []string{"Which concept is this?"}
	if c.Topic == training.Words {
		lines[0] = fmt.Sprintf("%q is new to the model, and occurs %d times. Which concept is it in?", terminal.Plain(c.Word), c.Occurrences)
	}
	lines = append(lines, "")
	lines = append(lines, p.context(c.Steps, []highlight{{c.span(), "[", "]", asked}})...)
	guess := p.paint(strong, "enter") + " " + typeName(c.Guess.Type)
	if c.span() == c.Guess.Span {
		guess += fmt.Sprintf(" (the model is %.0f%% sure)", 100*c.Confidence)
	}
	lines = append(lines, "", guess, "")
	for row := range slices.Chunk(typeKeys, 4) {
		var line string
		for _, t := range row {
			line += fmt.Sprintf("%s %-17s", p.paint(strong, string(rune(t.key))), t.name)
		}
		lines = append(lines, strings.TrimSpace(line))
	}
	return append(lines, "", p.paint(faint, "↑ ↓ move the start   ← → move the end"), p.paint(faint, commonKeys))
}

func (c *card) arcLines(p painter) []string {
	highlights := []highlight{{c.Guess.Span, "[", "]", asked}}
	var options []string
	for i, head := range c.Heads {
		name, pointer, style := "", " ", offered
		if i < c.offered() {
			name = fmt.Sprint(i + 1)
		}
		if i == c.head {
			pointer, style = ">", pointed
		} else if name == "" {
			continue
		}
		highlights = append(highlights, highlight{head.Span, strings.Replace("{"+name+" ", "{ ", "{", 1), "}", style})
		options = append(options, fmt.Sprintf("%s %s %-24s %s (%s, %.0f%%)", pointer, p.paint(strong, fmt.Sprintf("%1s", name)),
			labelMeanings[head.Label], p.paint(style, c.words(head.Span)), head.Label, 100*head.Probability))
	}
	return slices.Concat(
		[]string{fmt.Sprintf("Where does the %s %q go?", typeName(c.Guess.Type), c.words(c.Guess.Span)), ""},
		p.context(c.Steps, highlights), []string{""}, options,
		[]string{"", p.paint(faint, "digit choose   enter choose >   ← → point at another   ↑ ↓ change its label"), p.paint(faint, commonKeys)},
	)
}

func (c *card) words(span graph.Span) string {
	return terminal.Plain(string([]rune(c.Steps[span.Index])[span.Start:span.End]))
}

func typeName(typ graph.ConceptType) string {
	return typeKeys[slices.IndexFunc(typeKeys, func(t typeKey) bool { return t.typ == typ })].name
}
