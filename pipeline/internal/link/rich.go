package link

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

func (p *pair) actionsBetween() int {
	return between(p.left.actionsBefore, p.right.actionsBefore, p.left.Type == graph.Action)
}

func (p *pair) verbsBetween() atom {
	return learn.Bucket(between(p.left.verbsBefore, p.right.verbsBefore, p.left.verb))
}

// richFeatures are conjoined with the two types and the direction, as a weight
// that does not depend on both ends cannot choose between heads.
func (p *pair) richFeatures(f *learn.Features) {
	u, v := p.u, p.v
	way := p.kinds().And(learn.Flag(p.head > p.source))
	place := way.And(learn.Flag(u.sentence == v.sentence))
	verbs := p.verbsBetween()
	shared := learn.Bucket(common(u.stems, v.stems))

	f.Group(way)
	f.Add(u.stem, v.stem)
	f.Add(v.stem)
	f.Add(v.role)
	f.Add(learn.Flag(u.stem == v.stem), shared, atom(u.ending), atom(v.ending))
	f.Add(learn.Flag(v.previous == p.source), learn.Flag(v.previous == noConcept), learn.Flag(u.written == v.written))

	f.Group(place)
	f.Add()
	f.Add(learn.Bucket(p.head - p.source))
	f.Add(verbs, learn.Bucket(p.actionsBetween()))
	f.Add(u.stem)
	f.Add(v.written)
	f.Add(u.stem, verbs)
	f.Add(v.stem, verbs)
	f.Add(u.role, verbs)
	f.Add(v.role, verbs)
	f.Add(u.role, v.role, verbs)
	f.Add(u.role, v.stem)
	f.Add(u.stem, v.role)
	f.Add(p.beside(v, -1), atom(v.ending))
	f.Add(p.beside(v, 1), atom(v.ending))
	f.Add(p.beside(v, -2), p.beside(v, -1))
	f.Add(p.beside(v, -1), v.stem)
	f.Add(p.beside(v, 1), v.stem)
	f.Add(p.kindAt(v, p.head-1), p.kindAt(v, p.head+1), atom(v.ending))
	if p.phrases != nil {
		p.japaneseFeatures(f, way.And(4), verbs)
	}
	if u.acts() {
		p.flowFeatures(f, way.And(1), verbs)
	}
	if u.sentence == v.sentence {
		p.sentenceFeatures(f, way.And(2), verbs)
	} else {
		p.distantFeatures(f, way.And(3), verbs)
	}
}

// flowFeatures ask whether the result of an action is what the head works on.
func (p *pair) flowFeatures(f *learn.Features, group, verbs atom) {
	u, v := p.u, p.v
	from, to := &p.clauses[u.clause], &p.clauses[v.clause]
	next := learn.Flag(verbs == 0)
	apart := learn.Flag(u.clause != v.clause)
	named := learn.Bucket(common(v.stems, from.things)).And(apart)
	f.Group(group)
	f.Add(to.frame, next, v.role)
	f.Add(to.frame, next, v.stem)
	f.Add(to.known, next, v.role)
	f.Add(to.stem, v.role, next)
	f.Add(to.object, v.role, next)
	f.Add(from.frame, next)
	f.Add(from.object, v.stem)
	f.Add(from.vessel, v.stem)
	f.Add(from.vessel, next, learn.Flag(to.vessel == 0), learn.Flag(to.vessel == from.vessel), apart)
	f.Add(named, v.role)
	f.Add(named, verbs, learn.Flag(v.stem == from.object), learn.Flag(from.closes))
	f.Add(named, learn.Flag(v.previous == noConcept), learn.Flag(v.previous != noConcept && p.nodes[v.previous].clause == u.clause))
	f.Add(learn.Bucket(common(to.things, from.things)), apart, next)
	f.Add(learn.Flag(from.closes), learn.Flag(to.opens), verbs, learn.Flag(u.verb))
	f.Add(p.followingVerb(u), next, learn.Flag(u.verb))
	f.Add(p.followingFrame(u), next, learn.Flag(u.verb))
}

func (p *pair) followingVerb(n *node) atom {
	if n.clause+1 == len(p.clauses) {
		return 0
	}
	return p.clauses[n.clause+1].stem
}

func (p *pair) followingFrame(n *node) atom {
	if n.clause+1 == len(p.clauses) {
		return 1
	}
	return p.clauses[n.clause+1].frame.And(p.clauses[n.clause+1].known)
}

