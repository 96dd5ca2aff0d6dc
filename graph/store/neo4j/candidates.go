package neo4j

import (
	"fmt"
	"strings"
)

// worthJoining returns the first of the nodes, which is the rarest, and those whose occurrences are best read all at once too.
func (c *compiler) worthJoining(order []int) []int {
	const (
		lookUpCost = 16        // finding a term among a recipe's costs as much as joining so many occurrences
		mostJoined = 1_000_000 // bounds the memory for them
		mostPlural = 2         // nodes with several terms multiply a recipe's rows
		mostNodes  = 5         // Neo4j takes ever longer to plan more
	)
	var nodes []int
	rarest, rows, plural := c.recipes(order[0]), 0, 0
	for _, n := range order {
		seek := c.terms[n]
		if seek == nil || len(nodes) == mostNodes || !seek.single && plural == mostPlural ||
			n != order[0] && (seek.recipes > lookUpCost*seek.terms*rarest || rows+seek.recipes > mostJoined) {
			continue
		}
		if nodes, rows = append(nodes, n), rows+seek.recipes; !seek.single {
			plural++
		}
	}
	return nodes
}

// startFromTerms binds x to each index that has a term of some nodes, and returns the postings of each node.
//
// The join reads no property, so only the recipes that it keeps have their postings read. Grouping
// reads all of those before any table: Neo4j takes longer over each list after it has read a long one.
func (c *compiler) startFromTerms(nodes []int) map[int]string {
	items, found := []string{"x"}, map[int]string{}
	c.carried = append(c.carried, "x")
	c.add("CALL () {")
	for i, n := range nodes {
		var optional, hint string
		if i > 0 {
			hint = " USING JOIN ON x"
		}
		if !c.required(n) {
			optional = "OPTIONAL "
		}
		c.add("  %s%s", optional, c.terms[n].match(fmt.Sprintf("-[o%d:OCCURS_IN]->(x)", n), hint))
		name, value := fmt.Sprintf("found%d", n), c.occurrences(n)
		switch found[n] = name; {
		case !c.terms[n].single:
			found[n], value = "reduce(postings = [], more IN "+name+" | postings + more)", "collect(DISTINCT "+value+")"
		case len(nodes) > 1:
			value = "coalesce(min(" + value + "), [])"
		}
		items, c.carried = append(items, value+" AS "+name), append(c.carried, name)
	}
	c.add("  RETURN %s }", strings.Join(items, ", "))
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
