package similar

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Reason is something that two recipes have in common.
type Reason struct {
	Text   string  // onion and celery fried
	Aspect Aspect  // Process or Ingredients
	Weight float64 // how much of the similarity is due to it
}

// Reasons says why two recipes are alike, the weightiest reason first. The
// weights add up to their similarity, less the part that has no words.
func Reasons(a, b *graph.Recipe, aspect Aspect) []Reason {
	p, q, blend := profile.Of(&a.Graph), profile.Of(&b.Graph), aspect.blend()
	var shared []profile.Feature
	o, has := skeleton.AsCooked(&a.Graph), map[profile.Feature]bool{}
	profile.Features(&a.Graph, o, func(f profile.Feature) {
		if _, found := slices.BinarySearch(q.Keys, f.Key()); found && !has[f] && blend[f.Key().Facet()] > 0 {
			shared, has[f] = append(shared, f), true
		}
	})
	var reasons []Reason
	words, places := wordingOf(&a.Graph, o, has), map[Reason]int{}
	for _, f := range shared {
		facet := f.Key().Facet()
		reason := Reason{Text: words.of(f), Aspect: [...]Aspect{profile.Process: Process, profile.Ingredients: Ingredients}[facet]}
		if reason.Text == "" {
			continue
		}
		if _, ok := places[reason]; !ok {
			places[reason], reasons = len(reasons), append(reasons, reason)
		}
		reasons[places[reason]].Weight += blend[facet] * float64(f.Key().Weight()) * float64(p.Scales[facet]) * float64(q.Scales[facet])
	}
	slices.SortFunc(reasons, func(x, y Reason) int {
		return cmp.Or(cmp.Compare(y.Weight, x.Weight), cmp.Compare(x.Text, y.Text), cmp.Compare(x.Aspect, y.Aspect))
	})
	return reasons
}

// wording gives features that say much the same one text, so that the first few reasons all tell something new.
type wording struct {
	nearest map[profile.Feature]profile.Feature // for a shared kind, the narrowest shared one below it
	foods   map[string][]string                 // by technique, the staples that undergo it in both recipes
}

func wordingOf(f *graph.Flow, o *skeleton.Skeleton, shared map[profile.Feature]bool) wording {
	w := wording{map[profile.Feature]profile.Feature{}, map[string][]string{}}
	for _, food := range o.Foods {
		w.addKinds(profile.HasKind, food.Concept, shared)
	}
	for i := range f.Concepts {
		if c := &f.Concepts[i]; c.Type == graph.Tool {
			w.addKinds(profile.Uses, c, shared)
		} else if c.Type == graph.Food {
			w.addKinds(profile.Yields, c, shared)
		}
	}
	// The foods around which a dish is built are named first.
	for _, main := range []bool{true, false} {
		for _, food := range o.Foods {
			for t := range (^skeleton.Techniques(0)).All() {
				if skeleton.IsMain(food.Group) == main && !slices.Contains(w.foods[t.Name], food.Staple) &&
					shared[profile.Feature{Family: profile.Undergoes, A: food.Staple, B: t.Name}] {
					w.foods[t.Name] = append(w.foods[t.Name], food.Staple)
				}
			}
		}
	}
	return w
}

func (w wording) addKinds(family profile.Family, c *graph.Concept, shared map[profile.Feature]bool) {
	var narrowest profile.Feature
	for _, name := range append([]string{skeleton.NameOf(c)}, c.Kinds...) {
		if f := (profile.Feature{Family: family, A: name}); shared[f] {
			narrowest = cmp.Or(narrowest, cmp.Or(w.nearest[f], f))
			w.nearest[f] = cmp.Or(w.nearest[f], narrowest)
		}
	}
}

func (w wording) of(f profile.Feature) string {
	var technique string
	switch f.Family {
	case profile.Has, profile.HasStaple:
		f.Family = profile.HasKind
	case profile.Suggests:
		if made, ok := w.nearest[profile.Feature{Family: profile.Yields, A: f.A}]; ok {
			f = made
		}
	case profile.Does:
		technique = f.A
	case profile.Undergoes, profile.GroupUndergoes, profile.StartsWith, profile.Takes:
		technique = f.B
	}
	const most = 3
	foods := w.foods[technique]
	if foods = foods[:min(most, len(foods))]; len(foods) == 0 {
		return cmp.Or(w.nearest[f], f).Words()
	}
	text := foods[len(foods)-1] + " " + kinds.Participle(technique)
	if len(foods) > 1 {
		text = strings.Join(foods[:len(foods)-1], ", ") + " and " + text
	}
	return text
}
