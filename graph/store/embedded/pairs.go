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
	sources, targets   []int32   // names
	sourceOf, targetOf []int32   // by name, or unpaired
	drafts             [][]draft // by pairing, then by source and target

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
		p.drafts = append(p.drafts, make([]draft, len(p.sources)*len(p.targets)))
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
	for k, drafts := range p.drafts {
		for i := range drafts {
			if len(drafts[i]) > 0 {
				from, to := p.sources[i/len(p.targets)], p.targets[i%len(p.targets)]
				values[pairKey(pairings[k].fact, v.keys[from], v.keys[to])] = drafts[i].encode()
				drafts[i] = nil
			}
		}
	}
	return nil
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
			drafts := p.drafts[k][int(source)*len(p.targets):]
			for j, cost := range p.cheapest[i*width:][:width] {
				if cost < unjoined/2 {
					drafts[p.ownTargets.items[j]].add(doc, grade(float64(cost)))
				}
			}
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

// numbering numbers items in the order in which it meets them.
type numbering struct {
	items   []int32
	numbers []int32 // by item, counted from 1
}

func (n *numbering) reset(size int) {
	if n.numbers == nil {
		n.numbers = make([]int32, size)
	}
	for _, item := range n.items {
		n.numbers[item] = 0
	}
	n.items = n.items[:0]
}

// number appends the numbers of the items that names stand for.
func (n *numbering) number(list, names, itemOf []int32) []int32 {
	for _, name := range names {
		item := itemOf[name]
		if item == unpaired {
			continue
		}
		if n.numbers[item] == 0 {
			n.items = append(n.items, item)
			n.numbers[item] = int32(len(n.items))
		}
		list = append(list, n.numbers[item]-1)
	}
	return list
}
