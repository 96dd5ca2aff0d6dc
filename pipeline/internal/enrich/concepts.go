package enrich

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Concepts returns the document's concepts as they are labelled, with their terms and kinds.
func Concepts(d *doc.Document, recipe *graph.Recipe, taxonomy *kinds.Taxonomy) []graph.Concept {
	concepts := make([]graph.Concept, len(d.Concepts))
	step, line := -1, []rune(nil)
	for i, c := range d.Concepts {
		span := d.Span(c)
		if span.Index != step {
			step, line = span.Index, []rune(recipe.Steps[span.Index])
		}
		concepts[i] = newConcept(taxonomy, c.Type, line, span, c.Confidence)
	}
	return concepts
}

func newConcept(taxonomy *kinds.Taxonomy, typ graph.ConceptType, line []rune, span graph.Span, confidence float64) graph.Concept {
	c := graph.Concept{
		Type: typ, Text: string(line[span.Start:span.End]), Modality: graph.Required, Span: span, Confidence: confidence,
	}
	c.Term = taxonomy.Term(typ, c.Text)
	c.Kinds = taxonomy.Classify(&c)
	return c
}
