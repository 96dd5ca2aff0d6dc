package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// product returns the mixture that a new name is for, such as タネ, たれ or the dish's own.
func (r *reader) product(i int, c *clause) *mixture {
	name, verb := &r.concepts[i], &r.concepts[c.verb]
	made := among("products", name) && (isCue("products", name.Term) || !among("pantry", name) || isUnlisted(name) ||
		c.noun == i && len(r.items) > 0) && !name.Is("water") || r.namesDish(i)
	served := verb.Is("serve") && r.mentions[i].particle == "を" && isUnlisted(name)
	// What is neither known nor listed is mostly the dish, unless it is a garnish.
	strange := len(name.Kinds) == 0 && isUnlisted(name) && len(r.items) > 0 && r.mentions[i].particle != "" &&
		name.Modality == graph.Required && !verb.Is("garnish")
	if !made && len(r.items) > 0 && endsWithCue("sauces", morph.Fold(name.Text)) {
		return r.latest(func(m *mixture) bool {
			return len(m.foods) > 1 && len(m.names) == 0 && !slices.Contains(r.inHand, m) && r.holds(m, isPantry)
		})
	}
	if !made && !served && !strange {
		return nil
	}
	if name.Is("sauce") || name.Is("dressing") || name.Is("marinade") {
		if m := r.latest(func(m *mixture) bool { return len(m.foods) > 1 && r.isBase(m) }); m != nil || len(r.items) == 0 {
			return m
		}
		if m := r.latest(func(m *mixture) bool {
			return r.underwent(m, func(done *graph.Concept) bool { return done.Is("simmer") })
		}); m != nil {
			return m
		}
	}
	if m := r.latest(func(m *mixture) bool { return r.head(m.last) == i && len(m.foods) > 0 }); m != nil {
		return m
	}
	if m := r.latest(func(m *mixture) bool { return len(m.foods) > 1 && !r.isBase(m) }); m != nil {
		return m
	}
	return r.latest(func(m *mixture) bool { return len(m.foods) > 1 || served && len(m.foods) > 0 })
}
