package neo4j

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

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

// matchTerms returns the clause that binds t to each FlowTerm of a node, and whether there is at most one.
func (c *compiler) matchTerms(node *pattern.Node) (clause string, single bool) {
	property, keys := keyed(node, slices.Concat(node.Is, node.Exactly))
	conditions := []string{"t." + property + " IN " + c.parameter(keys)}
	_, bounds := measureOf(node)
	if bounds != nil {
		conditions = append(conditions, c.admits(bounds, "t.min", "t.max")...)
	}
	return "MATCH (t:FlowTerm) USING INDEX t:FlowTerm(" + property + ")" + where(conditions), len(keys) == 1 && bounds == nil
}

// weigh asks how common each node's terms are, unless there is nothing to choose.
func (c *compiler) weigh(t tx) error {
	if c.recipes = make([]int, len(c.terms)); len(c.terms) == 1 {
		return nil
	}
	counts := make([]string, len(c.terms))
	for n, clause := range c.terms {
		if counts[n] = strconv.Itoa(math.MaxInt32); clause != "" {
			counts[n] = "COLLECT { " + clause + " RETURN sum(" + recipesOfTerm + ") }[0]"
		}
	}
	rows, err := t.rows("RETURN ["+strings.Join(counts, ", ")+"]", c.parameters)
	for _, row := range rows {
		for n, count := range as[[]any](row[0]) {
			c.recipes[n] = asInt(count)
		}
	}
	return err
}

// asRareAs returns the nodes whose occurrences are best read all at once, along with those of the rarest.
func (c *compiler) asRareAs(rarest int) []int {
	const (
		lookUpCost = 8         // finding a term among a recipe's costs as much as reading so many occurrences
		mostJoined = 1_000_000 // bounds the memory for them
	)
	nodes, rows := []int{rarest}, c.recipes[rarest]
	for n, recipes := range c.recipes {
		if n != rarest && c.terms[n] != "" && recipes <= lookUpCost*c.recipes[rarest] && rows+recipes <= mostJoined {
			nodes, rows = append(nodes, n), rows+recipes
		}
	}
	slices.Sort(nodes)
	return nodes
}

// startFromTerms binds x to each index that has a term of some nodes, and returns the spots of each node.
func (c *compiler) startFromTerms(nodes []int) map[int]string {
	names, items, found := []string{"x"}, []string{"x"}, map[int]string{}
	var terms, present []string
	for i, n := range nodes {
		name, value := fmt.Sprintf("found%d", n), c.occurrences(n)
		own := fmt.Sprintf("CASE WHEN node = %d THEN %s END", i, value)
		switch {
		case !c.single[n]:
			found[n], value = "reduce(spots = [], more IN "+name+" | spots + more)", "collect("+own+")"
		case len(nodes) > 1:
			found[n], value = name, "coalesce(min("+own+"), [])"
		default: // Occurrences need grouping only if they come from several terms.
			found[n] = name
		}
		if c.required(n) {
			present = append(present, "size("+name+") > 0")
		}
		terms, names, items = append(terms, fmt.Sprintf("terms%d", n)), append(names, name), append(items, value+" AS "+name)
	}
	c.add("CALL (%[1]s) { UNWIND range(0, %[2]d) AS node UNWIND [%[1]s][node] AS t", strings.Join(terms, ", "), len(nodes)-1)
	c.add("  MATCH (t)-[o:OCCURS_IN]->(x) WITH %s%s", strings.Join(items, ", "), where(present))
	c.add("  RETURN %s }", strings.Join(names, ", "))
	c.carried = append(c.carried, names...)
	return found
}

// startFromRecipes binds x to the index of each recipe that meets the conditions of a filter.
func (c *compiler) startFromRecipes(filter []string) {
	if c.carried = append(c.carried, "x"); len(filter) == 0 {
		c.add("MATCH (x:FlowIndex)")
		return
	}
	c.add("MATCH (recipe:FlowRecipe)%s", where(filter))
	c.add("MATCH (x:FlowIndex {id: recipe.id}) USING INDEX x:FlowIndex(id)")
}
