package neo4j

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// compiler writes the statement that counts and ranks the hits of a pattern.
// For each FlowIndex x it lists the postings s0, s1, ... that have each node's
// terms, and binds n0, n1, ... to their starts in nested loops. The text depends
// on the pattern's form alone, so Neo4j plans each form once.
type compiler struct {
	plan       *shape.Plan
	parameters params
	terms      []*termSeek     // by node; nil if it has none
	starts     []string        // by node, the list of where the postings that it accepts start
	read       map[string]bool // the lists of x that are in variables
	wanted     map[string]bool // those that the next clause needs
	lines      []string
	carried    []string // the variables that later clauses need
}

func newCompiler(p *pattern.Pattern, parameters params) *compiler {
	c := &compiler{plan: shape.NewPlan(p), parameters: parameters, read: map[string]bool{}, wanted: map[string]bool{}}
	nodes := len(c.plan.Nodes)
	c.terms, c.starts = make([]*termSeek, nodes), make([]string, nodes)
	for n, node := range c.plan.Nodes {
		if hasTerms(node) {
			c.terms[n] = c.seekTerms(n)
		}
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

// letNode adds a list that belongs to a node, and drops the recipes that cannot do without it and have none.
func (c *compiler) letNode(n int, name, list string) {
	if c.required(n) {
		c.let(name, list, "size("+name+") > 0")
	} else {
		c.let(name, list)
	}
}

// required reports whether a node is the pattern's own, not that of an extension.
func (c *compiler) required(n int) bool { return n < len(c.plan.Top.Steps) }

// statement takes the conditions that the query's filter sets on a FlowRecipe.
func (c *compiler) statement(query store.Query, filter []string) string {
	if len(filter)+len(query.Filter.Keywords)+len(query.Preferences) == 0 && c.isLone() {
		return c.loneStatement(query.Ranked && keyword.Ranks(c.plan.Nodes[0]))
	}
	listed := query.Filter.IDs != nil || query.Filter.Origins != nil // an index finds those few
	// The pattern's own nodes come first, and the rarest of them first of all.
	order := make([]int, len(c.plan.Nodes))
	for n := range order {
		order[n] = n
	}
	slices.SortStableFunc(order[:len(c.plan.Top.Steps)], func(a, b int) int { return cmp.Compare(c.recipes(a), c.recipes(b)) })
	var joined []int
	if !listed && c.terms[order[0]] != nil {
		joined = c.worthJoining(order)
	}
	for n, seek := range c.terms {
		if seek != nil && !slices.Contains(joined, n) {
			c.let(fmt.Sprintf("terms%d", n), fmt.Sprintf("COLLECT { %s RETURN t%d }", seek.clause(), n))
		}
	}
	var found map[int]string
	if joined == nil {
		c.startFromRecipes(filter)
		filter = nil
	} else {
		found = c.startFromTerms(joined)
	}
	for i, n := range order {
		postings := found[n]
		if postings == "" {
			postings = c.postings(n)
		}
		c.letNode(n, fmt.Sprintf("s%d", n), postings)
		c.starts[n] = startsOf(n)
		if conditions := c.unsettled(n); len(conditions) > 0 {
			name := fmt.Sprintf("c%d", n)
			c.letNode(n, name, fmt.Sprintf("[n%d IN %s%s]", n, c.starts[n], where(conditions)))
			c.starts[n] = name
		}
		if i == 0 && len(filter) > 0 {
			c.add("%s%s", matchRecipe, where(filter))
		}
	}
	c.let("cost", c.cheapest(0), "cost < "+noMatch)
	c.rank(query)
	c.add("%s", countAndRank)
	return strings.Join(c.lines, "\n")
}

const matchRecipe = "MATCH (recipe:FlowRecipe {id: x.id}) USING INDEX recipe:FlowRecipe(id)"

// countAndRank first finds the highest cost on the page, so that it reads and compares the ids of few hits.
const countAndRank = `WITH collect(cost) AS costs, collect(rank) AS ranks, collect(x) AS hits
WITH costs, ranks, hits, COLLECT { UNWIND costs AS cost WITH cost WHERE cost > $afterCost RETURN cost ORDER BY cost LIMIT $limit }[-1] AS ceiling
RETURN size(costs) AS total, COLLECT {
  UNWIND [i IN range(0, size(costs) - 1) WHERE $afterCost <= costs[i] <= coalesce(ceiling, $afterCost)] AS i
  WITH i, costs[i] AS cost, hits[i].sortKey AS key WHERE cost > $afterCost OR key > $afterKey
  WITH i, cost, key ORDER BY cost, key LIMIT $limit
  RETURN [cost, key, ranks[i], hits[i]] } AS page`
