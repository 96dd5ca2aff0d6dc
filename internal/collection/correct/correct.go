// Package correct applies a person's corrections to a flow graph.
//
//	mended, err := correct.Apply(recipe, kinds.Builtin(), correct.PutArc{Source: 2, Target: 5, Label: graph.Target})
package correct

import (
	"errors"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// ErrRefused is wrapped by every error that [Apply] returns.
var ErrRefused = errors.New("the correction is refused")

func refuse(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrRefused, fmt.Sprintf(format, args...))
}

// Edit is an [AddConcept], [ChangeConcept], [RemoveConcept], [PutArc] or
// [RemoveArc]. It names concepts by their indexes.
type Edit interface{ apply(*draft) error }

// Apply returns a copy of a parsed recipe with an edit made, and noted in its
// Corrections. The result is a valid flow graph: an edit that would close a
// cycle is refused, and a concept that is left without an arc is tied to the
// root by an incidental one until it gets another.
func Apply(recipe *graph.Recipe, taxonomy *kinds.Taxonomy, edit Edit) (*graph.Recipe, error) {
	if err := recipe.Validate(); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrRefused, err)
	}
	r := *recipe
	r.Graph = graph.Flow{Concepts: slices.Clone(r.Graph.Concepts), Arcs: slices.Clone(r.Graph.Arcs)}
	r.Corrections = slices.Clone(r.Corrections)
	d := &draft{Flow: &r.Graph, recipe: &r, kinds: taxonomy, root: r.Graph.Root()}
	d.untie()
	if err := edit.apply(d); err != nil {
		return nil, err
	}
	d.tie()
	if err := r.Validate(); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrRefused, err)
	}
	return &r, nil
}

// draft is a graph during an edit. It is acyclic, but may have many roots.
type draft struct {
	*graph.Flow
	recipe *graph.Recipe
	kinds  *kinds.Taxonomy
	root   int // the finished dish before the edit, or -1
}

func (d *draft) exists(concepts ...int) error {
	for _, c := range concepts {
		if c < 0 || c >= len(d.Concepts) {
			return refuse("the recipe has no concept %d", c)
		}
	}
	return nil
}

func (d *draft) note(c graph.Correction) {
	if !slices.Contains(d.recipe.Corrections, c) {
		d.recipe.Corrections = append(d.recipe.Corrections, c)
	}
}

func (d *draft) leaving(source int) (arcs []graph.Arc) {
	for _, arc := range d.Arcs {
		if arc.Source == source {
			arcs = append(arcs, arc)
		}
	}
	return arcs
}

// untie removes the arcs that only keep the graph at one root, so that they
// neither outlive their need nor count as part of a cycle.
func (d *draft) untie() {
	const guess = 0.25 // the most trust that the parser puts in such an arc
	counts := map[int]int{}
	for _, arc := range d.Arcs {
		counts[arc.Source]++
	}
	d.Arcs = slices.DeleteFunc(d.Arcs, func(a graph.Arc) bool {
		return a.Incidental && a.Label == graph.Modifier && a.Confidence <= guess && a.Target == d.root && counts[a.Source] == 1
	})
}

// tie joins every loose end to the root, which is where the old one now leads.
func (d *draft) tie() {
	next := map[int]int{}
	for _, arc := range d.Arcs {
		next[arc.Source] = arc.Target
	}
	root := d.root
	if root < 0 {
		root = d.Root()
	}
	for target, ok := next[root]; ok; target, ok = next[root] {
		root = target
	}
	for c := range d.Concepts {
		if _, ok := next[c]; !ok && c != root {
			d.Arcs = append(d.Arcs, graph.Arc{Source: c, Target: root, Label: graph.Modifier, Incidental: true})
		}
	}
	slices.SortStableFunc(d.Arcs, func(a, b graph.Arc) int { return a.Source - b.Source })
}
