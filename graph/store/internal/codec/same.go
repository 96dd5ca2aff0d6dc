package codec

import (
	"bytes"
	"reflect"

	"github.com/recipeflow/recipeflow/graph"
)

// Same reports whether two recipes are equal in all that is stored.
func Same(a, b *graph.Recipe) bool {
	first, second := Encode(a), Encode(b)
	if bytes.Equal(first, second) {
		return true
	}
	// The two zeros are equal, but their bits are not.
	a, _ = Decode(first)
	b, _ = Decode(second)
	return a != nil && reflect.DeepEqual(a, b)
}
