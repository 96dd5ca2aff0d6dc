package neo4j

import (
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
)

// isLone reports whether the pattern is one node that any posting of several terms satisfies, as an action with a limit is.
func (c *compiler) isLone() bool {
	top, node := c.plan.Top, c.plan.Nodes[0]
	if len(c.plan.Nodes) > 1 || len(top.Without)+len(top.Steps[0].Links) > 0 || c.terms[0] == nil || c.terms[0].single {
		return false
	}
	settled, _ := measureOf(node)
	return !node.Entry && (node.Seconds == nil || settled == seconds) && (node.Celsius == nil || settled == celsius)
}

// loneStatement takes the cost of each occurrence by itself, which is quicker than gathering a recipe's postings first.
func (c *compiler) loneStatement(ranked bool) string {
	c.starts[0] = startsOf(0)
	c.add("%s", c.terms[0].match("-[o0:OCCURS_IN]->(x)", ""))
	c.add("WITH x, %s AS s0", c.occurrences(0))
	rank := "0"
	if ranked {
		rank = fmt.Sprintf("min(s0[%d]) * %d", postingLevel, keyword.LevelCost)
	}
	c.add("WITH x, min(CASE size(s0) WHEN %d THEN s0[%d] ELSE %s END) AS cost, %s AS rank WHERE cost < %s", postingSize, postingOwn, c.cheapest(0), rank, noMatch)
	c.add("WITH x, rank, cost + rank AS cost")
	c.add("%s", countAndRank)
	return strings.Join(c.lines, "\n")
}
