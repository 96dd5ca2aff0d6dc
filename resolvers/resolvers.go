// Package resolvers answers the GraphQL schema from a store and a parser. It
// sets no limit on a request but the size of a page: that is for a server to do.
package resolvers

//go:generate go tool gqlgen generate

import (
	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler/lru"
	"golang.org/x/sync/semaphore"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/resolvers/internal/generated"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

// Options holds what the resolvers work with.
type Options struct {
	Store store.Store
	// Parser serves parse and putRecipes, which fail if it is nil.
	Parser *pipeline.Parser
	// Kinds is the taxonomy of the store and the parser; if nil, the built-in one.
	Kinds *kinds.Taxonomy
}

// NewSchema returns the schema for a gqlgen handler or executor, whose error
// presenter should be [PresentError].
func NewSchema(options Options) graphql.ExecutableSchema {
	r := &resolver{store: options.Store, parser: options.Parser, taxonomy: options.Kinds}
	r.reading, r.grouping = semaphore.NewWeighted(readingAtOnce), semaphore.NewWeighted(groupingAtOnce)
	r.answers = lru.New[any](rememberedAnswers)
	if r.taxonomy == nil {
		r.taxonomy = kinds.Builtin()
	}
	return generated.NewExecutableSchema(generated.Config{Resolvers: root{r}})
}

type resolver struct {
	store    store.Store
	parser   *pipeline.Parser
	taxonomy *kinds.Taxonomy
	answers  *lru.LRU[any] // see [remember]
	// These bound the work that takes the most memory.
	reading, grouping *semaphore.Weighted
}

// root gives the resolver of each type that has fields which its model cannot answer.
type root struct{ r *resolver }

func (t root) Query() generated.QueryResolver                   { return t.r }
func (t root) Mutation() generated.MutationResolver             { return t.r }
func (t root) Recipe() generated.RecipeResolver                 { return t.r }
func (t root) Neighbor() generated.NeighborResolver             { return neighborResolver{} }
func (t root) Comparison() generated.ComparisonResolver         { return comparisonResolver{} }
func (t root) Analysis() generated.AnalysisResolver             { return analysisResolver{t.r} }
func (t root) Process() generated.ProcessResolver               { return processResolver{t.r} }
func (t root) DuplicateGroup() generated.DuplicateGroupResolver { return groupResolver{t.r} }

func (r *resolver) view(recipe *graph.Recipe) model.Recipe {
	return model.NewRecipe(recipe, r.taxonomy)
}

// valueOf reads an optional argument.
func valueOf[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}
