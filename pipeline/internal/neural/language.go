package neural

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

// IsJapanese is false: the network knows only English.
func (*Model) IsJapanese() bool { return false }

// Segment splits steps into English words.
func (*Model) Segment(steps []string) *doc.Document { return segment.English(steps) }
