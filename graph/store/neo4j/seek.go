package neo4j

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func keysOf(node *pattern.Node, names []string) []string {
	keys := []string{}
	for _, conceptType := range rules.NodeTypes(node) {
		for _, name := range plain.Storable(names) {
			keys = append(keys, term{conceptType, name}.key())
		}
	}
	return keys
}

func hasTerms(node *pattern.Node) bool { return len(node.Is)+len(node.Exactly) > 0 }

// measureOf returns the limit that a node's FlowTerms can answer, if there is one.
func measureOf(node *pattern.Node) (string, *pattern.Bounds) {
	switch {
	case node.Type != graph.Action || !hasTerms(node):
	case node.Seconds != nil:
		return seconds, node.Seconds
	case node.Celsius != nil:
		return celsius, node.Celsius
	}
	return "", nil
}

// keyed returns the property by which a node's FlowTerms are found, and its values for some names.
func keyed(node *pattern.Node, names []string) (property string, keys []string) {
	measure, _ := measureOf(node)
	if keys = keysOf(node, names); measure == "" {
		return "key", keys
	}
	for i := range keys {
		keys[i] = measuredKey(measure, keys[i])
	}
	return "measured", keys
}

// termSeek finds the FlowTerms of a node.
type termSeek struct {
	variable, property string
	conditions         []string
	single             bool   // there is at most one
	sought             string // is the same for seeks that find the same
	weight
}

func (c *compiler) seekTerms(n int) *termSeek {
	node, t := c.plan.Nodes[n], fmt.Sprintf("t%d", n)
	property, keys := keyed(node, slices.Concat(node.Is, node.Exactly))
	conditions := []string{t + "." + property + " IN " + c.parameter(keys)}
	_, bounds := measureOf(node)
	if bounds != nil {
		conditions = append(conditions, c.admits(bounds, t+".min", t+".max")...)
	}
	sought, _ := json.Marshal([]any{keys, bounds}) // a valid pattern's bounds are finite
	return &termSeek{variable: t, property: property, conditions: conditions, single: len(keys) == 1 && bounds == nil, sought: string(sought)}
}

// clause binds the variable to each of the terms.
func (s *termSeek) clause() string { return s.match("", "") }

// match is clause with more to its pattern and its hints.
func (s *termSeek) match(more, hint string) string {
	return fmt.Sprintf("MATCH (%[1]s:FlowTerm)%[2]s USING INDEX %[1]s:FlowTerm(%[3]s)%[4]s%[5]s", s.variable, more, s.property, hint, where(s.conditions))
}
