package model

import (
	"context"
	"fmt"
	"os"

	"github.com/recipeflow/recipeflow/pipeline/internal/adapt"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
)

// Adapt returns the file of a model that corrects the one in another file. An
// adapted model is adapted anew from its own base, so corrections never pile up.
func Adapt(ctx context.Context, data []byte, annotation adapt.Annotation, seed uint64) ([]byte, error) {
	f, err := modelfile.Decode(data)
	if err != nil {
		return nil, err
	}
	if f.Kind == adapt.Kind {
		data = f.Sections[adapt.BaseSection]
	}
	base, err := decodeBase(data)
	if err != nil {
		return nil, err
	}
	m, err := adapt.Train(ctx, base, annotation, seed)
	if err != nil {
		return nil, err
	}
	return m.Encode(data)
}

func decodeAdapted(f *modelfile.File) (Model, error) {
	base, err := decodeBase(f.Sections[adapt.BaseSection])
	if err != nil {
		return nil, fmt.Errorf("%w: its base: %w", modelfile.ErrDamaged, err)
	}
	m, err := adapt.Decode(f, base)
	if err != nil {
		return nil, err
	}
	return m, nil
}

func decodeBase(data []byte) (Model, error) {
	f, err := modelfile.Decode(data)
	if err != nil {
		return nil, err
	}
	return decodeFile(f)
}

// Content returns the bytes of a model's file or, if path is empty, of a built-in one's.
func Content(path string, japanese bool) ([]byte, error) {
	switch {
	case path != "":
		return os.ReadFile(path)
	case japanese:
		return japaneseFile, nil
	}
	return englishFile, nil
}
