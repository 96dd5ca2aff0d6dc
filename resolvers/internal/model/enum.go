package model

import (
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"github.com/recipeflow/recipeflow/graph"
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

// UnmarshalTimeUnit reads the enum TimeUnit.
func UnmarshalTimeUnit(value any) (TimeUnit, error) { return unmarshalEnum[TimeUnit](value) }

// MarshalTimeUnit writes the enum TimeUnit.
func MarshalTimeUnit(u TimeUnit) graphql.Marshaler { return graphql.MarshalString(string(u)) }

// UnmarshalTemperatureUnit reads the enum TemperatureUnit.
func UnmarshalTemperatureUnit(value any) (TemperatureUnit, error) {
	return unmarshalEnum[TemperatureUnit](value)
}

// MarshalTemperatureUnit writes the enum TemperatureUnit.
func MarshalTemperatureUnit(u TemperatureUnit) graphql.Marshaler {
	return graphql.MarshalString(string(u))
}
