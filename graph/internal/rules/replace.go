package rules

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Replacements validates those of a Replace, and splits them as [Batches] does.
func Replacements(all []store.Replacement, concepts int) (batches [][]store.Replacement, err error) {
	recipes := make([]*graph.Recipe, len(all))
	for i := range all {
		recipes[i] = all[i].New
	}
	if _, err := Latest(recipes); err != nil {
		return nil, err
	}
	for _, batch := range Batches(recipes, concepts) {
		batches, all = append(batches, all[:len(batch)]), all[len(batch):]
	}
	return batches, nil
}

// Concerned returns the ids of the recipes that replacements depend on.
func Concerned(batch []store.Replacement) (ids []string) {
	for _, r := range batch {
		if ids = append(ids, r.New.ID); r.Old != nil && r.Old.ID != r.New.ID {
			ids = append(ids, r.Old.ID)
		}
	}
	return ids
}

// Outcome is what a store must do for a batch of replacements.
type Outcome struct {
	Done   []bool
	Put    []*graph.Recipe
	Delete []string
}

// Settle applies replacements in order to the recipes that are stored under the
// [Concerned] ids, and changes that map. same compares two recipes that are not nil.
func Settle(batch []store.Replacement, stored map[string]*graph.Recipe, same func(a, b *graph.Recipe) bool) Outcome {
	holds := func(id string, want *graph.Recipe) bool {
		if stored[id] == nil || want == nil {
			return stored[id] == want
		}
		return same(stored[id], want)
	}
	outcome, changed := Outcome{Done: make([]bool, len(batch))}, map[string]bool{}
	for i, r := range batch {
		moves := r.Old != nil && r.Old.ID != r.New.ID
		switch {
		case moves && holds(r.Old.ID, r.Old) && holds(r.New.ID, nil):
			stored[r.Old.ID], changed[r.Old.ID] = nil, true
			fallthrough
		case !moves && holds(r.New.ID, r.Old):
			stored[r.New.ID], changed[r.New.ID], outcome.Done[i] = r.New, true, true
		default:
			// So a transaction that is tried again, since the answer to its commit was lost, gives that answer.
			outcome.Done[i] = holds(r.New.ID, r.New) && (!moves || holds(r.Old.ID, nil))
		}
	}
	for _, id := range Concerned(batch) {
		switch {
		case !changed[id]:
		case stored[id] == nil:
			outcome.Delete = append(outcome.Delete, id)
		default:
			outcome.Put = append(outcome.Put, stored[id])
		}
		delete(changed, id)
	}
	return outcome
}
