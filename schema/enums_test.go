package schema

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/reading"
)

func names[E ~string](values []E) (names []string) {
	for _, value := range values {
		names = append(names, strings.ToUpper(string(value)))
	}
	return names
}

// The enums are bound as plain strings, so no compiler holds them to the Go constants.
func TestEnumsAgreeWithTheDomain(t *testing.T) {
	schema := load(t, "*.graphql")
	for enum, want := range map[string][]string{
		"ConceptType": names(graph.ConceptTypes()),
		"ArcLabel":    names(graph.ArcLabels()),
		"Modality":    names(graph.Modalities()),
		"Role":        names(reading.Roles()),
	} {
		var got []string
		for _, value := range schema.Types[enum].EnumValues {
			got = append(got, value.Name)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has %v, want %v", enum, got, want)
		}
	}
}
