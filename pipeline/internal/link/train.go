package link

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

var schedule = learn.Schedule{Epochs: 8, Rate: 0.1, Dropout: 0.3}

// example is a concept with its labelled arcs; with none, it is a root or unlinked.
type example struct {
	text   *text
	source int
	arcs   []graph.Arc
}

func (e example) unlinked() bool { return e.text.nodes[e.source].Unlinked }

func examplesOf(documents []*doc.Document) (examples []example) {
	for _, d := range documents {
		t, first := newText(d), len(examples)
		for source := range d.Concepts {
			examples = append(examples, example{text: t, source: source})
		}
		for _, arc := range d.Arcs {
			examples[first+arc.Source].arcs = append(examples[first+arc.Source].arcs, arc)
		}
	}
	return examples
}

// trainArcs fits the weights that score one arc at a time.
func trainArcs(ctx context.Context, documents []*doc.Document, features FeatureSet, seed uint64) (l *Linker, err error) {
	examples := slices.DeleteFunc(examplesOf(documents), example.unlinked)
	l = &Linker{Features: features, Reach: fitReach(examples)}
	if features != Rich {
		l.Labels, err = l.trainChoice(ctx, examples, len(labels), seed)
		return l, err
	}
	if l.Heads, err = l.trainChoice(ctx, examples, 1, seed); err != nil {
		return nil, err
	}
	l.Labels, err = l.trainLabels(ctx, examples, seed)
	return l, err
}

// trainChoice fits one softmax over all of a concept's heads and, if there is
// more than one class, their labels. Each labelled arc is an observation.
func (l *Linker) trainChoice(ctx context.Context, examples []example, classes int, seed uint64) (*learn.Weights, error) {
	trainer := learn.NewTrainer(classes, schedule, seed)
	var c choice
	return trainer.Run(ctx, len(examples), func(i int) {
		e := examples[i]
		c.gather(l, e.text, e.source)
		features := c.features[:len(c.heads)]
		for i := range features {
			features[i].List = trainer.Thin(features[i].List)
		}
		learnChoice(trainer, features, c.weigh(trainer.Weights, classes), e.rightAnswers(c.heads, classes))
	})
}

// learnChoice takes a step towards the right answers. It overwrites probabilities.
func learnChoice(trainer *learn.Trainer, features []learn.Features, probabilities []float32, right []int) {
	gradient, classes := probabilities, len(probabilities)/len(features)
	for i := range gradient {
		gradient[i] *= float32(len(right))
	}
	for _, at := range right {
		gradient[at]--
	}
	for i := range features {
		trainer.Update(features[i].List, gradient[i*classes:][:classes])
	}
}

// rightAnswers leaves out the arcs whose head is out of reach.
func (e example) rightAnswers(heads []int, classes int) (right []int) {
	if at := slices.Index(heads, dag.Root); len(e.arcs) == 0 && at >= 0 && !e.unlinked() {
		return []int{at * classes}
	}
	for _, arc := range e.arcs {
		if at := slices.Index(heads, arc.Target); at >= 0 {
			right = append(right, at*classes+slices.Index(labels, arc.Label)%classes)
		}
	}
	return right
}

func (l *Linker) trainLabels(ctx context.Context, examples []example, seed uint64) (*learn.Weights, error) {
	trainer := learn.NewTrainer(len(labels), schedule, seed)
	scores := make([]float32, len(labels))
	var f learn.Features
	return trainer.Run(ctx, len(examples), func(i int) {
		for _, arc := range examples[i].arcs {
			l.features(&f, examples[i].text, arc.Source, arc.Target)
			trainer.Classify(f.List, slices.Index(labels, arc.Label), scores)
		}
	})
}
