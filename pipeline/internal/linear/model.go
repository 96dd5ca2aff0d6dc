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

const settingsSection, wordsSection = "settings", "words"

// Model tags and links. It is safe for concurrent use.
type Model struct {
	Tagger *tag.Tagger
	Linker *link.Linker // nil in the baseline that links by Rule
	Rule   link.Rule

	Japanese bool            `json:",omitempty"`
	Words    morph.Segmenter `json:"-"`

	version string
}

// IsJapanese reports whether the model is for Japanese rather than English.
func (m *Model) IsJapanese() bool { return m.Japanese }

// Segment splits steps into words.
func (m *Model) Segment(steps []string) *doc.Document {
	if m.Japanese {
		return segment.Japanese(steps, m.Words)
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

// table is a section that holds weights.
type table struct {
	name    string
	classes int
	weights **learn.Weights
}

func (m *Model) tables() []table {
	tables := []table{{"tags", tag.Count, &m.Tagger.Weights}}
	if m.Linker != nil {
		tables = append(tables, table{"labels", len(graph.ArcLabels()), &m.Linker.Labels})
		if m.Linker.Features == link.Rich {
			tables = append(tables, table{"heads", 1, &m.Linker.Heads}, table{"state", 1, &m.Linker.State})
		}
	}
	return tables
}

// Encode returns the content of the model's file.
func (m *Model) Encode() ([]byte, error) {
	f := &modelfile.File{Kind: Kind, Sections: map[string][]byte{}}
	if m.Words.Adapted != nil {
		f.Sections[wordsSection] = m.Words.Adapted.Encode()
	}
	for _, t := range m.tables() {
		f.Sections[t.name] = (*t.weights).Encode()
	}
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
	tables := m.tables()
	if f.Sections[wordsSection] != nil {
		tables = append(tables, table{wordsSection, 2, &m.Words.Adapted})
	}
	for _, t := range tables {
		if *t.weights, err = learn.Decode(f.Sections[t.name], t.classes); err != nil {
			return nil, fmt.Errorf("%w: section %q: %w", modelfile.ErrDamaged, t.name, err)
		}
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
