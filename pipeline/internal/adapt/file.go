package adapt

import (
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// Kind marks this package's model files. The adapters use the features of
// packages tag and link, so a change to those needs a new number.
const Kind = "adapted.1"

// BaseSection holds the base model's own file, so that an adapted model stays
// the same when a later release has another built in.
const BaseSection = "base"

const settingsSection = "settings"

func (m *Model) tables() []learn.Table {
	tables := []learn.Table{
		{Name: "words", Classes: 2, Weights: &m.Words.Adapted, Optional: true},
		{Name: "syntax", Classes: 1, Weights: &m.Syntax.Weights, Optional: true},
	}
	if m.Tags != nil {
		tables = append(tables, learn.Table{Name: "tags", Classes: tag.Count, Weights: &m.Tags.Weights})
	}
	if m.Arcs != nil {
		tables = append(tables, learn.Table{Name: "heads", Classes: 1, Weights: &m.Arcs.Heads},
			learn.Table{Name: "labels", Classes: len(graph.ArcLabels()), Weights: &m.Arcs.Labels})
	}
	return tables
}

// Encode returns the model's file, given that of its base.
func (m *Model) Encode(base []byte) ([]byte, error) {
	f := &modelfile.File{Kind: Kind, Sections: learn.EncodeTables(m.tables())}
	f.Sections[BaseSection] = base
	if err := f.PutJSON(settingsSection, m); err != nil {
		return nil, err
	}
	return f.Encode(), nil
}

// Decode reads a file of this package's kind, given the model in its [BaseSection].
func Decode(f *modelfile.File, base Base) (*Model, error) {
	m := &Model{Base: base, version: f.Version}
	if err := f.JSON(settingsSection, m); err != nil {
		return nil, err
	}
	if m.Tags != nil && !m.Tags.Valid() {
		return nil, fmt.Errorf("%w: an answer has an unknown tag", modelfile.ErrDamaged)
	}
	if err := learn.DecodeTables(m.tables(), f.Sections); err != nil {
		return nil, fmt.Errorf("%w: %w", modelfile.ErrDamaged, err)
	}
	return m, nil
}
