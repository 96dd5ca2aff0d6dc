package link

import (
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Correct changes a base model's candidates for a document, in place. A
// concept whose arcs were labelled in this very recipe gets those, with
// probability 1, and its others remain only as a last resort. It returns the
// labelled heads of each concept.
func (a *Adapter) Correct(d *doc.Document, candidates [][]dag.Candidate) (labelled [][]dag.Candidate) {
	const lastResort = 1e-9
	t, recipe := newText(d), recipeKey(d)
	for source := range candidates {
		proposed := shortlist(candidates[source])
		features := t.proposalFeatures(source, proposed)
		for i, p := range correctHeads(a.Heads, proposed, features) {
			if proposed[i].Probability = float64(p); proposed[i].Head != dag.Root {
				proposed[i].Label = bestLabel(0, correctLabels(a.Labels, proposed[i], features[i].List)).Label
			}
		}
		answers := a.answered(d, recipe, source)
		labelled = append(labelled, answers)
		for _, c := range proposed {
			if labelled[source] != nil {
				c.Probability *= lastResort
			}
			if indexOfHead(answers, c.Head) < 0 {
				answers = append(answers, c)
			}
		}
		candidates[source] = answers
	}
	return labelled
}

// answered returns a concept's labelled heads, as far as they are concepts now.
func (a *Adapter) answered(d *doc.Document, recipe atom, source int) (heads []dag.Candidate) {
	for _, c := range a.Answers[recipe.And(atom(d.Concepts[source].Start))] {
		if c.Head = d.ConceptAt(c.Head); c.Head >= 0 && c.Head != source && slices.Contains(labels, c.Label) && indexOfHead(heads, c.Head) < 0 {
			heads = append(heads, c)
		}
	}
	return heads
}

func recipeKey(d *doc.Document) (key atom) {
	for _, w := range d.Words {
		key = key.And(learn.Text(w.Text))
	}
	return key
}

func (t *text) proposalFeatures(source int, proposed []dag.Candidate) []learn.Features {
	const usual = 80
	features := make([]learn.Features, len(proposed))
	for i, c := range proposed {
		f := &features[i]
		f.List = make([]learn.Feature, 0, usual)
		(&Linker{Features: Rich}).features(f, t, source, c.Head)
		f.Group(learn.Text("adapter"))
		f.Add(learn.Text(string(c.Label)), atom(t.nodes[source].kind))
	}
	return features
}

func correctHeads(w *learn.Weights, proposed []dag.Candidate, features []learn.Features) []float32 {
	scores := make([]float32, len(proposed))
	for i, c := range proposed {
		w.Score(scores[i:], features[i].List)
		scores[i] += float32(logProbability(c))
	}
	learn.Softmax(scores)
	return scores
}

func correctLabels(w *learn.Weights, c dag.Candidate, features []learn.Feature) []float32 {
	scores := make([]float32, len(labels))
	w.Score(scores, features)
	scores[slices.Index(labels, c.Label)] += labelLead
	learn.Softmax(scores)
	return scores
}
