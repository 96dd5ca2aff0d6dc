//go:build corpus

package main

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/teacher"
)

// trainWords learns from GSD's words, from kagome's for the real recipes, and
// from kagome's for the corpus as the edges of its concepts correct them. Some
// text is respelt in kana too.
func trainWords(ctx context.Context) error {
	general, err := load("gsd.conllu.gz", depend.Read)
	if err != nil {
		return err
	}
	recipes, err := realRecipes()
	if err != nil {
		return err
	}
	labelled, err := corpus.Recipes()
	if err != nil {
		return err
	}
	kagome, err := teacher.New()
	if err != nil {
		return err
	}
	var sentences [][]morph.Word
	for _, s := range general {
		sentences = append(sentences, s.Words)
	}
	seen, random := map[string]bool{}, rand.New(rand.NewPCG(seed, 0))
	for _, r := range recipes {
		for _, line := range slices.Concat(r.Steps, r.Ingredients) {
			if !seen[line] {
				seen[line], sentences = true, append(sentences, kagome.Words(line))
				if len(seen)%2 == 0 {
					sentences = append(sentences, kagome.Respelled(line, random))
				}
			}
		}
	}
	var examples []morph.Example
	for _, words := range sentences {
		examples = append(examples, morph.FromWords(morph.Texts(words)))
	}
	for _, r := range labelled {
		for i, step := range r.Steps {
			words := kagome.Words(step)
			e := corrected(morph.FromWords(morph.Texts(words)), r.Edges(i))
			sentences, examples = append(sentences, words), append(examples, e, e, morph.FromWords(morph.Texts(kagome.Respelled(step, random))))
		}
	}
	data, err := morph.Train(ctx, kagome.Dictionary(), examples, sentences, seed)
	if err != nil {
		return err
	}
	return save("japanese/morph/words.model", data)
}

// corrected splits an example at some gaps. Where that is news, the gaps nearby are in doubt.
func corrected(e morph.Example, edges []int) morph.Example {
	const near = 2
	for _, edge := range edges {
		if e.Gaps[edge] == morph.Joined {
			clear(e.Gaps[max(edge-near, 0):min(edge+near+1, len(e.Gaps))])
		}
	}
	for _, edge := range edges {
		e.Gaps[edge] = morph.Split
	}
	return e
}
