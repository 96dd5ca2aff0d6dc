package link

import "github.com/recipeflow/recipeflow/pipeline/internal/learn"

// pair is a concept, u, and a head that it may have, v.
type pair struct {
	*text
	source, head int
	u, v         *node
	left, right  *node // u and v in text order
}

func (t *text) pair(source, head int) pair {
	return pair{t, source, head, &t.nodes[source], &t.nodes[head], &t.nodes[min(source, head)], &t.nodes[max(source, head)]}
}

func (p *pair) kinds() atom { return atom(p.u.kind*len(types) + p.v.kind) }

// between counts what lies between the two, given the running counts at each
// and whether the left one is itself counted.
func between(atLeft, atRight int, leftCounts bool) int {
	return atRight - atLeft - int(learn.Flag(leftCounts))
}

// conceptFeatures are F1 to F4, F6 and F7 of Maeta et al. (2015): those that
// need no word outside a concept.
func (p *pair) conceptFeatures(f *learn.Features) {
	sameSentence := learn.Flag(p.u.sentence == p.v.sentence)
	f.Add(atom(p.head - p.source))
	f.Add(sameSentence)
	f.Add(learn.Flag(p.u.step == p.v.step))
	for _, n := range []*node{p.u, p.v} {
		f.Add(n.written)
		f.Add(atom(n.kind))
	}
	f.Add(p.kinds())
	f.Add(p.kinds(), sameSentence)
}

// neighbourFeatures stand in for F5 where only concepts are seen.
func (p *pair) neighbourFeatures(f *learn.Features) {
	for _, i := range []int{p.source, p.head} {
		for _, distance := range []int{-3, -2, -1, 1, 2, 3} {
			var written atom
			if j := i + distance; j >= 0 && j < len(p.nodes) {
				written = p.nodes[j].written
			}
			f.Add(written)
			f.Add(p.kindAt(&p.nodes[i], i+distance))
		}
	}
}

// wordFeatures are F5, F8 and F9. A function word is one outside every concept.
func (p *pair) wordFeatures(f *learn.Features) {
	for _, n := range []*node{p.u, p.v} {
		for _, distance := range []int{-3, -2, -1, 1, 2, 3} {
			f.Add(p.beside(n, distance))
		}
	}
	words := p.plain[p.left.plainBefore:p.right.plainBefore]
	f.Add(p.kinds(), learn.Flag(p.actionsBetween() > 0), learn.Flag(len(words) > 0))
	var sequence atom
	for _, w := range words[:min(len(words), mostItems)] {
		sequence = sequence.And(w)
	}
	f.Add(p.kinds(), sequence)
}
