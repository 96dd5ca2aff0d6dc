package codec

import (
	"bytes"

	"github.com/recipeflow/recipeflow/graph"
)

// Same reports whether two recipes would be stored alike.
func Same(a, b *graph.Recipe) bool { return bytes.Equal(Encode(a), Encode(b)) }
