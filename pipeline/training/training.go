// Package training trains and adapts parsers on fully or partly labelled flow
// graphs, chooses what is most worth labelling, and measures any model.
//
//	var corpus training.Corpus
//	err := corpus.Read(file)
//	...
//	data, err := training.Train(ctx, &corpus, training.Options{})
package training

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/adapt"
	"github.com/recipeflow/recipeflow/pipeline/internal/linear"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

// Method is a way to parse.
type Method string

// The methods. All but Adapt learn from the corpus alone. The last two are
// baselines, and find concepts as Paper does.
const (
	Adapt       Method = "adapt"        // corrections to another model, from as few answers as there are
	Rich        Method = "rich"         // the most accurate linear model
	Paper       Method = "paper"        // the features of Maeta, Sasada and Mori (2015)
	ConceptTree Method = "concept-tree" // a tree, from the concepts without the words around them
	NextAction  Method = "next-action"  // each concept flows into the next action
)

// Methods lists every method.
func Methods() []Method { return []Method{Adapt, Rich, Paper, ConceptTree, NextAction} }

var featureSets = map[Method]link.FeatureSet{
	Rich: link.Rich, Paper: link.Paper, ConceptTree: link.ConceptsOnly, NextAction: linear.ByRule,
}

// Options configures training. The zero value trains by the method that
// [Corpus.DefaultMethod] names.
type Options struct {
	Method Method
	Seed   uint64
	// Kinds is the taxonomy that [Rich] learns from; nil means the built-in one.
	Kinds *kinds.Taxonomy
	// ModelFile names the model that [Adapt] corrects; by default, the built-in
	// one. If it is adapted itself, its earlier corrections are replaced.
	ModelFile string
}

// DefaultMethod is [Adapt] for partial annotation with too few full recipes
// beside it to learn a language from, and otherwise [Rich].
func (c *Corpus) DefaultMethod() Method {
	const enough = 20
	if size := c.Size(); size.Full == 0 || size.Partial > 0 && size.Full < enough {
		return Adapt
	}
	return Rich
}

// Train returns the content of a model file, for pipeline.Options.ModelFile.
// The same corpus and options give the same bytes on the same kind of processor.
func Train(ctx context.Context, corpus *Corpus, options Options) ([]byte, error) {
	if size := corpus.Size(); size.Words+size.Boundaries+size.Dependencies == 0 {
		return nil, errors.New("no word is marked, so there is nothing to learn from")
	}
	method := cmp.Or(options.Method, corpus.DefaultMethod())
	annotation := adapt.Annotation{Gaps: corpus.gaps, Trees: corpus.trees}
	if method == Adapt {
		if _, err := loadModel(options.ModelFile, corpus.japanese()); err != nil {
			return nil, err
		}
		base, err := model.Content(options.ModelFile, corpus.japanese())
		if err != nil {
			return nil, err
		}
		annotation.Documents = corpus.documents
		return model.Adapt(ctx, base, annotation, options.Seed)
	}
	features, known := featureSets[method]
	if !known {
		return nil, fmt.Errorf("unknown method %q; want one of %v", options.Method, Methods())
	}
	data, err := linear.Train(ctx, corpus.documents, features, cmp.Or(options.Kinds, kinds.Builtin()), options.Seed)
	if err != nil || !corpus.japanese() {
		return data, err
	}
	// Words and their dependencies need more text than any corpus of recipes has, so those stages are always adapted.
	annotation.WordsOf = corpus.documents
	return model.Adapt(ctx, data, annotation, options.Seed)
}

func trainModel(ctx context.Context, corpus *Corpus, options Options) (model.Model, error) {
	data, err := Train(ctx, corpus, options)
	if err != nil {
		return nil, err
	}
	return model.Decode(data)
}
