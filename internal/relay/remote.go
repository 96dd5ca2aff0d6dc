package relay

import (
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

func (r *remote) Put(ctx context.Context, recipes []*graph.Recipe) error {
	_, err := r.call(ctx, "put", request{Recipes: toSlots(recipes)})
	return err
}

func (r *remote) Replace(ctx context.Context, replacements []store.Replacement) ([]bool, error) {
	out, err := r.call(ctx, "replace", request{Replacements: replacements})
	return out.Done, err
}

func (r *remote) Get(ctx context.Context, ids []string) ([]*graph.Recipe, error) {
	out, err := r.call(ctx, "get", request{IDs: ids})
	if err != nil {
		return nil, err
	}
	for _, s := range out.Recipes {
		r.reclassify(s.Recipe)
	}
	return fromSlots(out.Recipes), nil
}

func (r *remote) Delete(ctx context.Context, id string) (bool, error) {
	out, err := r.call(ctx, "delete", request{IDs: []string{id}})
	return out.Found, err
}

func (r *remote) DeleteAll(ctx context.Context, deletions []store.Deletion) (int, error) {
	out, err := r.call(ctx, "deleteAll", request{Deletions: deletions})
	return out.Deleted, err
}

func (r *remote) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	if (query.Pattern != nil || len(query.Filter.Keywords) > 0) && !r.sameKinds() {
		return nil, r.otherKinds()
	}
	out, err := r.call(ctx, "search", request{Search: query})
	if err != nil {
		return nil, err
	}
	for _, hit := range out.Page.Hits {
		r.reclassify(hit.Recipe)
	}
	return out.Page, nil
}

func (r *remote) Similar(ctx context.Context, query store.SimilarQuery) ([]store.Neighbor, error) {
	if !r.sameKinds() {
		return nil, r.otherKinds()
	}
	out, err := r.call(ctx, "similar", request{Similar: query})
	return out.Neighbors, err
}

func (r *remote) Terms(ctx context.Context, query store.TermQuery) ([]store.TermCount, error) {
	if !r.sameKinds() {
		return nil, r.otherKinds()
	}
	out, err := r.call(ctx, "terms", request{Terms: query})
	return out.Terms, err
}

func (r *remote) Keywords(ctx context.Context, query store.KeywordQuery) ([]store.KeywordCount, error) {
	if !r.sameKinds() {
		return nil, r.otherKinds()
	}
	out, err := r.call(ctx, "keywords", request{Keywords: query})
	return out.Keywords, err
}

func (r *remote) Ping(ctx context.Context) error    { return r.order(ctx, "ping") }
func (r *remote) Check(ctx context.Context) error   { return r.order(ctx, "check") }
func (r *remote) Rebuild(ctx context.Context) error { return r.order(ctx, "rebuild") }

func (r *remote) order(ctx context.Context, name string) error {
	_, err := r.call(ctx, name, request{})
	return err
}

func (r *remote) sameKinds() bool { return r.holder.Kinds == r.kinds.Fingerprint() }

// reclassify gives a recipe the kinds that it would have if this process held the store.
func (r *remote) reclassify(recipe *graph.Recipe) {
	if recipe == nil || r.sameKinds() {
		return
	}
	for i := range recipe.Graph.Concepts {
		c := &recipe.Graph.Concepts[i]
		c.Kinds = r.kinds.Classify(c)
	}
}

// otherKinds refuses what only an index by this process's kinds could answer.
func (r *remote) otherKinds() error {
	theirs := "the built-in kinds"
	if r.holder.KindsFile != "" {
		theirs = r.holder.KindsFile + " as it was then"
	}
	return fmt.Errorf("%s has the store, and indexed it by other kinds than this command's: %s, in version %s; start it again with the same --kinds and version",
		r.holder, theirs, r.holder.Version)
}
