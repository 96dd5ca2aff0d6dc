//go:build corpus

package main

import (
	"context"
	"fmt"
	"time"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/teacher"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

// compareKagome measures the built-in segmenter beside kagome.
func compareKagome(context.Context) error {
	gold, err := load("concepts-dev.iob2", corpus.ReadIOB2)
	if err != nil {
		return err
	}
	recipes, err := realRecipes()
	if err != nil {
		return err
	}
	start := time.Now()
	morph.Version()
	ours := time.Since(start)
	kagome, err := teacher.New()
	if err != nil {
		return err
	}
	fmt.Printf("loading: built-in %v, kagome %v\n", ours, time.Since(start)-ours)
	measure := func(name string, split func(text string) []doc.Word) {
		var sum score.Count
		for _, d := range gold {
			sum = plus(sum, morph.Compare(d, &doc.Document{Words: split(d.Steps[0])}))
		}
		start, characters := time.Now(), 0
		for _, r := range recipes {
			for _, step := range r.Steps {
				split(step)
				characters += len([]rune(step))
			}
		}
		fmt.Printf("%-14s word F1 %.1f, %.0f characters a second\n", name, sum.F1(), float64(characters)/time.Since(start).Seconds())
	}
	measure("built-in", func(text string) []doc.Word { return segment.Japanese([]string{text}, morph.Segmenter{}).Words })
	measure("kagome", func(text string) (words []doc.Word) {
		for _, u := range kagome.Units(text) {
			words = append(words, doc.Word{Text: u.Text})
		}
		return words
	})
	measure("kagome, recut", func(text string) (words []doc.Word) {
		for _, w := range kagome.Words(text) {
			words = append(words, doc.Word{Text: w.Text})
		}
		return words
	})
	return nil
}

func plus(a, b score.Count) score.Count {
	return score.Count{Right: a.Right + b.Right, Predicted: a.Predicted + b.Predicted, Gold: a.Gold + b.Gold}
}
