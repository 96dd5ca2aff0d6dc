// Package score compares predicted flow graphs with labelled ones. Concepts are
// matched by type and characters, so the two may be split into words differently.
package score

import (
	"errors"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Count is the tally behind one measure.
type Count struct{ Right, Predicted, Gold int }

// Precision is the percentage of predicted items that are right.
func (c Count) Precision() float64 { return float64(100*c.Right) / float64(max(c.Predicted, 1)) }

// Recall is the percentage of gold items that were predicted.
func (c Count) Recall() float64 { return float64(100*c.Right) / float64(max(c.Gold, 1)) }

// F1 is the harmonic mean of precision and recall.
func (c Count) F1() float64 { return float64(200*c.Right) / float64(max(c.Predicted+c.Gold, 1)) }

// Class is a label of arcs that lie inside a sentence, or across sentences.
type Class struct {
	Label  graph.ArcLabel
	Across bool
}

// Table sums the measures over recipes. Its zero value is ready for use.
type Table struct {
	Concepts, Unlabelled, Arcs Count
	// Then counts pairs of actions joined by a path, and Undergoes pairs of a
	// food and an action. The TextOrder ones answer without arcs.
	Then, ThenTextOrder           Count
	Undergoes, UndergoesTextOrder Count
	// ByClass holds gold arcs and how many were found; Predicted stays 0.
	ByClass map[Class]Count
}

// Add scores one recipe.
func (t *Table) Add(gold, predicted *doc.Document) error {
	g, p := flatten(gold), flatten(predicted)
	if g.text != p.text {
		return errors.New("the two texts differ by more than white space")
	}
	tally(&t.Concepts, g.conceptSet(), p.conceptSet())
	tally(&t.Unlabelled, g.links(), p.links())
	tally(&t.Arcs, g.arcs, p.arcs)
	then, undergoes := g.joined(graph.Action), g.joined(graph.Food)
	tally(&t.Then, then, p.joined(graph.Action))
	tally(&t.ThenTextOrder, then, p.inTextOrder(graph.Action))
	tally(&t.Undergoes, undergoes, p.joined(graph.Food))
	tally(&t.UndergoesTextOrder, undergoes, p.inTextOrder(graph.Food))

	if t.ByClass == nil {
		t.ByClass = map[Class]Count{}
	}
	for a := range g.arcs {
		class := Class{a.label, g.sentence[a.source] != g.sentence[a.target]}
		count := t.ByClass[class]
		count.Gold++
		if p.arcs[a] {
			count.Right++
		}
		t.ByClass[class] = count
	}
	return nil
}

func tally[K comparable](c *Count, want, got map[K]bool) {
	c.Gold += len(want)
	c.Predicted += len(got)
	for k := range got {
		if want[k] {
			c.Right++
		}
	}
}
