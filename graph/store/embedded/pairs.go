package embedded

import (
	"context"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// pairer finds, recipe by recipe, the cheapest match of every pair of paired names.
// Sources and targets are numbered by their places in its lists.
type pairer struct {
	*vocabulary
	sources, targets   []int32     // names
	sourceOf, targetOf []int32     // by name, or unpaired
	logs               [][]pairLog // by pairing, then by source

	// What follows is about one recipe, and numbers only the names that it has.
	ownSources, ownTargets numbering
	placeSources           [][]int32
	placeTargets           [][]int32
	below                  []int32 // by place and target: the least own cost less height
	cheapest               []int32 // by source and target
}

const (
	unpaired = -1
	unjoined = math.MaxInt32 / 2
)

func buildPairs(ctx context.Context, v *vocabulary, covered span, paired []int32, values map[string][]byte) error {
	none := slices.Repeat([]int32{unpaired}, len(v.names))
	p := &pairer{vocabulary: v, sourceOf: none, targetOf: slices.Clone(none)}
	for _, n := range paired {
		p.sourceOf[n], p.sources = int32(len(p.sources)), append(p.sources, n)
		if v.names[n].conceptType == graph.Action {
			p.targetOf[n], p.targets = int32(len(p.targets)), append(p.targets, n)
		}
	}
	for range pairings {
		p.logs = append(p.logs, make([]pairLog, len(p.sources)))
	}
	var s shape.Shape
	for doc, data := range between(v.shapes, covered.first, covered.end) {
		if err := openShape(&s, doc, data); err != nil {
			return err
		}
		if err := p.add(doc-covered.first, &s); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	p.encode(values)
	return nil
}

func (p *pairer) encode(values map[string][]byte) {
	drafts := make([]draft, len(p.targets))
	for k, logs := range p.logs {
		for source, from := range p.sources {
			logs[source].drainInto(drafts)
			for target, d := range drafts {
				if len(d) > 0 {
					values[pairKey(pairings[k].fact, p.keys[from], p.keys[p.targets[target]])], drafts[target] = d.encode(), d[:0]
				}
			}
		}
	}
}

func (p *pairer) add(doc uint32, s *shape.Shape) error {
	p.ownSources.reset(len(p.sources))
	p.ownTargets.reset(len(p.targets))
	for len(p.placeSources) < s.Places {
		p.placeSources, p.placeTargets = append(p.placeSources, nil), append(p.placeTargets, nil)
	}
	for place := range s.Places {
		names, err := p.namesAt(s, place)
		if err != nil {
			return err
		}
		p.placeSources[place] = p.ownSources.number(p.placeSources[place][:0], names, p.sourceOf)
		p.placeTargets[place] = p.ownTargets.number(p.placeTargets[place][:0], names, p.targetOf)
	}
	width := len(p.ownTargets.items)
	for k := range pairings {
		p.join(s, pairings[k], width)
		for i, source := range p.ownSources.items {
			p.logs[k][source].add(doc, p.ownTargets.items, p.cheapest[i*width:][:width])
		}
	}
	return nil
}

// join fills cheapest for one pairing, going against the flow.
func (p *pairer) join(s *shape.Shape, how pairing, width int) {
	p.below, p.cheapest = filled(p.below, s.Places*width), filled(p.cheapest, len(p.ownSources.items)*width)
	for place := s.Places - 1; place >= 0; place-- {
		below := p.below[place*width:][:width]
		for arc, end := s.Arcs(place); arc < end; arc++ {
			target := s.Target(arc)
			for _, j := range p.placeTargets[target] {
				below[j] = min(below[j], int32(s.Own(target)-s.Height(target)))
			}
			if how.reach == pattern.Path || how.reach == pattern.Next && !s.Traits(target).Performed() {
				lower(below, p.below[target*width:], 0)
			}
		}
		if slices.Contains(how.sources, s.Traits(place).Type()) {
			for _, i := range p.placeSources[place] {
				lower(p.cheapest[int(i)*width:][:width], below, int32(s.Own(place)+s.Height(place)))
			}
		}
	}
}

func lower(costs, others []int32, extra int32) {
	others = others[:len(costs)]
	for i := range costs {
		costs[i] = min(costs[i], others[i]+extra)
	}
}

func filled(costs []int32, n int) []int32 {
	costs = slices.Grow(costs[:0], n)[:n]
	for i := range costs {
		costs[i] = unjoined
	}
	return costs
}
