package pipeline

import (
	"cmp"
	"fmt"
	"io"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/language"
)

// WriteCoNLLU parses a recipe's steps and writes them as one block of CoNLL-U.
// It is the model's own labelling, in the conventions of the flow graph corpus,
// without what [Parser.Parse] adds from the ingredients and the taxonomy. It
// refuses the recipes that Parse refuses, and then writes nothing.
func (p *Parser) WriteCoNLLU(w io.Writer, r *graph.Recipe) error {
	recipe, err := admit(r)
	if err != nil {
		return err
	}
	m, err := p.modelFor(isJapanese(recipe))
	if err != nil {
		return err
	}
	d := m.Segment(recipe.Steps)
	d.ID = recipe.ID
	m.Tag(d)
	m.Link(d)
	return conllu.Write(w, d)
}

// RelinkCoNLLU copies a CoNLL-U file with its arcs estimated anew, and its
// concepts too unless givenConcepts is set. Words, sentences and steps stay as
// they are. A fault in the input names its line, and nothing is written.
func (p *Parser) RelinkCoNLLU(w io.Writer, in io.Reader, givenConcepts bool) error {
	documents, err := conllu.Read(in)
	if err != nil {
		return err
	}
	for _, d := range documents {
		m, err := p.modelFor(d.Japanese())
		if err != nil {
			return err
		}
		d = d.Bare()
		if !givenConcepts {
			d.Concepts = nil
			m.Tag(d)
		}
		m.Link(d)
		if err := conllu.Write(w, d); err != nil {
			return err
		}
	}
	return nil
}

// ReadCoNLLU returns the graphs of a CoNLL-U file as they are labelled, with
// ParsedBy set to [graph.Labelled]. A block's "# id" is its id and its name.
//
// A block that is only partly annotated gives a recipe without a graph, whose
// Marks are the marked concepts.
//
// Slips are mended, so that every recipe is valid: an arc that repeats a pair
// or closes a cycle is dropped, and each root but the last joins the last by an
// incidental arc of confidence 0.
func (p *Parser) ReadCoNLLU(in io.Reader) ([]*graph.Recipe, error) {
	documents, err := conllu.Read(in)
	if err != nil {
		return nil, err
	}
	recipes := make([]*graph.Recipe, len(documents))
	for i, d := range documents {
		r := &graph.Recipe{Name: d.ID, Steps: d.Steps, ParsedBy: graph.Labelled}
		r.ID, r.Language = cmp.Or(d.ID, r.DerivedID()), language.Detect(r)
		if d.Partial() {
			r.ParsedBy = ""
			for _, c := range d.Concepts {
				r.Marks = append(r.Marks, graph.Mark{Span: d.Span(c), Type: c.Type})
			}
		} else {
			r.Graph = graph.Flow{Concepts: p.concepts(r, d), Arcs: dag.Repair(len(d.Concepts), d.Arcs)}
		}
		if err := r.Validate(); err != nil {
			return nil, fmt.Errorf("recipe %d: %w", i+1, err)
		}
		recipes[i] = r
	}
	return recipes, nil
}
