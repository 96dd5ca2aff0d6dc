package outline

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// IsLabel reports whether a text is the heading of the ingredients or of the steps, and no more.
func IsLabel(text string) bool {
	words := cue.Words(text)
	return !tidy.EndsSentence(text) && (cue.IngredientLabels.Has(words...) || cue.StepLabels.Has(words...))
}

// IsUnit reports whether a text is a unit of measure.
func IsUnit(text string) bool { return cue.Units.Has(cue.Words(text)...) }

// HasUnit reports whether any of the words is a unit, alone or joined to its number.
func HasUnit(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return cue.Units.Has(strings.TrimLeftFunc(word, unicode.IsNumber)) })
}

// IsAmount reports whether a text is an amount and no more: "200 g".
func IsAmount(text string) bool {
	l := line{words: cue.Words(text)}
	return l.onlyAmount()
}

// IsMeasured reports whether a text gives an amount of something, as an ingredient does.
func IsMeasured(text string) bool {
	l := line{Block: Block{Text: text}, words: cue.Words(text)}
	return l.measured() && !l.onlyAmount() && !l.isNutrient()
}

// isNutrient tells "Total fat 12 g" from "2 tbsp duck fat".
func (l *line) isNutrient() bool {
	return len(l.words) <= 4 && cue.Nutrients.Within(l.words) && slices.ContainsFunc(l.words, func(word string) bool {
		return slices.Contains([]string{"g", "mg", "kcal", "calories", "iu"}, strings.TrimLeftFunc(word, unicode.IsNumber))
	})
}

// IsHeading reports whether a block is set as the name of what follows.
func IsHeading(block Block) bool {
	l := line{Block: block, words: cue.Words(block.Text)}
	return l.naming()
}

// IsRow reports whether texts side by side are a name and then its amount.
func IsRow(cells []string) bool {
	if len(cells) < 2 {
		return false
	}
	name := line{Block: Block{Text: cells[0]}, words: cue.Words(cells[0])}
	if _, isLabel := name.labelled(); isLabel || !name.brief() || startsWithNumber(name.words[0]) {
		return false
	}
	return IsAmount(cells[1]) || cue.ClosingAmounts.Has(cue.Words(cells[1])...)
}

// HasCommand reports whether any of the texts tells the cook to do something.
func HasCommand(texts []string) bool {
	return slices.ContainsFunc(texts, func(text string) bool {
		l := line{Block: Block{Text: text}, words: cue.Words(text)}
		return l.commands()
	})
}

// AllSteps returns the steps in blocks that are known to be instructions, up to any notes.
func AllSteps(blocks []Block) []string {
	var steps []string
	inNotes := false
	for _, l := range analyse(blocks) {
		if l.Kind == Heading {
			inNotes = l.label == Other
		} else if l.Kind != Rule && !inNotes && !l.exact && (len(steps) == 0 || !tidy.IsRemark(l.Text)) {
			steps = append(steps, l.Text)
		}
	}
	return steps
}
