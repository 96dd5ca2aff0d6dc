package cook

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
)

// draft is a flow graph under construction.
type draft struct {
	concepts  []graph.Concept
	leaving   [][]graph.Arc
	suggested map[int][]graph.Arc // by the model, by source
	merged    map[int]int         // copies that turned out needless, and their originals
}

func (d *draft) suggest(arcs []graph.Arc) {
	d.suggested, d.merged = map[int][]graph.Arc{}, map[int]int{}
	for _, arc := range arcs {
		d.suggested[arc.Source] = append(d.suggested[arc.Source], arc)
	}
}

// head returns the model's likeliest head for a concept.
func (d *draft) head(source int) int {
	if arcs := d.suggested[source]; len(arcs) > 0 {
		return arcs[0].Target
	}
	return none
}

func (d *draft) add(c graph.Concept) int {
	d.concepts, d.leaving = append(d.concepts, c), append(d.leaving, nil)
	return len(d.concepts) - 1
}

// link adds an arc. If the model made it too, it takes the model's label, and the two count as independent witnesses.
func (d *draft) link(source, target int, label graph.ArcLabel, confidence float64) {
	for _, same := range d.suggested[source] {
		if same.Target == target && same.Label != graph.Timing {
			label, confidence = same.Label, 1-(1-confidence)*(1-same.Confidence)
		}
	}
	d.insert(graph.Arc{Source: source, Target: target, Label: label, Confidence: confidence})
}

// aside adds an arc that carries no food.
func (d *draft) aside(source, target int, label graph.ArcLabel) {
	d.insert(graph.Arc{Source: source, Target: target, Label: label, Incidental: true, Confidence: unsure})
}

func (d *draft) insert(arc graph.Arc) {
	if arc.Source != none && arc.Target != none && arc.Source != arc.Target {
		d.leaving[arc.Source] = append(d.leaving[arc.Source], arc)
	}
}

func (d *draft) original(concept int) int {
	if first, ok := d.merged[concept]; ok {
		return first
	}
	return concept
}

// finish ties every loose end to the root, and lists the concepts in the order of the text.
func (d *draft) finish(root int) (flow graph.Flow) {
	var order []int
	for c := range d.concepts {
		if d.original(c) == c {
			order = append(order, c)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		x, y := d.concepts[a].Span, d.concepts[b].Span
		return cmp.Or(cmp.Compare(x.Part, y.Part), cmp.Compare(x.Index, y.Index), cmp.Compare(x.Start, y.Start))
	})
	place := make([]int, len(d.concepts))
	for i, c := range order {
		place[c], flow.Concepts = i, append(flow.Concepts, d.concepts[c])
	}
	for range d.concepts {
		if root == none || len(d.leaving[root]) == 0 {
			break
		}
		root = d.leaving[root][0].Target
	}
	for c := range d.concepts {
		if len(d.leaving[c]) == 0 && root != none && d.original(c) != d.original(root) {
			d.aside(c, root, graph.Modifier)
		}
		for _, arc := range d.leaving[c] {
			if arc.Source, arc.Target = place[d.original(c)], place[d.original(arc.Target)]; arc.Source != arc.Target {
				flow.Arcs = append(flow.Arcs, arc)
			}
		}
	}
	slices.SortStableFunc(flow.Arcs, func(a, b graph.Arc) int { return a.Source - b.Source })
	flow.Arcs = dag.Repair(len(flow.Concepts), flow.Arcs)
	return flow
}

// leadsTo reports whether a concept's food reaches one that fits.
func (d *draft) leadsTo(from int, fits func(*graph.Concept) bool) bool {
	seen := map[int]bool{}
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range d.leaving[queue[0]] {
			if !arc.Incidental && !seen[arc.Target] {
				if fits(&d.concepts[arc.Target]) {
					return true
				}
				seen[arc.Target], queue = true, append(queue, arc.Target)
			}
		}
	}
	return false
}
