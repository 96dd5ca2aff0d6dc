package model

import (
	_ "embed"
	"sync"

	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
)

//go:embed japanese.model
var japaneseFile []byte

var japanese = sync.OnceValues(func() (Model, error) { return Decode(japaneseFile) })

// Japanese returns the built-in model for Japanese, which is decoded on first use.
func Japanese() (Model, error) { return japanese() }

// JapaneseVersion names the built-in model for Japanese without decoding it.
func JapaneseVersion() string { return modelfile.Checksum(japaneseFile) }
