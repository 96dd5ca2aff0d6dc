// Package aggregate counts what many recipes do. Its functions take valid,
// parsed recipes whose concepts have their kinds, and terms in dictionary form.
// Negated concepts count for nothing, and nothing flows over an incidental arc.
package aggregate

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Count says how many recipes have something. Lists of counts come with the highest first, then by name.
type Count struct {
	Name    string
	Recipes int
}

// Grouping says what an action is counted as.
type Grouping string

// The groupings.
const (
	ByTerm      Grouping = "TERM"      // its sense, or else its term
	ByTechnique Grouping = "TECHNIQUE" // cut, for dice; mere handling is passed over
)

// name is empty for a step that is passed over.
func (g Grouping) name(s *skeleton.Step) string {
	if g == ByTechnique {
		return s.Technique.Name
	}
	return s.Name
}

// sources returns the steps that flow into one, with none that counts in between if directly is set.
func (g Grouping) sources(s *skeleton.Step, directly bool) skeleton.Set {
	switch {
	case !directly:
		return s.Before
	case g == ByTechnique:
		return s.Changed
	}
	return s.Last
}

// tally counts each name once a recipe.
type tally struct {
	counts map[string]*entry
	recipe int // the one at hand, from 1
}

type entry struct{ recipes, lastRecipe int }

func (t *tally) add(name string) {
	e := t.counts[name]
	if e == nil {
		e = new(entry)
		t.counts[strings.Clone(name)] = e // a name may be part of a whole recipe's text
	}
	if e.lastRecipe != t.recipe {
		e.recipes, e.lastRecipe = e.recipes+1, t.recipe
	}
}

func count(recipes iter.Seq[*graph.Recipe], visit func(r *graph.Recipe, add func(name string))) []Count {
	t := tally{counts: map[string]*entry{}}
	for r := range recipes {
		t.recipe++
		visit(r, t.add)
	}
	delete(t.counts, "")
	counts := make([]Count, 0, len(t.counts))
	for name, e := range t.counts {
		counts = append(counts, Count{name, e.recipes})
	}
	slices.SortFunc(counts, func(a, b Count) int { return cmp.Or(b.Recipes-a.Recipes, cmp.Compare(a.Name, b.Name)) })
	return counts
}

// Actions counts the actions.
func Actions(recipes iter.Seq[*graph.Recipe], by Grouping) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		o := skeleton.Of(&r.Graph)
		for i := range o.Steps {
			add(by.name(&o.Steps[i]))
		}
	})
}

// Foods counts the foods where they enter a recipe.
func Foods(recipes iter.Seq[*graph.Recipe]) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		for _, food := range skeleton.Of(&r.Graph).Foods {
			add(food.Name)
		}
	})
}

// Tags counts the tags, in lower case and without accents.
func Tags(recipes iter.Seq[*graph.Recipe]) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		for _, tag := range r.Tags {
			add(kinds.Fold(tag))
		}
	})
}

// Tools counts the tools, but not their parts, nor the heat that the parser takes for one.
func Tools(recipes iter.Seq[*graph.Recipe]) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		for i := range r.Graph.Concepts {
			if c := &r.Graph.Concepts[i]; c.Type == graph.Tool && c.Modality != graph.Negated && !c.Is("part") && !c.Is("heat") {
				add(skeleton.NameOf(c))
			}
		}
	})
}
