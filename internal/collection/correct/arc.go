package correct

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// PutArc joins two concepts, or relabels the arc that joins them.
type PutArc struct {
	Source, Target int
	Label          graph.ArcLabel
	Incidental     bool
	// InsteadOf, if set, is the target of an arc from Source that this one replaces.
	InsteadOf *int
}

func (e PutArc) apply(d *draft) error {
	if err := d.exists(e.Source, e.Target); err != nil {
		return err
	}
	if !slices.Contains(graph.ArcLabels(), e.Label) {
		return refuse("%.40q is no arc label", e.Label)
	}
	if e.InsteadOf != nil {
		if err := d.exists(*e.InsteadOf); err != nil {
			return err
		}
		if !d.cut(e.Source, *e.InsteadOf) && !d.tied(e.Source, *e.InsteadOf) {
			return d.noArc(e.Source, *e.InsteadOf)
		}
	}
	if back := d.path(e.Target, e.Source, map[int]bool{}); back != nil {
		names := []string{d.name(e.Source)}
		for _, c := range back {
			names = append(names, d.name(c))
		}
		return refuse("the arc would close a cycle: %s", strings.Join(names, " -> "))
	}
	d.cut(e.Source, e.Target)
	arc := graph.Arc{Source: e.Source, Target: e.Target, Label: e.Label, Incidental: e.Incidental, Confidence: 1}
	d.Arcs = append(d.Arcs, arc)
	d.giveMeasure(arc)
	d.note(graph.Correction{Span: d.Concepts[e.Source].Span, Arcs: true})
	return nil
}

// RemoveArc parts two concepts.
type RemoveArc struct{ Source, Target int }

func (e RemoveArc) apply(d *draft) error {
	if err := d.exists(e.Source, e.Target); err != nil {
		return err
	}
	if d.tied(e.Source, e.Target) {
		return refuse("this arc only ties %s to the graph; give it another, or remove the concept", d.name(e.Source))
	}
	if !d.cut(e.Source, e.Target) {
		return d.noArc(e.Source, e.Target)
	}
	d.note(graph.Correction{Span: d.Concepts[e.Source].Span, Arcs: true})
	return nil
}

// cut removes an arc, and reports whether it was there.
func (d *draft) cut(source, target int) bool {
	at := slices.IndexFunc(d.Arcs, func(a graph.Arc) bool { return a.Source == source && a.Target == target })
	if at >= 0 {
		d.takeMeasure(d.Arcs[at])
		d.Arcs = slices.Delete(d.Arcs, at, at+1)
	}
	return at >= 0
}

// tied reports whether the two were joined by an arc that untie removed.
func (d *draft) tied(source, target int) bool {
	return target == d.root && source != d.root && len(d.leaving(source)) == 0
}

// path returns the concepts along some path, with both its ends, or nil.
func (d *draft) path(from, to int, seen map[int]bool) []int {
	if from == to {
		return []int{to}
	}
	if seen[from] {
		return nil
	}
	seen[from] = true
	for _, arc := range d.leaving(from) {
		if rest := d.path(arc.Target, to, seen); rest != nil {
			return slices.Insert(rest, 0, from)
		}
	}
	return nil
}

func (d *draft) name(concept int) string { return fmt.Sprintf("%.40q", d.Concepts[concept].Text) }

func (d *draft) noArc(source, target int) error {
	return refuse("no arc leads from %s to %s", d.name(source), d.name(target))
}
