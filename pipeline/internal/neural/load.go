package neural

import (
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// CalibrationSection names the section of a model file that holds a [Calibration] as JSON.
const CalibrationSection = "calibration"

type settings struct {
	Types, Labels         []string // by their names in the corpus
	Vocabulary, StopWords []string
	// Sizes of the network.
	Embedding, Width, PairWidth, Depth int
}

// New returns the model that a file holds.
func New(file *modelfile.File) (*Model, error) {
	m := &Model{version: file.Version, stopWords: map[string]bool{}}
	var s settings
	if err := file.JSON("settings", &s); err != nil {
		return nil, err
	}
	if err := file.JSON(CalibrationSection, &m.calibration); err != nil {
		return nil, err
	}
	if err := m.name(&s); err != nil {
		return nil, err
	}
	// The kernels write 64 numbers at a time, and one layer's output is the next one's input.
	const largest = 4096
	for _, size := range []int{s.Embedding * 64, s.Width, 2 * s.PairWidth, s.Depth * 64} {
		if size <= 0 || size%64 != 0 || max(s.Embedding, s.Width, s.PairWidth, s.Depth) > largest {
			return nil, fmt.Errorf("%w: its layers have sizes that cannot be run", modelfile.ErrDamaged)
		}
	}
	t := tensors{file: file}
	m.encoder = encoder{
		rows:       make(map[string]int, len(s.Vocabulary)),
		embeddings: t.matrix("embeddings", len(s.Vocabulary), s.Embedding),
		opens:      t.matrix("opens", 3, s.Embedding),
		widen:      t.linear("widen", s.Width, s.Embedding),
		context:    t.context("context", s.Depth, s.Width),
	}
	for row, entry := range s.Vocabulary {
		m.encoder.rows[entry] = row
	}
	m.tagger = t.linear("tagger", tag.Count, s.Width)
	m.linker = linker{
		span:            t.linear("linker.span", s.Width, 2*s.Width),
		conceptFeatures: t.tables("linker.concept_features", conceptFeatureSizes[:], s.Width),
		context:         t.context("linker.context", s.Depth, s.Width),
		roles:           t.linear("linker.roles", 4*s.PairWidth, s.Width),
		pairFeatures:    t.tables("linker.pair_features", pairFeatureSizes[:], s.PairWidth),
		pair:            t.matrix("linker.pair.weight", 2, s.PairWidth),
		pairBias:        t.matrix("linker.pair.bias", 1, 2).Data,
		root:            t.linear("linker.root", 1, s.Width),
		labelTail:       t.linear("linker.label_tail", 2*s.PairWidth, s.Width),
		labelHead:       t.linear("linker.label_head", 2*s.PairWidth, s.Width),
		labelFeatures:   t.tables("linker.label_features", pairFeatureSizes[:], 2*s.PairWidth),
		label:           t.linear("linker.label", len(m.labels), 2*s.PairWidth),
	}
	if t.err != nil {
		return nil, t.err
	}
	return m, nil
}

// name takes the network's numbering of types and labels, and its stop words.
func (m *Model) name(s *settings) error {
	m.types, m.labels = map[graph.ConceptType]int{}, make([]graph.ArcLabel, len(s.Labels))
	if len(s.Types) != typeCount || len(s.Labels) != len(graph.ArcLabels()) {
		return fmt.Errorf("%w: it has %d concept types and %d arc labels", modelfile.ErrDamaged, len(s.Types), len(s.Labels))
	}
	for _, t := range graph.ConceptTypes() {
		if m.types[t] = slices.Index(s.Types, conllu.TypeName(t)); m.types[t] < 0 {
			return fmt.Errorf("%w: it lacks the concept type %s", modelfile.ErrDamaged, t)
		}
	}
	for _, label := range graph.ArcLabels() {
		at := slices.Index(s.Labels, conllu.LabelName(label))
		if at < 0 {
			return fmt.Errorf("%w: it lacks the arc label %s", modelfile.ErrDamaged, label)
		}
		m.labels[at] = label
	}
	for _, word := range s.StopWords {
		m.stopWords[word] = true
	}
	return nil
}
