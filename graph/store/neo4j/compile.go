package neo4j

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// compiler writes the statement that counts and ranks the hits of a pattern.
// For each FlowIndex x it lists the places c0, c1, ... that each node accepts,
// and binds n0, n1, ... to them in loops over x's lists. The text depends on
// the pattern's form alone, so Neo4j plans each form once.
type compiler struct {
	plan       *shape.Plan
	parameters params
	keys       [][]string      // by node, of its terms
	recipes    []int           // by node, in how many its terms are at most
	read       map[string]bool // the lists of x that are in variables
	wanted     map[string]bool // those that the next clause needs
	lines      []string
	carried    []string // the variables that later clauses need
}

func newCompiler(p *pattern.Pattern, parameters params) *compiler {
	c := &compiler{plan: shape.NewPlan(p), parameters: parameters, read: map[string]bool{}, wanted: map[string]bool{}}
	for _, node := range c.plan.Nodes {
		c.keys = append(c.keys, keysOf(node, slices.Concat(node.Is, node.Exactly)))
	}
	return c
}

func (c *compiler) parameter(value any) string {
	name := fmt.Sprintf("p%d", len(c.parameters))
	c.parameters[name] = value
	return "$" + name
}

func (c *compiler) add(format string, args ...any) {
	c.lines = append(c.lines, fmt.Sprintf(format, args...))
}

// list returns the variable that holds one of x's lists. Reading a list decodes all of it, so it is done once.
func (c *compiler) list(name string) string {
	if !c.read[name] {
		c.wanted[name] = true
	}
	return name
}

// let adds a variable to those carried, if conditions hold.
func (c *compiler) let(name, value string, conditions ...string) {
	if lists := slices.Sorted(maps.Keys(c.wanted)); len(lists) > 0 {
		items := slices.Clone(c.carried)
		for _, list := range lists {
			items, c.read[list] = append(items, "x."+list+" AS "+list), true
		}
		c.add("WITH %s", strings.Join(items, ", "))
		c.carried = append(c.carried, lists...)
		clear(c.wanted)
	}
	c.add("WITH %s%s", strings.Join(append(slices.Clone(c.carried), value+" AS "+name), ", "), where(conditions))
	c.carried = append(c.carried, name)
}

// required reports whether a node is the pattern's own, not that of an extension.
func (c *compiler) required(n int) bool { return n < len(c.plan.Top.Steps) }

// statement takes the conditions of a filter, and whether an index finds the few recipes that meet them.
func (c *compiler) statement(filter []string, listed bool) string {
	// The pattern's own nodes come first, and the rarest of them first of all.
	order := make([]int, len(c.plan.Nodes))
	for n, node := range c.plan.Nodes {
		if order[n] = n; hasTerms(node) {
			c.let(fmt.Sprintf("terms%d", n), "COLLECT { MATCH (t:FlowTerm) USING INDEX t:FlowTerm(key) WHERE t.key IN "+c.parameter(c.keys[n])+" RETURN t }")
		}
	}
	slices.SortStableFunc(order[:len(c.plan.Top.Steps)], func(a, b int) int { return cmp.Compare(c.recipes[a], c.recipes[b]) })
	var found map[int]string
	if listed || !hasTerms(c.plan.Nodes[order[0]]) {
		c.startFromRecipes(filter)
		filter = nil
	} else {
		found = c.startFromTerms(c.asRareAs(order[0]))
	}
	for i, n := range order {
		name, places := fmt.Sprintf("c%d", n), found[n]
		if places == "" {
			places = c.places(n)
		}
		if places = c.accepted(n, places); c.required(n) {
			c.let(name, places, "size("+name+") > 0")
		} else {
			c.let(name, places)
		}
		if i == 0 && len(filter) > 0 {
			c.add("MATCH (recipe:FlowRecipe {id: x.id}) USING INDEX recipe:FlowRecipe(id)%s", where(filter))
		}
	}
	c.let("cost", c.cheapest(0), "cost < "+noMatch)
	c.add(`WITH cost, x.sortKey AS key ORDER BY cost, key
RETURN count(*), collect(CASE WHEN cost > $afterCost OR cost = $afterCost AND key > $afterKey THEN [cost, key] END)[..$room]`)
	return strings.Join(c.lines, "\n")
}
