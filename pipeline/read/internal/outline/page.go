package outline

import (
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Found is the recipe in a web page.
type Found struct {
	Heading            string // the nearest above the ingredients
	Ingredients, Steps []string
}

// Page finds the recipe among everything else on a web page: the most
// convincing ingredient list, and the steps that belong to it.
func Page(blocks []Block) Found {
	lines := slices.DeleteFunc(joinNumbers(analyse(blocks)), func(l line) bool {
		return l.Kind == Rule || cue.Furniture.Has(l.words...) || l.fact() && !l.Numbered
	})
	believeLabels(lines)
	var found Found
	list := best(runs(lines, Ingredients), func(r run) float64 { return r.score })
	listed := slices.ContainsFunc(lines[list.start:list.end], func(l line) bool { return l.Kind == Item })
	for i := list.start; i < list.end; i++ {
		if text := ingredientText(lines[i:list.end], listed && lines[i].Hint != Ingredients); text != "" && !lines[i].exact {
			found.Ingredients = append(found.Ingredients, text)
		}
	}
	found.Ingredients = withoutEmptyGroups(found.Ingredients)
	for _, l := range slices.Backward(lines[:list.start]) {
		if l.Kind == Heading && l.label == None {
			found.Heading = l.Text
			break
		}
	}

	// A post often tells how to make the dish before its recipe card does.
	steps := best(runs(lines, Steps), func(r run) float64 {
		const near, elsewhere = 10.0, 0.15
		switch {
		case r.start >= list.start && r.start < list.end, list.score == 0 && !r.announced:
			return 0
		case list.score == 0:
			return r.score
		case r.start < list.start:
			return r.score * elsewhere
		}
		return r.score * max(near/(near+float64(r.start-list.end)), elsewhere)
	})
	for _, l := range lines[steps.start:steps.end] {
		if l.Hint == Ingredients && l.measured() { // Some pages repeat each step's ingredients beside it.
			continue
		}
		if l.Kind == Item || !l.naming() || len(l.words) > longestLabel || tidy.EndsSentence(l.Text) {
			found.Steps = append(found.Steps, l.Text)
		}
	}
	return found
}

// joinNumbers joins a number that has an element to itself to the line after
// it: as the number of a step, or as the amount of an ingredient.
func joinNumbers(lines []line) []line {
	var joined []line
	for i := 0; i < len(lines); i++ {
		l := lines[i]
		if i+1 < len(lines) && l.onlyAmount() && lines[i+1].Kind != Heading && shared(&l, &lines[i+1]) >= len(l.Path)-2 {
			i++
			next := lines[i]
			if len(l.words) == 1 && (next.commands() || next.prose()) {
				next.Kind, next.Numbered = Item, true
			} else {
				next.Text, next.words, next.label, next.exact = l.Text+" "+next.Text, slices.Concat(l.words, next.words), None, false
			}
			l = next
		}
		joined = append(joined, l)
	}
	return joined
}

func (l *line) onlyAmount() bool {
	return len(l.words) > 0 && len(l.words) <= 4 && startsWithNumber(l.words[0]) &&
		!slices.ContainsFunc(l.words, func(word string) bool { return !startsWithNumber(word) && !cue.Units.Has(word) })
}

func best(candidates []run, score func(run) float64) run {
	var top run
	most := 0.0
	for _, r := range candidates {
		if s := score(r); s > most {
			top, most = r, s
		}
	}
	return top
}
