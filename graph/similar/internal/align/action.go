package align

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// action is what the aligner knows of one step.
type action struct {
	*skeleton.Step
	kinds            bag    // its name and kinds
	foods, tools     bag    // its arguments, with their kinds
	words            bag    // of its clause
	sentence         bag    // the words of its whole sentence
	fresh, all       bag    // the staples that join at it, and that flow into it
	class            string // its technique, or else its widest kind
	ahead            skeleton.Techniques
	place            float64 // in the text, from 0 to 1
	sources, targets []int   // the actions next to it in the flow
	opens            bool    // it is the first action of its sentence
	participle       bool    // "the grated cheese"
	namesakes, turn  int     // how many actions have its name, and how many of those come before it
	repeats          bool    // an earlier action has its name
}

// actionsOf returns a recipe's steps in the order of the text.
func actionsOf(r *graph.Recipe, o *skeleton.Skeleton) []action {
	order := make([]int, len(o.Steps))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(x, y int) int {
		a, b := o.Steps[x].Span, o.Steps[y].Span
		return cmp.Or(cmp.Compare(a.Part, b.Part), a.Index-b.Index, a.Start-b.Start)
	})
	actions, places, listed := make([]action, len(order)), make([]int, len(order)), 0
	for place, step := range order {
		if places[step] = place; o.Steps[step].Span.Part == graph.PartIngredient {
			listed++
		}
	}
	seen := map[string]int{}
	for place, step := range order {
		a, s := &actions[place], &o.Steps[step]
		a.Step, a.turn, a.repeats = s, seen[s.Name], seen[s.Name] > 0
		seen[s.Name]++
		a.participle = strings.EqualFold(s.Text, kinds.Participle(s.Term)) && !strings.EqualFold(s.Text, s.Term)
		if a.class = s.Technique.Name; a.class == "" && len(s.Kinds) > 0 {
			a.class = s.Kinds[len(s.Kinds)-1]
		}
		a.class = cmp.Or(a.class, s.Name)
		a.place = max(0, (float64(place-listed)+0.5)/float64(max(1, len(order)-listed)))
		a.kinds, a.fresh, a.all = kindsBag(s.Name, s.Kinds), staples(o, s.Fresh), staples(o, s.Foods)
		a.foods, a.tools = arguments(&r.Graph, s.Index, graph.Food), arguments(&r.Graph, s.Index, graph.Tool)
		for earlier := range s.Last.All() {
			a.sources = append(a.sources, places[earlier])
			actions[places[earlier]].targets = append(actions[places[earlier]].targets, place)
		}
		for earlier := range s.Before.All() {
			actions[places[earlier]].ahead |= s.Technique.Bit
		}
	}
	for i := range actions {
		actions[i].namesakes = seen[actions[i].Name]
	}
	addWords(r, actions)
	return actions
}

func kindsBag(name string, lineage []string) bag {
	b := bag{{name, 1}}
	for _, kind := range lineage {
		b = append(b, item{kind, 1})
	}
	return b.unit()
}

func staples(o *skeleton.Skeleton, foods skeleton.Set) (b bag) {
	for food := range foods.All() {
		b = append(b, item{o.Foods[food].Staple, 1})
	}
	return b.unit()
}

// arguments returns the concepts of a type that have an arc to an action, the rarer kinds counting more.
func arguments(f *graph.Flow, action int, of graph.ConceptType) (b bag) {
	family := profile.HasKind
	if of == graph.Tool {
		family = profile.Uses
	}
	for _, arc := range f.Arcs {
		if c := &f.Concepts[arc.Source]; arc.Target == action && c.Type == of {
			b = append(b, item{skeleton.NameOf(c), 2}, item{c.Term, 2})
			for _, kind := range c.Kinds {
				b = append(b, item{kind, min(2, float64(profile.Feature{Family: family, A: kind}.Key().Rarity()))})
			}
		}
	}
	return b.unit()
}
