package collection

import (
	"context"
	"errors"
	"fmt"
	"hash/maphash"
	"iter"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// triage compares items with the store before anything is parsed.
type triage struct {
	*Collection
	reporter Reporter
	seeds    [2]maphash.Seed
	seen     map[digest]uint64   // a hash of the text of each id that has come up
	lookedUp map[digest]struct{} // origins
	// earlier holds, by origin or as a namesake, what the store had from those before this import.
	earlier map[string][]*graph.Recipe
}

// digest stands for an id or origin. An import keeps one for each recipe, in a third of the memory of a string.
type digest [2]uint64

func (t *triage) digest(text string) digest {
	return digest{maphash.String(t.seeds[0], text), maphash.String(t.seeds[1], text)}
}

func newTriage(c *Collection, reporter Reporter) *triage {
	return &triage{
		Collection: c, reporter: reporter, seeds: [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()},
		seen: map[digest]uint64{}, lookedUp: map[digest]struct{}{}, earlier: map[string][]*graph.Recipe{},
	}
}

func (t *triage) jobs(ctx context.Context, items iter.Seq[read.Item]) iter.Seq[*job] {
	return func(yield func(*job) bool) {
		var batch []*job
		size := 0
		flush := func() bool {
			if err := t.sort(ctx, batch); err != nil {
				yield(&job{fatal: err})
				return false
			}
			stopped := slices.ContainsFunc(batch, func(j *job) bool { return !yield(j) })
			batch, size = nil, 0
			return !stopped
		}
		for item := range items {
			j := t.admit(item)
			batch, size = append(batch, j), size+textSize(j.Recipe)
			const mostJobs, fullBatch = 256, 4 << 20
			if (len(batch) == mostJobs || size > fullBatch) && !flush() {
				return
			}
		}
		flush()
	}
}

func textSize(r *graph.Recipe) (size int) {
	if r != nil {
		for _, step := range r.Steps {
			size += len(step)
		}
	}
	return size
}

// admit gives the item a recipe with an id, or an error.
func (t *triage) admit(item read.Item) *job {
	j := &job{Item: item}
	if item.CoNLLU != nil {
		j.Recipe, j.Err = t.Labelled(&item)
	}
	if j.Err == nil && j.Recipe.ID == "" {
		j.Recipe.ID, j.derivedID = j.Recipe.DerivedID(), true
	}
	if j.Err == nil {
		j.Err = j.Recipe.Validate()
	}
	return j
}

func (t *triage) sort(ctx context.Context, batch []*job) error {
	jobs := slices.DeleteFunc(slices.Clone(batch), func(j *job) bool { return j.Err != nil })
	if len(jobs) == 0 {
		return nil
	}
	ids := make([]string, len(jobs))
	for i, j := range jobs {
		ids[i] = j.Recipe.ID
	}
	stored, err := readable(ctx, t.store, ids)
	if err != nil {
		return err
	}
	var newcomers []*job
	for i, j := range jobs {
		if t.compare(j, stored[i]); j.outcome == added && j.Recipe.Origin != "" {
			newcomers = append(newcomers, j)
		}
	}
	return t.lookUpOrigins(ctx, newcomers)
}

func (t *triage) compare(j *job, stored *graph.Recipe) {
	r := j.Recipe
	id, hash := t.digest(r.ID), maphash.String(t.seeds[0], r.DerivedID())
	before, again := t.seen[id]
	t.seen[id] = hash
	if j.again = again; !again {
		j.decide(stored, t.reporter)
		return
	}
	if j.decide(nil, t.reporter); before == hash && !r.Settled() {
		j.outcome = repeated
		return
	}
	j.outcome = updated
	t.reporter.Say(j.Place.String(), fmt.Sprintf("the id %.60q came up before; the later recipe is kept", r.ID))
}

// lookUpOrigins asks about each origin once, before anything from it is stored.
func (t *triage) lookUpOrigins(ctx context.Context, newcomers []*job) error {
	var origins []string
	for _, j := range newcomers {
		for _, origin := range j.origins() {
			if t.firstLook(origin) {
				origins = append(origins, origin)
			}
		}
	}
	if len(origins) > 0 {
		if err := t.gather(ctx, store.Filter{Origins: origins}, func(r *graph.Recipe) string { return r.Origin }); err != nil {
			return err
		}
	}
	for _, j := range newcomers {
		j.mayReplace = slices.ContainsFunc(j.origins(), func(origin string) bool { return len(t.earlier[origin]) > 0 })
		if j.mayReplace || !j.Exported {
			continue
		}
		// The export that it came in before may have had any name.
		key := namesake(j.Recipe)
		if t.firstLook(key) {
			err := t.gather(ctx, store.Filter{NameContains: j.Recipe.Name}, func(r *graph.Recipe) string {
				if r.Origin == "" || hasEditKey(r) || namesake(r) != key {
					return ""
				}
				return key
			})
			if err != nil {
				return err
			}
		}
		j.mayReplace = len(t.earlier[key]) > 0
	}
	return nil
}

func (t *triage) firstLook(key string) bool {
	_, known := t.lookedUp[t.digest(key)]
	t.lookedUp[t.digest(key)] = struct{}{}
	return !known
}

// gather keeps the stored recipes that pass a filter, each under its key if it has one.
func (t *triage) gather(ctx context.Context, filter store.Filter, keyOf func(*graph.Recipe) string) error {
	for r, err := range t.Recipes(ctx, filter) {
		if _, damaged := errors.AsType[*store.DamagedRecipeError](err); damaged {
			continue
		}
		if err != nil {
			return err
		}
		if key := keyOf(r); key != "" {
			r.Graph = graph.Flow{}
			t.earlier[key] = append(t.earlier[key], r)
		}
	}
	return nil
}

// vanished returns, by origin, the stored recipes that did not come up in this import.
func (t *triage) vanished() map[string][]*graph.Recipe {
	for origin, recipes := range t.earlier {
		t.earlier[origin] = slices.DeleteFunc(recipes, func(r *graph.Recipe) bool {
			_, seen := t.seen[t.digest(r.ID)]
			return seen
		})
	}
	return t.earlier
}
