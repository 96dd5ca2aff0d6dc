package kinds

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// space holds the entries of one concept type.
type space struct {
	typ     graph.ConceptType
	nodes   []*node // by name
	byName  map[string]*node
	byKey   map[string]*node
	frames  map[string][]frame // by first word
	stems   map[string][]stem  // of Japanese actions; nil in the other spaces
	words   wordSet            // the dictionary forms that inflected words are traced to
	longest int                // the most bytes in a key
}

type node struct {
	name                     string
	aliases                  []string
	parents, children, peers []*node
	technical                bool
}

// frame is an alias with gaps, such as "bring ... boil".
type frame struct {
	words []string
	node  *node
}

// gap stands for any words, or none, in a frame.
const gap = "..."

// find returns the entry that has just these words as its name or alias.
func (s *space) find(words []string) *node {
	size := 0
	for _, word := range words {
		if size += len(word); size > s.longest {
			return nil
		}
	}
	return s.byKey[key(words)]
}

// lineage returns the nodes followed by all that they are kinds of, nearest first.
func lineage(nodes ...*node) []*node {
	all := make([]*node, 0, 8)
	add := func(nodes []*node) {
		for _, n := range nodes {
			if !slices.Contains(all, n) {
				all = append(all, n)
			}
		}
	}
	add(nodes)
	for _, n := range nodes {
		add(n.peers) // not inherited: to pulse is to blend, but not to puree
	}
	for i := 0; i < len(all); i++ {
		add(all[i].parents)
	}
	return all
}

// is reports whether the node is the named entry or a kind of it.
func (n *node) is(name string) bool {
	return slices.ContainsFunc(lineage(n), func(kind *node) bool { return kind.name == name })
}

func names(nodes []*node) []string {
	var list []string
	for _, n := range nodes {
		list = append(list, n.name)
	}
	return list
}
