package link

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

type atom = learn.Atom

var (
	types  = graph.ConceptTypes()
	labels = graph.ArcLabels()
)

const noConcept = -1

// text is a document with all that features ask about it worked out once.
type text struct {
	words   []doc.Word
	forms   []form.Word
	owner   []int // the concept that each word is in
	nodes   []node
	plain   []atom // the words outside concepts
	clauses []clause

	// In Japanese only: the part of speech of each word, and more of each node.
	classes []morph.Class
	phrases []phrase
}

// node is a concept in its place.
type node struct {
	doc.Concept
	kind           int // an index of types
	sentence, step int
	written        atom   // all its words
	stem           atom   // of a verb's first word, or another concept's last
	stems          []atom // of its words, but for closed classes
	ending         form.Ending

	// How many of each come before it in the recipe.
	plainBefore, actionsBefore, verbsBefore, alikeBefore int

	verb     bool // an action that heads a clause, not a participle
	clause   int  // an index of clauses
	marker   atom // the preposition that governs it, or its place by the verb
	role     atom // type, ending and marker
	previous int  // the nearest earlier concept with the same stem
}

func newText(d *doc.Document) *text {
	t := &text{
		words: d.Words,
		owner: slices.Repeat([]int{noConcept}, len(d.Words)), nodes: make([]node, len(d.Concepts)),
	}
	if d.Japanese() {
		t.forms, t.classes = form.DescribeJapanese(d.Words)
	} else {
		t.forms = form.Describe(d.Words)
	}
	alike := make([]int, len(types))
	latest := map[atom]int{}
	word, verbs := 0, 0
	for i, c := range d.Concepts {
		for ; word < c.Start; word++ {
			t.plain = append(t.plain, t.forms[word].Lower)
		}
		n := &t.nodes[i]
		if *n = t.describe(c); t.classes != nil {
			t.describeJapanese(d, i)
		}
		for ; word < c.End; word++ {
			t.owner[word] = i
		}
		n.plainBefore, n.verbsBefore = len(t.plain), verbs
		n.alikeBefore, n.actionsBefore = alike[n.kind], alike[slices.Index(types, graph.Action)]
		alike[n.kind]++
		verbs += int(learn.Flag(n.verb))
		n.previous, latest[n.stem] = latest[n.stem]-1, i+1
	}
	if t.classes == nil {
		t.findClauses()
	} else {
		t.findJapaneseClauses()
		t.parseJapanese(d)
	}
	return t
}

func (t *text) describe(c doc.Concept) node {
	n := node{Concept: c, kind: slices.Index(types, c.Type), sentence: t.words[c.Start].Sentence, step: t.words[c.Start].Step}
	for _, w := range t.forms[c.Start:c.End] {
		n.written = n.written.And(w.Lower)
		if w.Class == form.Open && len(n.stems) < mostItems {
			n.stems = append(n.stems, w.Stem)
		}
	}
	head := &t.forms[c.End-1]
	if n.acts() {
		head = &t.forms[c.Start]
	}
	n.stem, n.ending = head.Stem, head.Ending
	n.verb = c.Type == graph.Action && n.ending != form.Past
	return n
}

func (n *node) acts() bool {
	return n.Type == graph.Action || n.Type == graph.FoodAction || n.Type == graph.ToolAction
}

func (n *node) thing() bool { return n.Type == graph.Food || n.Type == graph.Tool }

// beside returns the word at a distance before (negative) or after a concept,
// within its sentence.
func (t *text) beside(n *node, distance int) atom {
	i := n.Start + distance
	if distance > 0 {
		i = n.End - 1 + distance
	}
	if i < 0 || i >= len(t.words) || t.words[i].Sentence != n.sentence {
		return 0
	}
	return t.forms[i].Lower
}

// kindAt returns the type of concept i, if it is in the sentence of n.
func (t *text) kindAt(n *node, i int) atom {
	if i < 0 || i >= len(t.nodes) || t.nodes[i].sentence != n.sentence {
		return 0
	}
	return atom(1 + t.nodes[i].kind).And(learn.Flag(t.nodes[i].verb))
}
