package kinds

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// reading is what a phrase turned out to be.
type reading struct {
	term  string
	entry *node   // if the whole phrase is an entry
	heads []*node // otherwise, the entries that it is a kind of
	head  string  // failing those, the unknown head word of a longer phrase
}

func entryReading(n *node) reading { return reading{term: n.name, entry: n} }

func (t *Taxonomy) read(typ graph.ConceptType, text string) reading {
	s := t.space(typ)
	if s == nil {
		return reading{term: Fold(text)}
	}
	if n := s.byName[text]; n != nil {
		return entryReading(n)
	}
	words := split(text)
	switch {
	case len(words) == 0:
		return reading{term: Fold(text)}
	case slices.ContainsFunc(words, isJapanese):
		return s.readJapanese(words)
	case s == t.actions:
		return s.readAction(words)
	}
	return s.readNoun(words, t.actions)
}

// Term returns the dictionary form of a phrase: "chop" for "Finely-chopped",
// and "zucchini" for "courgettes". A food or tool that is no entry keeps its
// words, folded and singular. The term of a term is itself.
func (t *Taxonomy) Term(typ graph.ConceptType, text string) string {
	return t.read(typ, text).term
}

// Kinds returns all that a term is a kind of, nearest first, and never the term
// itself. A phrase that is no entry is a kind of its head: "baby red onion" of
// "red onion", "apple slice" of "apple", and "purple foo" of "foo".
func (t *Taxonomy) Kinds(typ graph.ConceptType, term string) []string {
	return t.read(typ, term).kinds()
}

func (r reading) kinds() []string {
	switch {
	case r.entry != nil:
		return names(lineage(r.entry)[1:])
	case r.head != "":
		return []string{r.head}
	}
	return names(lineage(r.heads...))
}

// Classify returns what belongs in a concept's Kinds: the kinds of its Term or,
// if it has a Sense, the sense and its kinds instead. Term is never among them.
func (t *Taxonomy) Classify(c *graph.Concept) []string {
	r := t.read(c.Type, cmp.Or(c.Sense, c.Term))
	kinds := r.kinds()
	// A term that another taxonomy made may be an alias in this one.
	if c.Sense != "" || r.entry != nil && r.term != c.Term {
		kinds = slices.Insert(kinds, 0, r.term)
	}
	if kinds = slices.DeleteFunc(kinds, func(kind string) bool { return kind == c.Term }); len(kinds) == 0 {
		return nil
	}
	return kinds
}

// Knows reports whether a term is an entry, or is classified by a known head.
func (t *Taxonomy) Knows(typ graph.ConceptType, term string) bool {
	r := t.read(typ, term)
	return r.entry != nil || len(r.heads) > 0
}

// Plain returns the everyday word for a technical action, such as "cut" for
// "julienne". For any other term it returns "".
func (t *Taxonomy) Plain(term string) string {
	n := t.read(graph.Action, term).entry
	if n == nil || !n.technical {
		return ""
	}
	for n.technical && len(n.parents) > 0 {
		if n = n.parents[0]; !n.technical {
			return n.name
		}
	}
	return ""
}
