package relay

import (
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

var _ backEnd = (*Store)(nil)

// Put implements [store.Store].
func (s *Store) Put(ctx context.Context, recipes []*graph.Recipe) error {
	return s.use(ctx, func(b backEnd) error { return b.Put(ctx, recipes) })
}

// Replace implements [store.Store].
func (s *Store) Replace(ctx context.Context, replacements []store.Replacement) ([]bool, error) {
	return ask(ctx, s, backEnd.Replace, replacements)
}

// Get implements [store.Store].
func (s *Store) Get(ctx context.Context, ids []string) ([]*graph.Recipe, error) {
	return ask(ctx, s, backEnd.Get, ids)
}

// Delete implements [store.Store].
func (s *Store) Delete(ctx context.Context, id string) (bool, error) {
	return ask(ctx, s, backEnd.Delete, id)
}

// DeleteAll implements [store.Deleter].
func (s *Store) DeleteAll(ctx context.Context, deletions []store.Deletion) (int, error) {
	return ask(ctx, s, backEnd.DeleteAll, deletions)
}

// Search implements [store.Store].
func (s *Store) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	page, err := ask(ctx, s, backEnd.Search, query)
	if rebuilds := s.rebuilds.Load(); err == nil && rebuilds > 0 {
		page.Revision += fmt.Sprint("+", rebuilds) // A file that was made anew may count from the start again.
	}
	return page, err
}

// Similar implements [store.Store].
func (s *Store) Similar(ctx context.Context, query store.SimilarQuery) ([]store.Neighbor, error) {
	return ask(ctx, s, backEnd.Similar, query)
}

// Terms implements [store.Store].
func (s *Store) Terms(ctx context.Context, query store.TermQuery) ([]store.TermCount, error) {
	return ask(ctx, s, backEnd.Terms, query)
}

// Keywords implements [store.KeywordIndex].
func (s *Store) Keywords(ctx context.Context, query store.KeywordQuery) ([]store.KeywordCount, error) {
	return ask(ctx, s, backEnd.Keywords, query)
}

// Ping implements [store.Store].
func (s *Store) Ping(ctx context.Context) error {
	return s.use(ctx, func(b backEnd) error { return b.Ping(ctx) })
}

// Check has the store verify its file and its indexes.
func (s *Store) Check(ctx context.Context) error {
	return s.use(ctx, func(b backEnd) error { return b.Check(ctx) })
}

func ask[In, Out any](ctx context.Context, s *Store, method func(backEnd, context.Context, In) (Out, error), in In) (out Out, err error) {
	err = s.use(ctx, func(b backEnd) (err error) {
		out, err = method(b, ctx, in)
		return err
	})
	return out, err
}
