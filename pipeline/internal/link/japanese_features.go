package link

import (
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// japaneseFeatures look at particles, kinds, numbered steps and the sentence's tree.
func (p *pair) japaneseFeatures(f *learn.Features, group, verbs atom) {
	u, v, a, b := p.u, p.v, &p.phrases[p.source], &p.phrases[p.head]
	near := learn.Flag(u.sentence == v.sentence)
	to := &p.clauses[v.clause]
	f.Group(group)
	f.Add(a.broad, b.broad, min(verbs, 2))
	f.Add(u.role, b.broad, min(verbs, 2), near)
	f.Add(a.broad, v.role, min(verbs, 2), near)
	f.Add(a.tail, b.tail, min(verbs, 2), near)
	f.Add(a.tail, learn.Bucket(p.head-p.source), near)
	f.Add(a.tail, learn.Bucket(p.alikeBetween()), near)
	f.Add(b.broad, to.frame, learn.Flag(verbs == 0))
	f.Add(u.stem, learn.Flag(to.verb == p.head), to.frame, learn.Flag(verbs == 0))
	f.Add(learn.Flag(b.step > 0), learn.Flag(b.step == u.step+1), learn.Flag(p.endsStep(p.source)))
	if u.acts() && v.thing() {
		named, place := p.namedBefore()
		f.Add(named, place, learn.Flag(p.clauses[u.clause].closes))
		f.Add(named, learn.Flag(p.endsPreparation(p.source)), learn.Flag(v.previous < p.source))
		f.Add(named, a.broad, a.tail)
	}
	if u.sentence == v.sentence {
		governs := learn.Flag(a.syntax.Governor == p.head).And(learn.Flag(a.syntax.Predicate == p.head)).And(learn.Flag(b.syntax.Governor == p.source))
		f.Group(group.And(1))
		f.Add(governs)
		f.Add(governs, learn.Text(a.syntax.Marker))
		f.Add(governs, verbs)
	}
}

func (t *text) endsStep(action int) bool {
	for i := action + 1; i < min(len(t.nodes), action+reachForward) && t.nodes[i].step == t.nodes[action].step; i++ {
		if t.nodes[i].verb {
			return false
		}
	}
	return true
}

// endsPreparation reports whether the sentence ends after an action, or turns to another topic.
func (t *text) endsPreparation(action int) bool {
	return action+1 == len(t.nodes) || t.nodes[action+1].sentence != t.nodes[action].sentence ||
		t.nodes[action+1].marker == atom(0).And(learn.Text("は"))
}

// namedBefore says how well the head's name fits something earlier in the
// source's sentence, and whether another topic has begun since.
func (p *pair) namedBefore() (fit, topics atom) {
	name, passed := p.phrases[p.head].lineage, atom(0)
	for i := p.source - 1; i >= max(p.source-reachBack, 0) && p.nodes[i].sentence == p.u.sentence; i-- {
		if other := p.phrases[i].lineage; p.nodes[i].Type == p.v.Type {
			switch {
			case other[0] == name[0]:
				return 2, min(passed, 1)
			case fit == 0 && (slices.Contains(other, name[0]) || slices.Contains(name, other[0])):
				fit, topics = 1, min(passed, 1)
			}
		}
		passed += learn.Flag(p.nodes[i].verb && p.endsPreparation(i))
	}
	return fit, topics
}
