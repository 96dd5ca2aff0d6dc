//go:build corpus

package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// trainHeads measures the dependency parser on a fifth of GSD, with all and
// with a part of the other heads marked, and then trains it on the whole.
func trainHeads(ctx context.Context) error {
	sentences, err := load("gsd.conllu.gz", depend.Read)
	if err != nil {
		return err
	}
	rest, heldOut := learn.Split(sentences, 5, 0)
	for _, share := range []float64{0.1, 0.3, 1} {
		parser, err := depend.Train(ctx, partly(rest, share), seed)
		if err != nil {
			return err
		}
		right, all := 0, 0
		for _, s := range heldOut {
			for i, head := range parser.Parse(s.Words) {
				right, all = right+int(learn.Flag(head == s.Heads[i])), all+1
			}
		}
		fmt.Printf("%3.0f%% of heads marked: %.1f%% of held-out heads right\n", 100*share, 100*float64(right)/float64(all))
	}
	parser, err := depend.Train(ctx, sentences, seed)
	if err != nil {
		return err
	}
	return save("japanese/depend/heads.model", parser.Weights.Encode())
}

func partly(sentences []depend.Sentence, share float64) (thinned []depend.Sentence) {
	random := rand.New(rand.NewPCG(seed, 0))
	for _, s := range sentences {
		s.Heads = slices.Clone(s.Heads)
		for i := range s.Heads {
			if random.Float64() >= share {
				s.Heads[i] = depend.Unknown
			}
		}
		thinned = append(thinned, s)
	}
	return thinned
}
