// Package resolvers answers the GraphQL schema from a store and a parser. It
// sets no limit on a request but the size of a page: that is for a server to do.
package resolvers

//go:generate go tool gqlgen generate

import (
	"github.com/99designs/gqlgen/graphql"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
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
	recipes := collection.New(collection.Options{Store: options.Store, Parser: options.Parser, Kinds: options.Kinds})
	return generated.NewExecutableSchema(generated.Config{Resolvers: root{&resolver{recipes}}})
}

// resolver only translates between GraphQL and the collection.
type resolver struct{ recipes *collection.Collection }

// root gives the resolver of each type that has fields which its model cannot answer.
type root struct{ r *resolver }

func (t root) Query() generated.QueryResolver                   { return t.r }
func (t root) Mutation() generated.MutationResolver             { return t.r }
func (t root) Recipe() generated.RecipeResolver                 { return t.r }
func (t root) Neighbor() generated.NeighborResolver             { return neighborResolver{} }
func (t root) Comparison() generated.ComparisonResolver         { return comparisonResolver{} }
func (t root) Analysis() generated.AnalysisResolver             { return analysisResolver{} }
func (t root) Process() generated.ProcessResolver               { return processResolver{t.r} }
func (t root) DuplicateGroup() generated.DuplicateGroupResolver { return groupResolver{t.r} }

func (r *resolver) view(recipe *graph.Recipe) model.Recipe {
	return model.NewRecipe(recipe, r.recipes.Taxonomy())
}

// one and many give the views of what the collection returned.
func (r *resolver) one(recipe *graph.Recipe, err error) (*model.Recipe, error) {
	if err != nil || recipe == nil {
		return nil, err
	}
	return new(r.view(recipe)), nil
}

func (r *resolver) many(recipes []*graph.Recipe, err error) (views []model.Recipe, _ error) {
	if err != nil {
		return nil, err
	}
	for _, recipe := range recipes {
		views = append(views, r.view(recipe))
	}
	return views, nil
}

// valueOf reads an optional argument.
func valueOf[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}
