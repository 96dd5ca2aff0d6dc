package neo4j

import (
	"fmt"
	"math"
	"slices"
	"strings"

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

// weigh asks how common each node's terms are.
func (c *compiler) weigh(t tx) error {
	rows, err := t.rows(termsByKey+" RETURN key, "+recipesOfTerm, params{"keys": list(slices.Concat(c.keys...))})
	counts := map[string]int{}
	for _, row := range rows {
		counts[as[string](row[0])] = asInt(row[1])
	}
	c.recipes = make([]int, len(c.keys))
	for n, keys := range c.keys {
		for _, key := range keys {
			c.recipes[n] += counts[key]
		}
		if !hasTerms(c.plan.Nodes[n]) {
			c.recipes[n] = math.MaxInt
		}
	}
	return err
}

// asRareAs returns the nodes whose occurrences are best read all at once, along with those of the rarest.
func (c *compiler) asRareAs(rarest int) []int {
	const (
		lookUpCost = 5         // finding a term among a recipe's costs as much as reading so many occurrences
		mostJoined = 1_000_000 // bounds the memory for them
	)
	nodes, rows := []int{rarest}, c.recipes[rarest]
	for n, recipes := range c.recipes {
		if n != rarest && recipes <= lookUpCost*c.recipes[rarest] && rows+recipes <= mostJoined {
			nodes, rows = append(nodes, n), rows+recipes
		}
	}
	slices.Sort(nodes)
	return nodes
}

// startFromTerms binds x to each index that has a term of some nodes, and returns the places of each node.
func (c *compiler) startFromTerms(nodes []int) map[int]string {
	names, items, found := []string{"x"}, []string{"x"}, map[int]string{}
	var terms, present []string
	for i, n := range nodes {
		name, value := fmt.Sprintf("found%d", n), c.occurrences(n)
		// Occurrences need grouping only if they come from several terms.
		if found[n] = name; len(nodes) > 1 || len(c.keys[n]) > 1 {
			found[n] = "reduce(places = [], more IN " + name + " | places + more)"
			value = fmt.Sprintf("collect(CASE WHEN node = %d THEN %s END)", i, value)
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

// occurrences returns the places that the relationship o from the term t gives a node.
func (c *compiler) occurrences(n int) string {
	node := c.plan.Nodes[n]
	if len(node.Exactly) == 0 {
		return "o.places"
	}
	return "CASE WHEN t.key IN " + c.parameter(keysOf(node, node.Is)) + " THEN o.places ELSE o.exactly END"
}

// places returns those of x that have a node's type and terms.
func (c *compiler) places(n int) string {
	node := c.plan.Nodes[n]
	if hasTerms(node) {
		return fmt.Sprintf("COLLECT { UNWIND terms%d AS t MATCH (t)-[o:OCCURS_IN]->(x) UNWIND %s AS p RETURN p }", n, c.occurrences(n))
	}
	fits := fmt.Sprintf("<> %d", negated)
	if node.Type != "" {
		fits = "= " + c.parameter(typeNumber(node.Type))
	}
	return fmt.Sprintf("[p IN range(0, size(%[1]s) - 1) WHERE %[1]s[p] %s]", c.list("types"), fits)
}

// accepted narrows places to those that meet the rest of a node's conditions.
func (c *compiler) accepted(n int, places string) string {
	node := c.plan.Nodes[n]
	conditions := slices.Concat(c.within(node.Seconds, "seconds"), c.within(node.Celsius, "celsius"))
	if node.Entry {
		conditions = append(conditions, "p IN "+c.list("entries"))
	}
	if len(conditions) == 0 {
		return places
	}
	return "[p IN " + places + where(conditions) + "]"
}

func (c *compiler) within(b *pattern.Bounds, measure string) []string {
	if b == nil {
		return nil
	}
	conditions := []string{c.list(measure) + "[i] = p"}
	add := func(bound *float64, comparison string) {
		if bound != nil {
			conditions = append(conditions, measure+comparison+c.parameter(*bound))
		}
	}
	add(b.AtLeast, "[i + 2] >= ")
	add(b.Above, "[i + 2] > ")
	add(b.AtMost, "[i + 1] <= ")
	add(b.Below, "[i + 1] < ")
	return []string{"any(i IN range(0, size(" + measure + ") - 3, 3)" + where(conditions) + ")"}
}
