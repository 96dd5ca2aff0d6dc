package model

import (
	_ "embed"
	"sync"
)

//go:embed english.model
var englishFile []byte

var english = sync.OnceValues(func() (Model, error) { return Decode(englishFile) })

// English returns the built-in model for English, which is decoded on first use.
func English() (Model, error) { return english() }