func (p *pair) sentenceFeatures(f *learn.Features, group, verbs atom) {
	u, v := p.u, p.v
	var buffer [mostItems]atom
	items := p.skeleton(buffer[:0])
	var whole atom
	for _, item := range items {
		whole = whole.And(item)
	}
	distance := learn.Bucket(p.head - p.source)
	f.Group(group)
	f.Add(whole)
	f.Add(whole, atom(u.ending), atom(v.ending))
	f.Add(whole, u.stem)
	f.Add(whole, v.stem)
	f.Add(whole, p.beside(p.left, -1))
	f.Add(whole, p.beside(p.right, 1))
	f.AddEach(0, items)
	f.Add(learn.Flag(u.clause == v.clause), u.role, learn.Flag(v.verb))
	f.Add(learn.Flag(u.clause == v.clause), u.role, u.stem)
	f.Add(u.role, p.clauses[u.clause].frame, verbs)
	f.Add(u.role, p.clauses[v.clause].frame, v.stem)
	f.Add(p.beside(u, -1), verbs, atom(u.ending))
	f.Add(p.beside(u, 1), verbs, atom(u.ending))
	f.Add(p.beside(u, -2), p.beside(u, -1), verbs)
	f.Add(p.beside(u, -1), p.beside(v, -1))
	f.Add(p.beside(u, 1), p.beside(v, -1))
	f.Add(p.beside(u, -1), p.beside(v, 1))
	f.Add(p.kindAt(u, p.source-1), p.kindAt(u, p.source+1), distance)
	f.Add(learn.Bucket(p.alikeBetween()), u.role)
}

func (p *pair) distantFeatures(f *learn.Features, group, verbs atom) {
	u, v := p.u, p.v
	sentences, steps := learn.Bucket(v.sentence-u.sentence), learn.Bucket(v.step-u.step)
	last := learn.Flag(p.clauses[u.clause].closes)
	f.Group(group)
	f.Add(sentences, steps)
	f.Add(sentences, last, learn.Flag(p.clauses[v.clause].opens), v.role)
	f.Add(steps, u.stem)
	f.Add(steps, v.stem)
	f.Add(steps, verbs, v.role)
	f.Add(learn.Bucket(p.alikeBetween()), v.role)
	f.Add(p.clauses[u.clause].stem, learn.Flag(u.stem == v.stem))
	f.Add(p.clauses[u.clause].stem, p.clauses[v.clause].stem)
	f.Add(p.beside(v, -1), learn.Flag(u.stem == v.stem), p.kindAt(v, p.head-1))
}

// alikeBetween counts the concepts of the head's type that lie nearer, up to a limit.
func (p *pair) alikeBetween() (count int) {
	first := min(p.source, p.head) + 1
	for i := first; i < min(max(p.source, p.head), first+2*mostItems); i++ {
		count += int(learn.Flag(p.nodes[i].kind == p.v.kind))
	}
	return count
}

// skeleton lists what stands between the two: concepts by type, and closed-class
// words other than determiners. A list of like things counts once.
func (p *pair) skeleton(items []atom) []atom {
	for i := p.left.End; i < min(p.right.Start, p.left.End+4*mostItems) && len(items) < cap(items); i++ {
		w := &p.forms[i]
		item := w.Lower
		if owner := p.owner[i]; owner != noConcept {
			item = p.kindAt(p.u, owner)
		} else if w.Class == form.Determiner || w.Class == form.Open {
			continue
		}
		if !slices.Contains(items[max(len(items)-2, 0):], item) {
			items = append(items, item)
		}
	}
	return items
}

// rootFeatures ask whether a concept is the finished dish.
func (t *text) rootFeatures(f *learn.Features, source int) {
	u, last := &t.nodes[source], &t.nodes[len(t.nodes)-1]
	verbs := learn.Bucket(last.verbsBefore + int(learn.Flag(last.verb)) - u.verbsBefore)
	f.Add(atom(u.kind))
	f.Add(u.role, verbs)
	f.Add(atom(u.kind), verbs, learn.Flag(u.verb))
	f.Add(atom(u.kind), learn.Bucket(last.sentence-u.sentence))
	f.Add(atom(u.kind), learn.Bucket(len(t.nodes)-source))
	f.Add(u.stem)
}

func common(a, b []atom) (count int) {
	for _, x := range a {
		count += int(learn.Flag(slices.Contains(b, x)))
	}
	return count
}
