// Package training trains the log-linear parser on labelled flow graphs, and
// measures any model against them.
//
//	var corpus training.Corpus
//	err := corpus.Read(file)
//	...
//	data, err := training.Train(ctx, &corpus, training.Options{})
package training

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/linear"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
)

// Corpus is a list of labelled recipes. Its zero value is empty.
type Corpus struct{ documents []*doc.Document }

// Read adds the recipes of a CoNLL-U file. After an error, which names the
// line, none has been added.
func (c *Corpus) Read(in io.Reader) error {
	documents, err := conllu.Read(in)
	c.documents = append(c.documents, documents...)
	return err
}

// Len returns the number of recipes.
func (c *Corpus) Len() int { return len(c.documents) }

// Method is a way to parse.
type Method string

// The methods. The last two are baselines, and find concepts as Paper does.
const (
	Rich        Method = "rich"         // the most accurate
	Paper       Method = "paper"        // the features of Maeta, Sasada and Mori (2015)
	ConceptTree Method = "concept-tree" // a tree, from the concepts without the words around them
	NextAction  Method = "next-action"  // each concept flows into the next action
)

// Methods lists every method, the best first.
func Methods() []Method { return []Method{Rich, Paper, ConceptTree, NextAction} }

var featureSets = map[Method]link.FeatureSet{
	Rich: link.Rich, Paper: link.Paper, ConceptTree: link.ConceptsOnly, NextAction: linear.ByRule,
}

// Options configures training. The zero value trains by the method [Rich].
type Options struct {
	Method Method
	Seed   uint64
	// Kinds is the taxonomy that [Rich] learns from; nil means the built-in one.
	Kinds *kinds.Taxonomy
}

// Train returns the content of a model file, for pipeline.Options.ModelFile.
// The same corpus and options give the same bytes on the same kind of processor.
func Train(ctx context.Context, corpus *Corpus, options Options) ([]byte, error) {
	features, known := featureSets[cmp.Or(options.Method, Rich)]
	if !known {
		return nil, fmt.Errorf("unknown method %q; want one of %v", options.Method, Methods())
	}
	return linear.Train(ctx, corpus.documents, features, cmp.Or(options.Kinds, kinds.Builtin()), options.Seed)
}
