package rules

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// keptBytes is how much of a long text its key keeps: both back ends limit the size of a key.
const keptBytes = 200

// Key returns a text of bounded length that stands for another of any length.
func Key(text string) string {
	if len(text) <= keptBytes {
		return text
	}
	sum := sha256.Sum256([]byte(text))
	return strings.ToValidUTF8(text[:keptBytes], "") + hex.EncodeToString(sum[:])
}

// KeyPrefix returns what the [Key] of every text with a prefix starts with.
func KeyPrefix(prefix string) string {
	kept := prefix[:min(len(prefix), keptBytes)]
	for !strings.HasPrefix(strings.ToValidUTF8(kept, ""), kept) {
		kept = kept[:len(kept)-1]
	}
	return kept
}

// Names returns all that a concept is: its term, then its kinds, each once.
func Names(term string, kinds []string) []string {
	names := append(make([]string, 0, 1+len(kinds)), term)
	for _, kind := range kinds {
		if !slices.Contains(names, kind) {
			names = append(names, kind)
		}
	}
	return names
}

// NodeTypes returns the types of concept that a node may bind.
func NodeTypes(node *pattern.Node) []graph.ConceptType {
	if node.Type == "" {
		return graph.ConceptTypes()
	}
	return []graph.ConceptType{node.Type}
}

// TermTypes returns the types of concept whose terms a query selects.
func TermTypes(query store.TermQuery) []graph.ConceptType {
	return slices.DeleteFunc([]graph.ConceptType{graph.Food, graph.Tool, graph.Action},
		func(t graph.ConceptType) bool { return query.Type != "" && query.Type != t })
}
