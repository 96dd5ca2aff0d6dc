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
// convincing ingredient list, and the steps that belong to it. Those that
// stand right beside them are found too, and are components or other recipes.
func Page(blocks []Block) []Found {
	lines := pageLines(blocks)
	lists, told := runs(lines, Ingredients), runs(lines, Steps)
	list := best(lists, func(r run) float64 { return r.score })
	steps := best(told, func(r run) float64 { return r.scoreBeside(list) })
	return foundIn(lines, withNeighbours(lines, component{list, steps}, labelledPairs(lists, told)))
}

// Series returns every ingredient list of a page that has its steps right after it.
func Series(blocks []Block) []Found {
	lines := pageLines(blocks)
	return foundIn(lines, labelledPairs(runs(lines, Ingredients), runs(lines, Steps)))
}

// UnderTitles returns the recipe under each top-level heading of a page that has one, labelled or not.
func UnderTitles(blocks []Block) (all []Found) {
	end := len(blocks)
	for i, block := range slices.Backward(blocks) {
		if block.Kind != Heading || block.Level != 1 {
			continue
		}
		if found := Page(blocks[i:end])[0]; len(found.Ingredients) > 0 && len(found.Steps) > 0 {
			found.Heading = block.Text
			all = append(all, found)
		}
		end = i
	}
	slices.Reverse(all)
	return all
}

func pageLines(blocks []Block) []line {
	lines := slices.DeleteFunc(joinNumbers(analyse(demoteHeadings(blocks))), func(l line) bool {
		return l.Kind == Rule || cue.Furniture.Has(l.words...) || l.fact() && !l.Numbered
	})
	believeLabels(lines)
	return lines
}

func foundIn(lines []line, components []component) (all []Found) {
	for _, c := range components {
		found := Found{Heading: headingAbove(lines[:c.list.start])}
		found.addList(lines[c.list.start:c.list.end])
		found.addSteps(lines[c.steps.start:c.steps.end])
		all = append(all, found)
	}
	return all
}

func headingAbove(lines []line) string {
	for _, l := range slices.Backward(lines) {
		if l.Kind == Heading && l.label == None {
			return l.Text
		}
	}
	return ""
}

// scoreBeside scores steps as those of a list. A post often tells how to make the dish before its recipe card does.
func (r run) scoreBeside(list run) float64 {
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
}

func (f *Found) addList(lines []line) {
	listed := slices.ContainsFunc(lines, func(l line) bool { return l.Kind == Item })
	for i := range lines {
		if text := ingredientText(lines[i:], listed && lines[i].Hint != Ingredients); text != "" && !lines[i].exact {
			f.Ingredients = append(f.Ingredients, text)
		}
	}
	f.Ingredients = withoutEmptyGroups(f.Ingredients)
}

// addSteps takes an ingredient among the steps for a repetition, unless it is in a list under a heading of its own.
func (f *Found) addSteps(lines []line) {
	inList := false
	for i := range lines {
		l := &lines[i]
		if len(f.Steps) > 0 && l.Kind == Paragraph && i > 1 && lines[i-1].Kind != Item && lines[i-1].naming() && lines[i-2].Kind == Item &&
			!slices.ContainsFunc(lines[i:], func(l line) bool { return l.Kind == Item || l.Numbered }) {
			return // Prose under a heading of its own, after the list of steps, is advice.
		}
		isIngredient := l.measured() && (l.Hint == Ingredients || !l.Numbered && !tidy.EndsSentence(l.Text) && startsWithNumber(l.words[0]))
		inList = isIngredient && l.Hint == None && (inList || i > 0 && lines[i-1].naming())
		switch {
		case inList:
			f.Ingredients = append(f.Ingredients, l.Text)
		case isIngredient, len(f.Steps) > 0 && tidy.IsRemark(l.Text):
		case l.Kind == Item || !l.naming() || len(l.words) > longestLabel || tidy.EndsSentence(l.Text):
			f.Steps = append(f.Steps, l.Text)
		}
	}
}

// demoteHeadings makes paragraphs of ingredients and steps that are headings only for the size of their letters.
func demoteHeadings(blocks []Block) []Block {
	demoted := slices.Clone(blocks)
	for i, block := range blocks {
		alike := func(j int) bool {
			return j >= 0 && j < len(blocks) && blocks[j].Kind == Heading && blocks[j].Level == block.Level
		}
		if block.Kind == Heading && (alike(i-1) || alike(i+1)) {
			l := line{Block: block, words: cue.Words(block.Text)}
			if l.Kind = Paragraph; l.measured() && l.Hint == Ingredients || l.commands() && tidy.EndsSentence(l.Text) {
				demoted[i] = l.Block
			}
		}
	}
	return demoted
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
			if len(l.words) == 1 && (next.commands() || next.prose() || l.Hint == Steps) {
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
