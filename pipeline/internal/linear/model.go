package linear

import (
	"errors"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// Kind marks this package's model files. Weights are keyed by hashes of
// features, so any change to the features needs a new number.
const Kind = "linear.2"

const settingsSection = "settings"

// Model tags and links. It is safe for concurrent use.
type Model struct {
	Tagger *tag.Tagger
	Linker *link.Linker // nil in the baseline that links by Rule
	Rule   link.Rule

	Japanese bool `json:",omitempty"`

	version string
}

// IsJapanese reports whether the model is for Japanese rather than English.
func (m *Model) IsJapanese() bool { return m.Japanese }

// Segment splits steps into words.
func (m *Model) Segment(steps []string) *doc.Document {
	if m.Japanese {
		return segment.Japanese(steps, morph.Segmenter{})
	}
	return segment.English(steps)
}

// Tag replaces the document's concepts.
func (m *Model) Tag(d *doc.Document) { m.Tagger.Tag(d) }

// Link replaces the document's arcs.
func (m *Model) Link(d *doc.Document) {
	if m.Linker == nil {
		m.Rule.Link(d)
		return
	}
	m.Linker.Link(d)
}

// Version names the model's file by its content.
func (m *Model) Version() string { return m.version }

func (m *Model) tables() []learn.Table {
	tables := []learn.Table{
		{Name: "tags", Classes: tag.Count, Weights: &m.Tagger.Weights},
	}
	if m.Linker != nil {
		tables = append(tables, learn.Table{Name: "labels", Classes: len(graph.ArcLabels()), Weights: &m.Linker.Labels})
		if m.Linker.Features == link.Rich {
			tables = append(tables, learn.Table{Name: "heads", Classes: 1, Weights: &m.Linker.Heads},
				learn.Table{Name: "state", Classes: 1, Weights: &m.Linker.State})
		}
	}
	return tables
}

// Encode returns the content of the model's file.
func (m *Model) Encode() ([]byte, error) {
	f := &modelfile.File{Kind: Kind, Sections: learn.EncodeTables(m.tables())}
	if err := f.PutJSON(settingsSection, m); err != nil {
		return nil, err
	}
	return f.Encode(), nil
}

// Decode reads a file of this package's kind.
func Decode(f *modelfile.File) (*Model, error) {
	m := &Model{version: f.Version}
	err := f.JSON(settingsSection, m)
	if err != nil {
		return nil, err
	}
	if err = m.check(); err != nil {
		return nil, fmt.Errorf("%w: %w", modelfile.ErrDamaged, err)
	}
	if err := learn.DecodeTables(m.tables(), f.Sections); err != nil {
		return nil, fmt.Errorf("%w: %w", modelfile.ErrDamaged, err)
	}
	return m, nil
}

func (m *Model) check() error {
	if m.Tagger == nil {
		return errors.New("it has no tagger")
	}
	for _, label := range m.Rule {
		if !slices.Contains(graph.ArcLabels(), label) {
			return fmt.Errorf("unknown label %.20q", label)
		}
	}
	if m.Linker != nil {
		return m.Linker.Check()
	}
	return nil
}
