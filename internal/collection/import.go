package collection

import (
	"context"
	"fmt"
	"iter"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/ordered"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// BatchSize is how many recipes are stored at a time. It fills a middle-sized
// segment of the embedded store, which then need not make the smallest ones.
const BatchSize = 1024

// Imported says what became of the recipes. Only what is in the store counts as added or updated.
type Imported struct{ Added, Updated, Unchanged, Failed int }

func (c Imported) String() string {
	return fmt.Sprintf("%d added, %d updated, %d unchanged, %d failed", c.Added, c.Updated, c.Unchanged, c.Failed)
}

type outcome int

const (
	added outcome = iota
	updated
	unchanged
	adopts   // unchanged, but for its origin or marks
	repeated // the same as one earlier in this import
)

// job is an item on its way into the store.
type job struct {
	read.Item
	outcome   outcome
	ready     *graph.Recipe // what to store, once it has a graph
	stored    *graph.Recipe // what ready is to replace
	derivedID bool          // it came without an id
	again     bool          // its id came up before in this import
	olderSelf string        // the id of the recipe that it is an edit of
	// mayReplace is set if stored recipes came from the same place, so that it may be an edit of one.
	mayReplace bool
	fatal      error
}

func (j *job) parse(parser *pipeline.Parser) {
	defer ordered.Catch(&j.Err)
	if j.Err == nil && j.fatal == nil && j.ready == nil && (j.outcome == added || j.outcome == updated) {
		j.ready, j.Err = parser.Parse(j.Recipe)
	}
}

// Import stores what was read. It parses only what is new or changed, so importing
// again is cheap and an interrupted import resumes.
//
// An error means that it could not go on; the counts hold even then.
func (c *Collection) Import(ctx context.Context, items iter.Seq[read.Item], reporter Reporter) (Imported, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	t := newTriage(c, reporter)
	w := &writer{Collection: c, reporter: reporter, faults: map[string]error{}}
	parse := func(j *job) *job {
		j.parse(c.parser)
		return j
	}
	for j := range ordered.Map(ctx, t.jobs(ctx, items), parse) {
		if err := w.take(ctx, j); err != nil {
			return w.counts, err
		}
	}
	if err := ctx.Err(); err != nil {
		return w.counts, err
	}
	if err := w.flush(ctx); err != nil {
		return w.counts, err
	}
	err := w.settleEdits(ctx, t.vanished())
	return w.counts, err
}

type writer struct {
	*Collection
	reporter Reporter
	counts   Imported
	batch    []*job
	// edits wait for the end, since a stored recipe is an older self only if it does not come up itself.
	edits  []*job
	faults map[string]error // by id, for repeats
	taken  int
}

func (w *writer) take(ctx context.Context, j *job) error {
	if j.fatal != nil {
		return j.fatal
	}
	if w.taken++; w.taken%64 == 0 {
		w.reporter.Count(w.taken)
	}
	if j.Err == nil && j.outcome == repeated {
		j.Err = w.faults[j.Recipe.ID]
	}
	switch {
	case j.Err != nil:
		w.fail(j, j.Err)
	case j.outcome == unchanged || j.outcome == repeated:
		w.counts.Unchanged++
	case j.mayReplace:
		w.edits = append(w.edits, j)
	default:
		delete(w.faults, j.Recipe.ID)
		if w.batch = append(w.batch, j); len(w.batch) == BatchSize {
			return w.flush(ctx)
		}
	}
	return nil
}

func (w *writer) fail(j *job, err error) {
	if j.Recipe != nil {
		w.faults[j.Recipe.ID] = err
	}
	w.counts.Failed++
	w.reporter.Fault(&j.Item, err)
}
