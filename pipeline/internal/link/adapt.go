package link

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

var adapterSchedule = learn.Schedule{Epochs: 6, Rate: 0.03, Dropout: 0.2}

const (
	// labelLead is the score by which the base model's label starts ahead.
	labelLead = 2.5
	// anchorWeight is how much an unlinked concept counts for leaving the base model as it is.
	anchorWeight = 0.02
	// shrinkage is what is kept of the heads' weights. Answers are about the
	// hardest concepts, so what fits them overshoots on others.
	shrinkage = 0.5
)

// Adapter corrects the heads that any model proposes: its scores are added to
// the logarithms of their probabilities. It is safe for concurrent use.
type Adapter struct {
	// Answers holds the labelled arcs, by their recipe and their source's first
	// word. Here a Head is a first word too.
	Answers map[learn.Atom][]dag.Candidate
	Heads   *learn.Weights `json:"-"`
	Labels  *learn.Weights `json:"-"`
}

// lesson is a concept with the heads that the base model proposes.
type lesson struct {
	example
	proposed []dag.Candidate
}

// TrainAdapter learns from partly linked documents, and the base model's
// candidates for each. The unlinked concepts teach it to agree with the base
// model, which keeps few answers from becoming sweeping rules.
func TrainAdapter(ctx context.Context, documents []*doc.Document, base [][][]dag.Candidate, seed uint64) (a *Adapter, err error) {
	a = &Adapter{Answers: map[learn.Atom][]dag.Candidate{}}
	var lessons []lesson
	for n, d := range documents {
		recipe := recipeKey(d)
		for _, e := range examplesOf(documents[n : n+1]) {
			l, key := lesson{e, shortlist(base[n][e.source])}, recipe.And(atom(d.Concepts[e.source].Start))
			delete(a.Answers, key)
			for _, arc := range e.arcs {
				a.Answers[key] = append(a.Answers[key], dag.Candidate{Head: d.Concepts[arc.Target].Start, Label: arc.Label, Probability: 1})
				if indexOfHead(l.proposed, arc.Target) < 0 {
					const overlooked = 1e-4
					l.proposed = append(l.proposed, dag.Candidate{Head: arc.Target, Label: arc.Label, Probability: overlooked})
				}
			}
			if len(l.proposed) > 0 {
				lessons = append(lessons, l)
			}
		}
	}
	heads, labeller := learn.NewTrainer(1, adapterSchedule, seed), learn.NewTrainer(len(labels), adapterSchedule, seed)
	if a.Heads, err = heads.Run(ctx, len(lessons), func(i int) { lessons[i].teachHeads(heads) }); err != nil {
		return nil, err
	}
	a.Heads.Scale(shrinkage)
	a.Labels, err = labeller.Run(ctx, len(lessons), func(i int) { lessons[i].teachLabels(labeller) })
	return a, err
}

func (l *lesson) teachHeads(trainer *learn.Trainer) {
	if len(l.proposed) < 2 {
		return
	}
	features := l.text.proposalFeatures(l.source, l.proposed)
	heads := make([]int, len(l.proposed))
	for i, c := range l.proposed {
		heads[i], features[i].List = c.Head, trainer.Thin(features[i].List)
	}
	probabilities := correctHeads(trainer.Weights, l.proposed, features)
	if !l.unlinked() {
		learnChoice(trainer, features, probabilities, l.rightAnswers(heads, 1))
		return
	}
	for i, base := range correctHeads(trainer.Weights, l.proposed, make([]learn.Features, len(features))) {
		trainer.Update(features[i].List, []float32{anchorWeight * (probabilities[i] - base)})
	}
}

func (l *lesson) teachLabels(trainer *learn.Trainer) {
	teach := func(c dag.Candidate, wanted []float32, weight float32) {
		features := trainer.Thin(l.text.proposalFeatures(l.source, []dag.Candidate{c})[0].List)
		gradient := correctLabels(trainer.Weights, c, features)
		for i := range gradient {
			gradient[i] = weight * (gradient[i] - wanted[i])
		}
		trainer.Update(features, gradient)
	}
	if best := l.proposed[0]; l.unlinked() && best.Head != dag.Root {
		teach(best, correctLabels(trainer.Weights, best, nil), anchorWeight)
	}
	for _, arc := range l.arcs {
		wanted := make([]float32, len(labels))
		wanted[slices.Index(labels, arc.Label)] = 1
		teach(l.proposed[indexOfHead(l.proposed, arc.Target)], wanted, 1)
	}
}

func indexOfHead(candidates []dag.Candidate, head int) int {
	return slices.IndexFunc(candidates, func(c dag.Candidate) bool { return c.Head == head })
}
