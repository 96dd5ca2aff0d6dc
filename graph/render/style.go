package render

import (
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// look is how the drawings show a type of concept.
type look struct {
	name         string
	fill, stroke string
}

var (
	foodLook   = look{"food", "#e6f4d9", "#4d7c2a"}
	toolLook   = look{"tool", "#dfeaf7", "#3b6398"}
	actionLook = look{"action", "#fde3c8", "#b45a12"}
	detailLook = look{"detail", "#f3f3f1", "#8a8a85"}
)

func lookOf(c *graph.Concept) look {
	switch c.Type {
	case graph.Food:
		return foodLook
	case graph.Tool:
		return toolLook
	case graph.Action:
		return actionLook
	}
	return detailLook
}

// caption is a concept's text in a drawing.
func caption(c *graph.Concept) string {
	switch c.Modality {
	case graph.Negated:
		return "(not) " + oneLine(c.Text)
	case graph.Optional:
		return oneLine(c.Text) + " (optional)"
	}
	return oneLine(c.Text)
}

// hyphenated turns FOOD_PART_OF into food-part-of.
func hyphenated[T ~string](name T) string {
	return strings.ReplaceAll(strings.ToLower(string(name)), "_", "-")
}

// oneLine replaces line breaks, and what would command a terminal, reorder a line or break XML.
func oneLine(text string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == 0xFFFE || r == 0xFFFF) {
			return unicode.ReplacementChar
		}
		return r
	}, text)), " ")
}
