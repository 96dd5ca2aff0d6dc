package morph

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"sync"

	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
)

// kind needs a new number whenever the features change.
const kind = "words.1"

// Model is a dictionary, with the weights for gaps and for classes.
type Model struct {
	dictionary    *dictionary
	gaps, classes *learn.Weights
	version       string
}

//go:embed words.model
var builtinFile []byte

var builtin = sync.OnceValue(func() *Model {
	m, err := decode(builtinFile)
	if err != nil {
		panic(fmt.Sprintf("morph: the built-in model is broken: %v", err))
	}
	return m
})

// Version names the built-in model by its content.
func Version() string { return builtin().version }

func decode(data []byte) (*Model, error) {
	f, err := modelfile.Decode(data)
	if err != nil {
		return nil, err
	}
	if f.Kind != kind {
		return nil, fmt.Errorf("its kind is %.40q, not %q", f.Kind, kind)
	}
	m := &Model{version: f.Version}
	var faults [3]error
	m.dictionary, faults[0] = decodeDictionary(f.Sections["dictionary"])
	m.gaps, faults[1] = learn.Decode(f.Sections["gaps"], 2)
	m.classes, faults[2] = learn.Decode(f.Sections["classes"], classCount)
	return m, errors.Join(faults[:]...)
}

// Train returns the content of the built-in model's file.
func Train(ctx context.Context, words map[string]Classes, examples []Example, sentences [][]Word, seed uint64) ([]byte, error) {
	entries := encodeDictionary(words)
	dictionary, err := decodeDictionary(entries)
	if err != nil {
		return nil, err
	}
	m := &Model{dictionary: dictionary}
	gaps, err := m.trainGaps(ctx, examples, gapSchedule, seed)
	if err != nil {
		return nil, err
	}
	classes, err := m.trainClasses(ctx, sentences, seed)
	if err != nil {
		return nil, err
	}
	sections := map[string][]byte{"dictionary": entries, "gaps": gaps.Encode(), "classes": classes.Encode()}
	return (&modelfile.File{Kind: kind, Sections: sections}).Encode(), nil
}
