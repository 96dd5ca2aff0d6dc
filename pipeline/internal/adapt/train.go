package adapt

import (
	"context"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// Annotation is what there is to learn from, all of it full or partial.
type Annotation struct {
	Documents []*doc.Document
	// The rest is for Japanese. Of WordsOf, only the division into words is learned.
	WordsOf []*doc.Document
	Gaps    []morph.Example
	Trees   []depend.Sentence
}

// Train corrects each stage of a model that the annotation speaks of.
func Train(ctx context.Context, base Base, a Annotation, seed uint64) (m *Model, err error) {
	m = &Model{Base: base}
	if base.IsJapanese() {
		m.Words, err = trainWords(ctx, a, seed)
	}
	if err == nil && len(a.Trees) > 0 {
		m.Syntax, err = depend.Adapt(ctx, a.Trees, seed)
	}
	if err == nil && len(a.Documents) > 0 {
		err = m.trainTags(ctx, a.Documents, seed)
	}
	if err == nil {
		err = m.trainArcs(ctx, a.Documents, seed)
	}
	return m, err
}

func (m *Model) trainTags(ctx context.Context, documents []*doc.Document, seed uint64) (err error) {
	probabilities := make([][]float32, len(documents))
	for i, d := range documents {
		if err := ctx.Err(); err != nil {
			return err
		}
		probabilities[i] = m.Base.TagProbabilities(d)
	}
	m.Tags, err = tag.TrainAdapter(ctx, documents, probabilities, seed)
	return err
}

func (m *Model) trainArcs(ctx context.Context, documents []*doc.Document, seed uint64) (err error) {
	var linked []*doc.Document
	var heads [][][]dag.Candidate
	for _, d := range documents {
		if err := ctx.Err(); err != nil {
			return err
		}
		if len(d.Arcs) > 0 {
			d = tag.Complete(d, m.TagProbabilities(d))
			linked, heads = append(linked, d), append(heads, m.Heads(d))
		}
	}
	if len(linked) > 0 {
		m.Arcs, err = link.TrainAdapter(ctx, linked, heads, seed)
	}
	return err
}
