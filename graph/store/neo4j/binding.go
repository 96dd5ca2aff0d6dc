package neo4j

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// noMatch is above the cost of any match.
const noMatch = "1000000000000"

// stillRunning is true of every x. Neo4j notices that a transaction is to stop
// only when it reads the database, so loops that could run for long ask this.
const stillRunning = "x:FlowIndex"

// cheapest returns the loop that binds the pattern's own nodes from a step on, and yields the least cost.
func (c *compiler) cheapest(step int) string {
	steps := c.plan.Top.Steps
	var bound []int
	var costs []string
	for _, s := range steps[:step+1] {
		bound, costs = append(bound, s.Node), append(costs, field(s.Node, postingOwn))
		for _, link := range s.Links {
			costs = append(costs, field(link.From, postingHeight)+" - "+field(link.To, postingHeight))
		}
	}
	best, start, cost := fmt.Sprintf("best%d", step), noMatch, strings.Join(costs, " + ")
	if step > 0 {
		start = fmt.Sprintf("best%d", step-1)
	}
	conditions, result := append(c.holds(steps[step], bound[:step]), cost+" < "+best), cost
	if step+1 < len(steps) {
		result = c.cheapest(step + 1)
	} else {
		conditions = append(conditions, c.absent(c.plan.Top.Without, bound)...)
	}
	return fmt.Sprintf("reduce(%s = %s, n%d IN %s |\n  CASE WHEN %s THEN %s ELSE %[1]s END)",
		best, start, steps[step].Node, c.starts[steps[step].Node], strings.Join(conditions, " AND "), result)
}

// holds returns the conditions on a step's node, given the nodes bound before it.
func (c *compiler) holds(step shape.Step, bound []int) []string {
	var conditions []string
	if len(bound) >= 2 {
		conditions = append(conditions, stillRunning)
	}
	for _, other := range step.Apart {
		a, b := c.plan.Nodes[other].Type, c.plan.Nodes[step.Node].Type
		linked := slices.ContainsFunc(step.Links, func(l shape.Link) bool { return l.From == other || l.To == other })
		if !linked && (a == b || a == "" || b == "") {
			conditions = append(conditions, field(step.Node, postingPlace)+" <> "+field(other, postingPlace))
		}
	}
	return append(conditions, c.joined(step.Links)...)
}

// absent returns a condition for each extension: that it does not exist.
func (c *compiler) absent(extensions []shape.Scope, bound []int) []string {
	var conditions []string
	for i := range extensions {
		scope := &extensions[i]
		conditions = append(conditions, "NOT ("+strings.Join(append(c.joined(scope.Outer), c.extends(scope, 0, bound)...), " AND ")+")")
	}
	return conditions
}

func (c *compiler) extends(scope *shape.Scope, step int, bound []int) []string {
	if step == len(scope.Steps) {
		return c.absent(scope.Without, bound)
	}
	next := scope.Steps[step]
	conditions := append(c.holds(next, bound), c.extends(scope, step+1, append(slices.Clip(bound), next.Node))...)
	if len(conditions) == 0 {
		return []string{"size(" + c.starts[next.Node] + ") > 0"}
	}
	return []string{fmt.Sprintf("any(n%d IN %s%s)", next.Node, c.starts[next.Node], where(conditions))}
}

// joined returns the conditions under which links hold. Each asks the postings first, and x's lists only if they cannot tell.
func (c *compiler) joined(links []shape.Link) []string {
	var conditions []string
	for _, link := range links {
		from, to := field(link.From, postingPlace), field(link.To, postingPlace)
		inRuns := func(name string) string {
			return inRow(name, to, number("table", "i")+" <= "+from+" <= "+number("table", "i + 1"))
		}
		leadsTo := func(which int, otherwise string) string {
			return fmt.Sprintf("CASE WHEN %[1]s = %d THEN %s ELSE %[1]s = %[4]s END", field(link.From, which), forks, otherwise, to)
		}
		conditions = append(conditions, from+" < "+to, field(link.To, postingEarliest)+" <= "+from)
		switch {
		case link.Reach == pattern.Arc && len(link.Labels) > 0:
			conditions = append(conditions, inRow("arcs", to, number("table", "i")+" = "+from+" AND "+c.labelled(link, "table")))
			continue
		case link.Reach == pattern.Arc:
			conditions = append(conditions, leadsTo(postingTarget, inRow("arcs", to, number("table", "i")+" = "+from)))
		case link.Reach == pattern.Path:
			conditions = append(conditions, fmt.Sprintf("CASE WHEN %s <= %s THEN true ELSE %s END", field(link.To, postingRun), from, inRuns("upstream")))
		case c.plan.Nodes[link.To].Type == graph.Action:
			conditions = append(conditions, leadsTo(postingAction, inRuns("nearby")))
		default:
			conditions = append(conditions, inRuns("nearby"))
		}
		if len(link.Labels) > 0 {
			conditions = append(conditions, c.sweep(link, from, to))
		}
	}
	return conditions
}

// labelled returns the condition that the arc i of a table has one of a link's labels.
func (c *compiler) labelled(link shape.Link, arcs string) string {
	var numbers []int
	for _, label := range link.Labels {
		numbers = append(numbers, labelNumber(label))
	}
	return number(arcs, "i + 1") + " IN " + c.parameter(numbers)
}

// sweep follows the arcs with a link's labels against the flow, visiting each place between its ends once.
func (c *compiler) sweep(link shape.Link, from, to string) string {
	passable := "p IN ahead AND " + stillRunning
	if link.Reach == pattern.Next {
		passable += fmt.Sprintf(" AND (p = %s OR %s[p] <> %d)", to, c.list("types"), typeNumber(graph.Action))
	}
	return fmt.Sprintf("%[1]s IN reduce(ahead = [%[2]s], p IN range(%[2]s, %[1]s + 1, -1) |\n"+
		"  CASE WHEN %[3]s THEN [q IN ahead WHERE q < p] + [%[4]s WHERE %[5]s | %[6]s] ELSE ahead END)",
		from, to, passable, row(c.list("arcs"), "p"), c.labelled(link, "arcs"), number("arcs", "i"))
}
