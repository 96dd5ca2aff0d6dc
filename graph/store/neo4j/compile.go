package neo4j

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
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

// statement takes the conditions of a filter, and whether an index finds the few recipes that meet them.
func (c *compiler) statement(filter []string, listed bool) string {
	// The pattern's own nodes come first, and the rarest of them first of all.
	required := len(c.plan.Top.Steps)
	order := make([]int, len(c.plan.Nodes))
	for n, node := range c.plan.Nodes {
		if order[n] = n; hasTerms(node) {
			c.let(fmt.Sprintf("terms%d", n), "COLLECT { MATCH (t:FlowTerm) USING INDEX t:FlowTerm(key) WHERE t.key IN "+c.parameter(c.keys[n])+" RETURN t }")
		}
	}
	slices.SortStableFunc(order[:required], func(a, b int) int { return cmp.Compare(c.recipes[a], c.recipes[b]) })
	started := c.start(order[0], filter, listed)
	for i, n := range order {
		name, places := fmt.Sprintf("c%d", n), "found"
		if i > 0 || !started {
			places = c.places(n)
		}
		if places = c.accepted(n, places); i < required {
			c.let(name, places, "size("+name+") > 0")
		} else {
			c.let(name, places)
		}
	}
	c.let("cost", c.cheapest(0), "cost < "+noMatch)
	c.add(`WITH cost, x.sortKey AS key ORDER BY cost, key
RETURN count(*), collect(CASE WHEN cost > $afterCost OR cost = $afterCost AND key > $afterKey THEN [cost, key] END)[..$room]`)
	return strings.Join(c.lines, "\n")
}

// start binds x, and reports whether it did so from the node's terms, whose places are then in found.
func (c *compiler) start(n int, filter []string, listed bool) bool {
	terms := slices.Clone(c.carried)
	c.carried = append(c.carried, "x")
	switch {
	case hasTerms(c.plan.Nodes[n]) && !listed:
		c.add("UNWIND terms%d AS t MATCH (t)-[o:OCCURS_IN]->(x)", n)
		if c.add("WITH %s, x, %s AS found", strings.Join(terms, ", "), c.occurrences(n)); len(c.keys[n]) > 1 {
			c.add("WITH %s, x, reduce(places = [], more IN collect(found) | places + more) AS found", strings.Join(terms, ", "))
		}
		if c.carried = append(c.carried, "found"); len(filter) > 0 {
			c.add("MATCH (recipe:FlowRecipe {id: x.id}) USING INDEX recipe:FlowRecipe(id)%s", where(filter))
		}
		return true
	case len(filter) > 0:
		c.add("MATCH (recipe:FlowRecipe)%s", where(filter))
		c.add("MATCH (x:FlowIndex {id: recipe.id}) USING INDEX x:FlowIndex(id)")
	default:
		c.add("MATCH (x:FlowIndex)")
	}
	return false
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
