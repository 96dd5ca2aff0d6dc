package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// item is a food of the ingredient list.
type item struct {
	food, last int // concepts: the food, and its last preparation or else itself
	groups     []string
	note       string
	named      bool // by some step
	usedBy     int  // the action that first took it, or none
}

// readList adds the concepts of the ingredient list.
func (r *reader) readList(recipe *graph.Recipe) (ingredients []graph.Ingredient) {
	heading := ""
	for index := range recipe.Ingredients {
		l := readLine(recipe.Ingredients[index].Text)
		switch {
		case l.Heading && l.group != "":
			heading = l.group
		case l.Heading:
			heading = headingOf(l.Text)
		case l.Food != "":
			r.addItem(&l, index, heading)
		}
		ingredients = append(ingredients, l.Ingredient)
	}
	return ingredients
}

func headingOf(text string) string {
	return strings.Trim(morph.Fold(text), "【】<>〈〉[]《》()~: ")
}

// markNamed notes which lines some step asks for by name.
func (r *reader) markNamed() {
	seen := map[string]bool{}
	for n := range r.clauses {
		c := &r.clauses[n]
		for _, i := range append(r.foodsOf(c), c.noun) {
			if i == none || seen[r.concepts[i].Text] || r.mentions[i].extra || isCue("categories", r.concepts[i].Term) || r.isRinsing(i, c) || r.namesDish(i) {
				continue
			}
			seen[r.concepts[i].Text] = true
			for at := range r.items {
				r.items[at].named = r.items[at].named || fit(&r.concepts[i], &r.concepts[r.items[at].food]) > loosely
			}
		}
	}
}

func (r *reader) addItem(l *line, index int, heading string) {
	text := []rune(l.Text)
	span := func(at [2]int) graph.Span {
		return graph.Span{Part: graph.PartIngredient, Index: index, Start: at[0], End: at[1]}
	}
	// 玉ねぎのみじん切り is an onion, and something to do to it.
	if cut := slices.Index(text[l.food[0]:l.food[1]], 'の') + l.food[0]; cut > l.food[0] && r.prepares(string(text[cut+1:l.food[1]])) {
		l.notes, l.food[1] = append(l.notes, [2]int{cut + 1, l.food[1]}), cut
		l.Food = string(text[l.food[0]:cut])
	}
	food := r.add(r.newConcept(graph.Food, l.Food, span(l.food), sure))
	if l.Optional {
		r.concepts[food].Modality = graph.Optional
	}
	it := item{food: food, last: food, groups: []string{l.group, heading}, note: l.Note, usedBy: none}
	for _, note := range l.notes {
		if at, ok := r.preparationIn(text, note); ok {
			words := string(text[at[0]:at[1]])
			action := r.add(r.newConcept(graph.Action, words, span(at), likely))
			r.link(it.last, action, graph.Target, sure)
			it.last, l.Preparation = action, append(l.Preparation, words)
		}
	}
	r.items = append(r.items, it)
}

func (r *reader) prepares(words string) bool {
	c := r.newConcept(graph.Action, words, graph.Span{}, 0)
	_, whole := r.kinds.Lookup(graph.Action, words)
	return whole && len([]rune(words)) > 1 && (among("apart", &c) && c.Term != "dry" || c.Is("melt") || c.Is("beat") || c.Is("wait"))
}

// preparationIn returns the longest preparation that a note ends with.
func (r *reader) preparationIn(text []rune, note [2]int) (at [2]int, ok bool) {
	const longest, shortestKana = 14, 4
	for start := max(note[0], note[1]-longest); start < note[1]; start++ {
		inWord := start > note[0] && morph.ScriptOf(text[start]) != morph.Kanji && note[1]-start < shortestKana
		if !inWord && r.prepares(string(text[start:note[1]])) {
			return [2]int{start, note[1]}, true
		}
	}
	return at, false
}
