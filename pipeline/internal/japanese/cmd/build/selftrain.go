//go:build corpus

package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// selfTrain returns a tagger that has also learnt from the steps of the real recipes that the first is sure of.
func selfTrain(ctx context.Context, first *tag.Tagger, documents []*doc.Document) (*tag.Tagger, error) {
	const sure, repeats, enough = 0.7, 2, 3
	recipes, err := realRecipes()
	if err != nil {
		return nil, err
	}
	examples, seen := slices.Repeat(documents, repeats), map[string]int{}
	for _, r := range recipes {
		for _, step := range r.Steps {
			d := segment.Japanese([]string{step}, morph.Segmenter{})
			first.Tag(d)
			trustList(d, r.Ingredients)
			// A step is worth its time only if it has a word that few before it had.
			news := slices.ContainsFunc(d.Words, func(w doc.Word) bool { return seen[w.Text] < enough })
			if !news || len(d.Concepts) == 0 || slices.ContainsFunc(d.Concepts, func(c doc.Concept) bool { return c.Confidence < sure }) {
				continue
			}
			for _, w := range d.Words {
				seen[w.Text]++
			}
			examples = append(examples, d)
		}
	}
	second, err := tag.TrainRich(ctx, examples, first.Lexicon, seed)
	if err != nil {
		return nil, err
	}
	second.Calibration, second.Vocabulary = first.Calibration, first.Vocabulary
	gold, err := load("concepts-dev.iob2", corpus.ReadIOB2)
	fmt.Printf("self-training on %d steps: concept F1 from raw text %.1f before, %.1f after\n",
		len(examples)-repeats*len(documents), conceptF1(first, gold), conceptF1(second, gold))
	return second, err
}

// trustList makes a sure food of each concept that the ingredient list names.
func trustList(d *doc.Document, lines []string) {
	for i, c := range d.Concepts {
		span := d.Span(c)
		name := string([]rune(d.Steps[0])[span.Start:span.End])
		if c.Type == graph.Food && slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, name+" ") }) {
			d.Concepts[i].Confidence = 1
		}
	}
}

func conceptF1(tagger *tag.Tagger, gold []*doc.Document) float64 {
	var table score.Table
	for _, g := range gold {
		d := segment.Japanese(g.Steps, morph.Segmenter{})
		tagger.Tag(d)
		if table.Add(g, d) != nil {
			return 0
		}
	}
	return table.Concepts.F1()
}
