package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Correct mends a tagged document with what the model cannot see: each name and mark of
// the ingredient list is one food, and the recipe's marks are as it gives them.
func Correct(d *doc.Document, recipe *graph.Recipe, taxonomy *kinds.Taxonomy) {
	names, notes := map[string]bool{}, map[string]bool{}
	for i := range recipe.Ingredients {
		l := readLine(recipe.Ingredients[i].Text)
		names[morph.Fold(l.Food)], names[l.group] = true, true
		if l.Heading {
			names[headingOf(l.Text)] = true
		}
		for _, at := range l.notes {
			notes[plain(string([]rune(l.Text)[at[0]:at[1]]))] = true
		}
	}
	p := proofreader{d, taxonomy}
	p.splitAmounts()
	p.addTimes()
	p.splitNouns()
	p.joinNouns()
	p.retype()
	p.addVerbs()
	p.addAppliances()
	p.dropNotes(notes)
	for start := 0; start < len(d.Words); start++ {
		if end := listedAt(d.Words, start, names); end > start && mayBeFood(d, start, end) {
			impose(d, doc.Concept{Start: start, End: end, Type: graph.Food, Confidence: sure})
			start = end - 1
		}
	}
	for _, mark := range recipe.Marks {
		within := func(w doc.Word) bool {
			return mark.Span.Part == graph.PartStep && w.Step == mark.Span.Index && w.Start < mark.Span.End && w.End > mark.Span.Start
		}
		if start := slices.IndexFunc(d.Words, within); start >= 0 {
			end := start + 1
			for end < len(d.Words) && within(d.Words[end]) && d.Words[end].Sentence == d.Words[start].Sentence {
				end++
			}
			impose(d, doc.Concept{Start: start, End: end, Type: mark.Type, Confidence: 1})
		}
	}
}

// listedAt returns the end of the longest name that starts at a word, and that a particle or an amount follows.
func listedAt(words []doc.Word, start int, names map[string]bool) (end int) {
	const longest = 8
	name := ""
	for i := start; i < min(start+longest, len(words)-1) && words[i+1].Sentence == words[start].Sentence; i++ {
		next := morph.Fold(words[i+1].Text)
		if name += morph.Fold(words[i].Text); names[name] && (!isMark(name) || next != "の" && next != "0") &&
			(isCue("particles", next) || isCue("listing", next) || isCue("amounts", next)) {
			end = i + 1
		}
	}
	return end
}

// mayBeFood is false within a longer concept, and where the model has the food already.
func mayBeFood(d *doc.Document, start, end int) bool {
	return !slices.ContainsFunc(d.Concepts, func(c doc.Concept) bool {
		overlaps, covers := c.Start < end && start < c.End, c.Start <= start && end <= c.End
		return overlaps && (c.Start < start || c.End > end) || covers && c.Type == graph.Food || overlaps && c.Confidence == 1
	}) && (start == 0 || d.Words[start-1].Text != "を" || end-start > 1)
}

func impose(d *doc.Document, c doc.Concept) {
	d.Concepts = slices.DeleteFunc(d.Concepts, func(old doc.Concept) bool { return old.Start < c.End && c.Start < old.End })
	at, _ := slices.BinarySearchFunc(d.Concepts, c, func(a, b doc.Concept) int { return a.Start - b.Start })
	d.Concepts = slices.Insert(d.Concepts, at, c)
}
