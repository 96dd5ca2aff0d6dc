package kinds

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Entry is one food, tool or action of a taxonomy. Its lists are the caller's to keep.
type Entry struct {
	Type     graph.ConceptType // Food, Tool or Action
	Name     string
	Aliases  []string // other names of the very same thing
	Parents  []string // what it is directly a kind of
	Children []string // its direct kinds, by name
	// Peers are so close in meaning that each counts among the other's kinds,
	// as "blend" and "puree" do, yet they remain terms of their own.
	Peers []string
}

func (s *space) entry(n *node) Entry {
	children := names(n.children)
	slices.Sort(children)
	return Entry{
		Type: s.typ, Name: n.name, Aliases: slices.Clone(n.aliases),
		Parents: names(n.parents), Children: children, Peers: names(n.peers),
	}
}

// Lookup returns the entry that the whole of a phrase names, in any inflection
// and by any alias. Unlike [Taxonomy.Term], it passes over no words but
// articles and adverbs.
func (t *Taxonomy) Lookup(typ graph.ConceptType, text string) (Entry, bool) {
	s, words := t.space(typ), split(text)
	if s == nil || len(words) == 0 {
		return Entry{}, false
	}
	var n *node
	if slices.ContainsFunc(words, isJapanese) {
		n = s.findJapanese(key(words))
	} else if s != t.actions {
		n = s.findNoun(words)
	} else if n = s.declared(words, false); n == nil {
		n = s.wholeAction(words)
	}
	if n == nil {
		return Entry{}, false
	}
	return s.entry(n), true
}

func (s *space) wholeAction(words []string) *node {
	words = s.infinitives(without(words, func(word string) bool {
		return english().isAdverb(word) && strings.HasSuffix(word, "ly")
	}))
	if n := s.find(words); n != nil {
		return n
	}
	for _, f := range s.frames[words[0]] {
		if f.words[len(f.words)-1] == words[len(words)-1] && fits(f.words, words) && !slices.ContainsFunc(words, joinsActions) {
			return f.node
		}
	}
	return nil
}

func joinsActions(word string) bool { return english().conjunctions[word] || english().sequence[word] }

// Entries returns all entries of a type, by name.
func (t *Taxonomy) Entries(typ graph.ConceptType) []Entry {
	s := t.space(typ)
	if s == nil {
		return nil
	}
	entries := make([]Entry, len(s.nodes))
	for i, n := range s.nodes {
		entries[i] = s.entry(n)
	}
	return entries
}

// Complete returns the entries of any type whose name or alias begins with a
// prefix. Matches by name come first, and shorter names before longer ones.
func (t *Taxonomy) Complete(prefix string) []Entry {
	prefix = spelledOut.Replace(Fold(prefix))
	begins := func(name string) bool { return strings.HasPrefix(name, prefix) }
	var byName, byAlias []Entry
	for _, s := range t.spaces() {
		for _, n := range s.nodes {
			if begins(n.name) {
				byName = append(byName, s.entry(n))
			} else if slices.ContainsFunc(n.aliases, begins) {
				byAlias = append(byAlias, s.entry(n))
			}
		}
	}
	shorter := func(a, b Entry) int { return cmp.Or(len(a.Name)-len(b.Name), strings.Compare(a.Name, b.Name)) }
	slices.SortStableFunc(byName, shorter)
	slices.SortStableFunc(byAlias, shorter)
	return append(byName, byAlias...)
}
