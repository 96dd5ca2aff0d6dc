package outline

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// longestLabel is the most words in a heading such as "Ingredients for the sauce".
const longestLabel = 8

// splitLabel makes a label and its content out of "Ingredients: 2 eggs, salt".
func splitLabel(block Block) []Block {
	label, rest, _ := strings.Cut(strings.Replace(block.Text, "：", ":", 1), ":")
	if before, after, found := strings.Cut(block.Text, " - "); found && len(before) < len(label) && !block.Bold && strings.ContainsAny(after, ",.") {
		label, rest = before, after
	}
	if block.Kind != Paragraph || !tidy.HasWord(rest) {
		return []Block{block}
	}
	var parts []string
	switch words := cue.Words(label); {
	case cue.IngredientLabels.Has(words...):
		parts = tidy.SplitInline(tidy.Line(rest))
	case cue.StepLabels.Has(words...) && !onlyTime(cue.Words(rest)):
		parts = tidy.Steps(rest)
	default:
		return []Block{block}
	}
	blocks := []Block{block}
	blocks[0].Text = label + ":"
	for _, part := range parts {
		block.Text, block.Bold = part, false
		blocks = append(blocks, block)
	}
	return blocks
}

func (l *line) labelled() (section Section, exact bool) {
	if len(l.words) > longestLabel || len(l.words) == 0 {
		return None, false
	}
	setApart := l.Kind == Heading || l.Bold || strings.HasSuffix(l.Text, ":") || l.Kind == Paragraph && l.capitals()
	if l.Kind == Item && !setApart {
		return None, false
	}
	for _, candidate := range []struct {
		section Section
		labels  cue.List
	}{{Ingredients, cue.IngredientLabels}, {Steps, cue.StepLabels}, {Other, cue.OtherLabels}} {
		opening := candidate.labels.Opens(l.words)
		switch {
		case opening == len(l.words), opening > 0 && candidate.section == Ingredients && isYield(l.words[opening:]):
			return candidate.section, true
		case opening > 0 && (l.words[opening] == "for" || strings.ContainsAny(l.Text, "(（")) && !tidy.EndsSentence(l.Text),
			opening > 0 && setApart && (candidate.section != Other || l.Kind == Heading),
			setApart && candidate.section != Other && endsWith(l.words, candidate.labels):
			return candidate.section, false
		}
	}
	return None, false
}

// isYield reports whether words are such as "4 servings".
func isYield(words []string) bool {
	return len(words) <= 3 && startsWithNumber(words[0]) && cue.Facts.Has(words[len(words)-1])
}

func endsWith(words []string, labels cue.List) bool {
	return labels.Has(words[len(words)-1])
}

// believeLabels takes back the labels that what follows them belies, such as
// "For the preparation" above more ingredients and "Mix the dry ingredients" above steps.
func believeLabels(lines []line) {
	for i := range lines {
		l, next := &lines[i], firstContent(lines[i+1:])
		switch {
		case l.label == Steps && next != nil && (next.measured() && !next.Numbered && (!l.exact || next.Kind != Item) || onlyTime(next.words)),
			l.label == Steps && onlyTime(l.words[cue.StepLabels.Opens(l.words):]) && l.Kind != Heading,
			l.label == Ingredients && !l.exact && next != nil && next.commands():
			l.label = None
		}
	}
}

// firstContent returns the first line that is no heading, unless another section starts before it.
func firstContent(lines []line) *line {
	const farthest = 5
	for i := range lines[:min(len(lines), farthest)] {
		if l := &lines[i]; l.label != None {
			return nil
		} else if l.Kind != Heading && l.Kind != Rule {
			return l
		}
	}
	return nil
}

func hasLabel(lines []line, section Section) bool {
	return slices.ContainsFunc(lines, func(l line) bool { return l.label == section })
}
