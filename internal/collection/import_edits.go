package collection

import (
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// A derived id changes with the text, so an edit is a new recipe that takes the
// place of an old one. The old one came from the same origin and is no longer
// there, and it has the same name or, if it is the only one, nearly the same words.

// renameOverlap is the share of words that a recipe keeps when it is renamed rather than another.
const renameOverlap = 0.8

// settleEdits stores the recipes that were held back, each in the place of its older self.
func (w *writer) settleEdits(ctx context.Context, vanished map[string][]*graph.Recipe) error {
	newcomers := map[string]int{}
	for _, j := range w.edits {
		newcomers[j.ready.Origin]++
	}
	for batch := range slices.Chunk(w.edits, BatchSize) {
		ids := make([]string, len(batch))
		for n, j := range batch {
			origin := j.ready.Origin
			if i := olderSelf(j.ready, vanished[origin], newcomers[origin] == 1); i >= 0 {
				j.olderSelf, ids[n] = vanished[origin][i].ID, vanished[origin][i].ID
				vanished[origin] = slices.Delete(vanished[origin], i, i+1)
			}
		}
		older, err := readable(ctx, w.store, ids)
		if err != nil {
			return err
		}
		for n, j := range batch {
			if j.stored = older[n]; j.stored != nil {
				j.outcome = updated
				warnOfLoss(w.reporter, j)
			}
		}
		w.batch = batch
		if err := w.flush(ctx); err != nil {
			return err
		}
	}
	return nil
}

func olderSelf(r *graph.Recipe, candidates []*graph.Recipe, alone bool) int {
	best, most := -1, -1.0
	for i, candidate := range candidates {
		sameName := strings.EqualFold(candidate.Name, r.Name)
		if !sameName && (!alone || len(candidates) > 1) {
			continue
		}
		if shared := overlap(r, candidate); shared > most && (sameName || shared >= renameOverlap) {
			best, most = i, shared
		}
	}
	return best
}

// overlap is the Dice coefficient of two recipes' words.
func overlap(a, b *graph.Recipe) float64 {
	first, second := words(a), words(b)
	unmatched := map[string]int{}
	for _, word := range first {
		unmatched[word]++
	}
	shared := 0
	for _, word := range second {
		if unmatched[word]--; unmatched[word] >= 0 {
			shared++
		}
	}
	return 2 * float64(shared) / float64(max(len(first)+len(second), 1))
}

func words(r *graph.Recipe) []string {
	lines := slices.Clone(r.Steps)
	for i := range r.Ingredients {
		lines = append(lines, r.Ingredients[i].Text)
	}
	return strings.Fields(strings.ToLower(strings.Join(lines, " ")))
}
