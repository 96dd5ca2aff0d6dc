// Package enrich turns the model's labels into a cook's reading of a recipe.
//
// The model knows only the steps, and scores each arc alone. This stage reads
// the commands in order and keeps track of the kitchen: what is still unused,
// which mixtures stand ready, and in which vessels. Where that settles what a
// word refers to, it overrules the model; elsewhere the model's arc decides.
package enrich

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Version rises whenever a change here alters graphs, so that stored ones are known to be stale.
const Version = 2

// Read returns the recipe's ingredients, parsed, and a valid flow graph of them and the labelled steps.
func Read(labelled *doc.Document, recipe *graph.Recipe, list *List) ([]graph.Ingredient, graph.Flow) {
	d := newDraft(labelled, recipe, list.kinds)
	d.assignRoles()
	d.assignModality()
	frames := d.frames()
	d.assignMeasures(recipe.Steps)

	k := newKitchen(d, newPantry(d, list), frames)
	for i := range frames {
		k.perform(i)
	}
	root := none
	if end := k.placeAfterthoughts(); end > 0 {
		root = frames[end-1].action
	}
	k.clearUp(root)
	k.nameTechniques()
	k.nameMeltings()
	d.linkRemarks()
	return list.ingredients(), d.finish(root)
}

func newDraft(labelled *doc.Document, recipe *graph.Recipe, taxonomy *kinds.Taxonomy) *draft {
	count := len(labelled.Concepts)
	d := &draft{
		text: newText(labelled), kinds: taxonomy, concepts: Concepts(labelled, recipe, taxonomy),
		mentions: make([]mention, count), suggested: make([][]graph.Arc, count), leaving: make([][]graph.Arc, count),
	}
	for i, c := range labelled.Concepts {
		d.mentions[i] = mention{span: span{c.Start, c.End}, sentence: labelled.Words[c.Start].Sentence, head: none, owner: none}
	}
	for _, arc := range labelled.Arcs {
		d.suggested[arc.Source] = append(d.suggested[arc.Source], arc)
	}
	return d
}
