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
