package profile

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"sync"

	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// emphasis says how much a feature of each family counts, for its rarity. A fit
// to "same dish" alone would have the name of the dish drown the process, so
// Yields and Suggests have a third of what it gives them.
var emphasis = [Families]float32{
	Does: 0.3, Says: 0.1, Uses: 0.35, Makes: 0.5, Handles: 0.35, Mentions: 0.45, Yields: 3, Suggests: 5,
	Undergoes: 0.2, GroupUndergoes: 0.7, StartsWith: 0.5, Takes: 0.9, Precedes: 0.3, Leads: 0.6, Subtree: 0.12, Lasts: 0.7, Heats: 0.45,
	Has: 0.15, HasKind: 1, HasStaple: 0.3,
}

const (
	weightScale = 64
	// revision must rise with any change to how features are made.
	revision = 1
)

// Weight is the square of the feature's value in a profile's vector.
func (k Key) Weight() uint32 { return 1 + uint32(emphasis[k.Family()]*weightScale*k.Rarity()) }

// Fingerprint changes whenever a graph's profile could, except by its kinds.
var Fingerprint = sync.OnceValue(func() string {
	knowledge := fmt.Append(slices.Clip(rarities), revision, emphasis, dishes(), skeleton.Levels, skeleton.Readings)
	return fmt.Sprintf("%.8x", sha256.Sum256(knowledge))
})
