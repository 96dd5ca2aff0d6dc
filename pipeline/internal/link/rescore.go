package link

import (
	"cmp"
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

const (
	shortlistSize = 10
	// trust is the weight of the first model's log-probability, which is too sure of itself.
	trust = 0.75
)

var stateSchedule = learn.Schedule{Epochs: 4, Rate: 0.05, Dropout: 0.1}

// Rescore reads a document's actions in order, and weighs the heads of each
// anew, knowing where earlier results went. The candidates may come from any
// model, and the weights come from [TrainState].
func Rescore(state *learn.Weights, d *doc.Document, candidates [][]dag.Candidate) [][]dag.Candidate {
	rescored := slices.Clone(candidates)
	readActions(d, candidates, func(source int, heads []dag.Candidate, features []learn.Features) []float32 {
		probabilities := reweigh(state, heads, features)
		for i, p := range probabilities {
			heads[i].Probability = float64(p)
		}
		rescored[source] = heads
		return probabilities
	})
	return rescored
}

// TrainState learns to correct a model from its candidates for labelled
// documents that it was not trained on. Training follows its own choices, right
// or wrong, and so meets the states that parsing will.
func TrainState(ctx context.Context, documents []*doc.Document, candidates [][][]dag.Candidate, seed uint64) (*learn.Weights, error) {
	trainer := learn.NewTrainer(1, stateSchedule, seed)
	return trainer.Run(ctx, len(documents), func(n int) {
		examples := examplesOf(documents[n : n+1])
		readActions(documents[n], candidates[n], func(source int, shortlist []dag.Candidate, features []learn.Features) []float32 {
			heads := make([]int, len(shortlist))
			for i, c := range shortlist {
				heads[i], features[i].List = c.Head, trainer.Thin(features[i].List)
			}
			probabilities := reweigh(trainer.Weights, shortlist, features)
			learnChoice(trainer, features, slices.Clone(probabilities), examples[source].rightAnswers(heads, 1))
			return probabilities
		})
	})
}

// readActions sends each action's result to the head that weigh finds likeliest.
func readActions(d *doc.Document, candidates [][]dag.Candidate, weigh func(source int, heads []dag.Candidate, features []learn.Features) []float32) {
	k := newKitchen(d, candidates)
	var features [shortlistSize]learn.Features
	for source := range k.nodes {
		if k.nodes[source].Type != graph.Action || len(candidates[source]) == 0 {
			continue
		}
		k.join(source, dag.Candidate{Head: dag.Root})
		heads, m := shortlist(candidates[source]), k.mixtureAt(source)
		for i, c := range heads {
			k.stateFeatures(&features[i], source, m, c)
		}
		probabilities := weigh(source, heads, features[:len(heads)])
		k.join(source, heads[slices.Index(probabilities, slices.Max(probabilities))])
	}
}

func shortlist(candidates []dag.Candidate) []dag.Candidate {
	const unlikely = 2e-4
	best := slices.Clone(candidates)
	slices.SortStableFunc(best, func(a, b dag.Candidate) int { return cmp.Compare(b.Probability, a.Probability) })
	for len(best) > shortlistSize || len(best) > 1 && best[len(best)-1].Probability < unlikely {
		best = best[:len(best)-1]
	}
	return best
}

func reweigh(state *learn.Weights, heads []dag.Candidate, features []learn.Features) []float32 {
	scores := make([]float32, len(heads))
	for i, c := range heads {
		state.Score(scores[i:], features[i].List)
		scores[i] += float32(trust * logProbability(c))
	}
	learn.Softmax(scores)
	return scores
}
