package neo4j

import (
	"fmt"

	"github.com/recipeflow/recipeflow/graph/pattern"
)

// occurrences returns the postings that a node's relationship from one of its terms gives it.
func (c *compiler) occurrences(n int) string {
	node, all := c.plan.Nodes[n], fmt.Sprintf("o%d.spots", n)
	if len(node.Exactly) == 0 {
		return all
	}
	exactly := fmt.Sprintf("coalesce(o%d.exactly, %s)", n, all)
	if len(node.Is) == 0 {
		return exactly
	}
	property, keys := keyed(node, node.Is)
	return fmt.Sprintf("CASE WHEN t%d.%s IN %s THEN %s ELSE %s END", n, property, c.parameter(keys), all, exactly)
}

// postings returns those of x that have a node's terms.
func (c *compiler) postings(n int) string {
	if !hasTerms(c.plan.Nodes[n]) {
		return c.list("spots")
	}
	return fmt.Sprintf("COLLECT { UNWIND terms%[1]d AS t%[1]d MATCH (t%[1]d)-[o%[1]d:OCCURS_IN]->(x) UNWIND %[2]s AS number RETURN number }", n, c.occurrences(n))
}

// unsettled returns the conditions on a node that its postings may not meet.
func (c *compiler) unsettled(n int) (conditions []string) {
	node, place := c.plan.Nodes[n], field(n, postingPlace)
	if !hasTerms(node) {
		fits := fmt.Sprintf("<> %d", negated)
		if node.Type != "" {
			fits = "= " + c.parameter(typeNumber(node.Type))
		}
		conditions = append(conditions, c.list("types")+"["+place+"] "+fits)
	}
	settled, _ := measureOf(node)
	if node.Seconds != nil && settled != seconds {
		conditions = append(conditions, c.within(node.Seconds, seconds, place))
	}
	if node.Celsius != nil && settled != celsius {
		conditions = append(conditions, c.within(node.Celsius, celsius, place))
	}
	if node.Entry {
		conditions = append(conditions, place+" IN "+c.list("entries"))
	}
	return conditions
}

func (c *compiler) within(b *pattern.Bounds, measure, place string) string {
	conditions := append([]string{c.list(measure) + "[i] = " + place}, c.admits(b, measure+"[i + 1]", measure+"[i + 2]")...)
	return "any(i IN range(0, size(" + measure + ") - 3, 3)" + where(conditions) + ")"
}

// admits returns the conditions under which some part of an amount lies within bounds.
func (c *compiler) admits(b *pattern.Bounds, least, most string) (conditions []string) {
	add := func(bound *float64, comparison string) {
		if bound != nil {
			conditions = append(conditions, comparison+c.parameter(*bound))
		}
	}
	add(b.AtLeast, most+" >= ")
	add(b.Above, most+" > ")
	add(b.AtMost, least+" <= ")
	add(b.Below, least+" < ")
	return conditions
}
