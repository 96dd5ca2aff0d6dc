package model

import (
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// unmarshalEnum mends the letter case, which the validator ignores in a variable.
func unmarshalEnum[E ~string](value any) (E, error) {
	text, err := graphql.UnmarshalString(value)
	return E(strings.ToUpper(text)), err
}

// UnmarshalKindType reads the enum KindType.
func UnmarshalKindType(value any) (graph.ConceptType, error) {
	return unmarshalEnum[graph.ConceptType](value)
}

// MarshalKindType writes the enum KindType.
func MarshalKindType(t graph.ConceptType) graphql.Marshaler { return graphql.MarshalString(string(t)) }

// UnmarshalAspect reads the enum Aspect.
func UnmarshalAspect(value any) (similar.Aspect, error) { return unmarshalEnum[similar.Aspect](value) }

// MarshalAspect writes the enum Aspect.
func MarshalAspect(a similar.Aspect) graphql.Marshaler { return graphql.MarshalString(string(a)) }

// UnmarshalActionGrouping reads the enum ActionGrouping.
func UnmarshalActionGrouping(value any) (aggregate.Grouping, error) {
	return unmarshalEnum[aggregate.Grouping](value)
}

// MarshalActionGrouping writes the enum ActionGrouping.
func MarshalActionGrouping(g aggregate.Grouping) graphql.Marshaler {
	return graphql.MarshalString(string(g))
}

// UnmarshalTimeUnit reads the enum TimeUnit.
func UnmarshalTimeUnit(value any) (collection.TimeUnit, error) {
	return unmarshalEnum[collection.TimeUnit](value)
}

// MarshalTimeUnit writes the enum TimeUnit.
func MarshalTimeUnit(u collection.TimeUnit) graphql.Marshaler {
	return graphql.MarshalString(string(u))
}

// UnmarshalTemperatureUnit reads the enum TemperatureUnit.
func UnmarshalTemperatureUnit(value any) (collection.TemperatureUnit, error) {
	return unmarshalEnum[collection.TemperatureUnit](value)
}

// MarshalTemperatureUnit writes the enum TemperatureUnit.
func MarshalTemperatureUnit(u collection.TemperatureUnit) graphql.Marshaler {
	return graphql.MarshalString(string(u))
}
