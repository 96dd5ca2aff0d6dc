package link

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// phrase is what only a Japanese concept has.
type phrase struct {
	tail    atom   // the first function words after it, without its ending
	lineage []atom // its term, then its kinds
	broad   atom   // its widest kind
	step    int    // the step that it refers to by number, from 1
	syntax  depend.Argument
}

// describeJapanese replaces what [text.describe] took from English spelling.
func (t *text) describeJapanese(d *doc.Document, index int) {
	n := &t.nodes[index]
	var name strings.Builder
	for _, w := range d.Words[n.Start:n.End] {
		name.WriteString(w.Text)
	}
	p := phrase{step: morph.StepNumber(name.String())}
	next, last := n.End, ""
	for taken := 0; next < len(t.words) && t.words[next].Sentence == n.sentence && t.forms[next].Class != form.Open; next++ {
		switch w := &t.forms[next]; {
		case t.classes[next] == morph.Ending && next == n.End:
			name.WriteString(w.Folded)
		case t.classes[next] != morph.Prefix:
			if last = w.Folded; taken < 2 {
				p.tail, taken = p.tail.And(w.Lower), taken+1
			}
		}
	}
	term := kinds.Builtin().Term(n.Type, name.String())
	for _, kind := range append([]string{term}, kinds.Builtin().Kinds(n.Type, term)...) {
		p.lineage = append(p.lineage, learn.Text(kind))
	}
	if len(p.lineage) > 1 || kinds.Builtin().Knows(n.Type, term) {
		p.broad = p.lineage[len(p.lineage)-1]
	}
	// A past form straight before a noun describes it: 刻んだねぎ.
	describes := last == "た" || last == "だ" || last == "の" || next == n.End
	describes = describes && index+1 < len(d.Concepts) && d.Concepts[index+1].Start <= next+1 &&
		(d.Concepts[index+1].Type == graph.Food || d.Concepts[index+1].Type == graph.Tool)
	if n.ending = form.Bare; describes && n.acts() {
		n.ending = form.Past
	}
	n.stem, n.stems, n.verb = p.lineage[0], p.lineage[:1:1], n.Type == graph.Action && !describes
	t.phrases = append(t.phrases, p)
}

// findJapaneseClauses differs from [text.findClauses] in that a verb ends its
// clause, and a particle follows what it marks. In a list, only the last has it.
func (t *text) findJapaneseClauses() {
	for i := len(t.nodes) - 1; i >= 0; i-- {
		n := &t.nodes[i]
		n.marker = t.phrases[i].tail
		if i+1 < len(t.nodes) && n.Type == t.nodes[i+1].Type && n.thing() && t.listed(n, &t.nodes[i+1]) {
			n.marker = t.nodes[i+1].marker
		}
		n.role = atom(n.kind).And(n.marker).And(atom(n.ending))
	}
	object := atom(0).And(learn.Text("を"))
	var lastInFrame atom
	for i := range t.nodes {
		n := &t.nodes[i]
		opens := i == 0 || n.sentence != t.nodes[i-1].sentence
		if opens || t.nodes[i-1].verb {
			if i > 0 {
				t.clauses[len(t.clauses)-1].closes = opens
			}
			t.clauses, lastInFrame = append(t.clauses, clause{verb: noConcept, opens: opens, closes: true}), 0
		}
		n.clause = len(t.clauses) - 1
		switch c := &t.clauses[n.clause]; {
		case n.verb:
			c.verb, c.stem = i, n.stem
		case n.thing():
			if n.role != lastInFrame {
				c.frame, lastInFrame = c.frame.And(n.role), n.role
			}
			if c.add(n); c.object == 0 && n.marker == object {
				c.object = n.stem
			}
		}
	}
}

func (t *text) listed(n, next *node) bool {
	return n.sentence == next.sentence && !slices.ContainsFunc(t.forms[n.End:next.Start], func(w form.Word) bool {
		return !slices.Contains([]string{"、", "と", "や", "・", ",", "お"}, w.Folded)
	})
}

func (t *text) parseJapanese(d *doc.Document) {
	for i, a := range depend.Arguments(d, t.classes, depend.Of(d).Heads(d.Words, t.classes)) {
		t.phrases[i].syntax = a
	}
}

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
	for i := action + 1; i < len(t.nodes) && t.nodes[i].step == t.nodes[action].step; i++ {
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
