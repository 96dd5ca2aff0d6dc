package collection

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// A derived id changes with the text, so an edit is a new recipe that takes the
// place of an old one. The old one came from the same origin and is no longer
// there, and it has the same name or, if it is the only one, nearly the same words.

// renameOverlap is the share of words that a recipe keeps when it is renamed rather than another.
const renameOverlap = 0.8

// settleEdits stores the recipes that were held back, each in the place of its older self.
func (w *writer) settleEdits(ctx context.Context, vanished map[string][]*graph.Recipe) error {
	newcomers, replaced := map[string]int{}, map[string]bool{}
	for _, j := range w.edits {
		newcomers[j.ready.Origin]++
	}
	for batch := range slices.Chunk(w.edits, BatchSize) {
		ids := make([]string, len(batch))
		for n, j := range batch {
			left := func(key string) []*graph.Recipe {
				vanished[key] = slices.DeleteFunc(vanished[key], func(r *graph.Recipe) bool { return replaced[r.ID] })
				return vanished[key]
			}
			j.olderSelf = j.findOlderSelf(left, newcomers[j.ready.Origin] == 1)
			ids[n], replaced[j.olderSelf] = j.olderSelf, true
		}
		older, err := readable(ctx, w.store, ids)
		if err != nil {
			return err
		}
		for n, j := range batch {
			if j.stored = older[n]; j.stored != nil {
				j.replacesOlderSelf(w.reporter)
			}
		}
		w.batch = batch
		if err := w.flush(ctx); err != nil {
			return err
		}
	}
	return nil
}

// origins returns those under which the job's older self may be stored, the likeliest first.
func (j *job) origins() []string { return append([]string{j.Recipe.Origin}, j.FormerOrigins...) }

// namesake is the key of the recipes that have the name and address of one. No origin looks like it.
func namesake(r *graph.Recipe) string { return "\x00" + strings.ToLower(r.Name) + "\x00" + r.URL }

// findOlderSelf returns the id of the recipe that the job is an edit of, if there is one.
func (j *job) findOlderSelf(candidates func(key string) []*graph.Recipe, alone bool) string {
	for _, origin := range j.origins() {
		left := candidates(origin)
		if i := olderSelf(j.ready, left, alone); i >= 0 {
			return left[i].ID
		}
	}
	if j.Exported {
		left := candidates(namesake(j.ready))
		if i := olderSelf(j.ready, left, false); i >= 0 && overlap(j.ready, left[i]) >= renameOverlap {
			return left[i].ID
		}
	}
	return ""
}

// replacesOlderSelf keeps a corrected graph if only the name or the address has changed.
func (j *job) replacesOlderSelf(reporter Reporter) {
	if j.outcome = updated; keepsGraph(j.Recipe, j.stored) {
		j.ready = merge(j.Recipe, j.stored)
		warnOfLostEdit(reporter, j)
	} else {
		warnOfLoss(reporter, j)
	}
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
	if best < 0 && len(candidates) == 1 && wasPartOf(r, candidates[0]) {
		return 0
	}
	return best
}

// wasPartOf reports whether a stored recipe has all of another's steps and most of its other
// words, as one does that was read from a file of many before they could be told apart.
func wasPartOf(r, stored *graph.Recipe) bool {
	text := " " + strings.Join(words(stored), " ") + " "
	listed := words(&graph.Recipe{Ingredients: r.Ingredients})
	missing := slices.DeleteFunc(slices.Clone(listed), func(word string) bool { return strings.Contains(text, " "+word+" ") })
	return 2*len(missing) < len(listed) && len(r.Steps) > 0 && !slices.ContainsFunc(r.Steps, func(step string) bool {
		return !strings.Contains(text, strings.Join(words(&graph.Recipe{Steps: []string{step}}), " "))
	})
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
	return strings.FieldsFunc(strings.ToLower(strings.Join(lines, " ")), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) })
}
