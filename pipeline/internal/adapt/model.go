// Package adapt corrects any model with a small one on top, which is trained
// on a few answers. The base model's corpus is not needed, nor its trainer.
package adapt

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// Base is a model that tells what it weighed, as well as what it chose.
type Base interface {
	// IsJapanese reports whether the model is for Japanese rather than English.
	IsJapanese() bool
	// Segment splits steps into sentences and words.
	Segment(steps []string) *doc.Document
	// Tag replaces the concepts of a document that has words.
	Tag(*doc.Document)
	// Link replaces the arcs of a document that has concepts, whoever found
	// them. The result is acyclic, has one root and joins no pair twice.
	Link(*doc.Document)
	// TagProbabilities returns each word's distribution, as package tag numbers the tags.
	TagProbabilities(*doc.Document) []float32
	// Heads returns the heads that each concept may have, each with its likeliest label.
	Heads(*doc.Document) [][]dag.Candidate
	// Knows reports whether the model has learned anything of a word.
	Knows(word string) bool
}

// Model is a base model with its corrections. It is safe for concurrent use.
type Model struct {
	Base `json:"-"`
	// A stage that no answer spoke of has no adapter.
	Tags *tag.Adapter
	Arcs *link.Adapter
	// Words and Syntax are for Japanese, and hold no weights unless they were adapted.
	Words  morph.Segmenter `json:"-"`
	Syntax depend.Parser   `json:"-"`

	version string
}

// Version names the model's file by its content.
func (m *Model) Version() string { return m.version }

// Segment splits steps into sentences and words.
func (m *Model) Segment(steps []string) *doc.Document {
	if m.Words.Adapted != nil {
		return segment.Japanese(steps, m.Words)
	}
	return m.Base.Segment(steps)
}

// Knows reports whether the base model or an answer has a word.
func (m *Model) Knows(word string) bool {
	return m.Base.Knows(word) || m.Tags != nil && m.Tags.Vocabulary.Has(word)
}

// TagProbabilities returns each word's corrected distribution.
func (m *Model) TagProbabilities(d *doc.Document) []float32 {
	probabilities := m.Base.TagProbabilities(d)
	if m.Tags != nil {
		m.Tags.Correct(d, probabilities)
	}
	return probabilities
}

// Heads returns each concept's corrected candidates.
func (m *Model) Heads(d *doc.Document) [][]dag.Candidate {
	d.Syntax = m.Syntax.Weights
	heads := m.Base.Heads(d)
	if m.Arcs != nil {
		m.Arcs.Correct(d, heads)
	}
	return heads
}

// Tag replaces the document's concepts. One that the base model finds too
// keeps its calibrated confidence, unless it was answered.
func (m *Model) Tag(d *doc.Document) {
	if m.Base.Tag(d); m.Tags == nil {
		return
	}
	calibrated := map[doc.Concept]float64{}
	for _, c := range d.Concepts {
		calibrated[doc.Concept{Start: c.Start, End: c.End, Type: c.Type}] = c.Confidence
	}
	d.Concepts = tag.Concepts(d.Words, m.TagProbabilities(d))
	for i, c := range d.Concepts {
		if confidence, same := calibrated[doc.Concept{Start: c.Start, End: c.End, Type: c.Type}]; same && c.Confidence < 1 {
			d.Concepts[i].Confidence = confidence
		}
	}
}

// Link replaces the document's arcs. A concept whose head is the base model's
// keeps that model's further arcs and its confidences, unless it was answered.
func (m *Model) Link(d *doc.Document) {
	d.Syntax = m.Syntax.Weights
	if m.Base.Link(d); m.Arcs == nil || len(d.Concepts) < 2 {
		return
	}
	own := make([][]dag.Candidate, len(d.Concepts))
	for _, arc := range d.Arcs {
		own[arc.Source] = append(own[arc.Source], dag.Candidate{Head: arc.Target, Label: arc.Label, Probability: arc.Confidence})
	}
	heads := m.Base.Heads(d)
	further := m.Arcs.Correct(d, heads)
	tree := dag.Tree(heads)
	for i, arc := range tree {
		at := slices.IndexFunc(own[arc.Source], func(c dag.Candidate) bool { return c.Head == arc.Target })
		if at >= 0 && further[arc.Source] == nil {
			further[arc.Source], tree[i].Confidence = own[arc.Source], own[arc.Source][at].Probability
		}
	}
	d.Arcs = addAll(tree, further)
}

func addAll(tree []graph.Arc, further [][]dag.Candidate) []graph.Arc {
	const flat = 1e-12
	return dag.AddArcs(tree, further, dag.Penalty{Lambda: flat, Xi: flat * flat})
}
