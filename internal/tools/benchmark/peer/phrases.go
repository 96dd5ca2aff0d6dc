package peer

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

var notPlain = regexp.MustCompile(`\W`)

func variable(name string) string { return notPlain.ReplaceAllString(name, "_") + "_" }

func variables(nodes []pattern.Node) string {
	var names []string
	for _, node := range nodes {
		names = append(names, variable(node.Name))
	}
	return strings.Join(names, ", ")
}

func label(node *pattern.Node) string {
	return "Flow" + string(node.Type[:1]) + strings.ToLower(string(node.Type[1:]))
}

// conditions keeps the index from a node that is to be reached by a link, as the planner might prefer it.
func (w *writer) conditions(node *pattern.Node, indexed bool) string {
	name, found := variable(node.Name), w.terms[node.Name]
	parameter := func(suffix string, value any) string {
		w.parameters[name+suffix] = value
		return "$" + name + suffix
	}
	term := name + ".term"
	if !indexed {
		term = "coalesce(" + term + ")"
	}
	conditions := []string{term + " IN " + parameter("terms", found.all)}
	if len(found.doubtful) > 0 {
		conditions = append(conditions, fmt.Sprintf("CASE WHEN %[1]s.term IN %[2]s THEN any(kind IN %[1]s.kinds WHERE kind IN %[3]s) ELSE true END",
			name, parameter("doubtful", found.doubtful), parameter("kinds", node.Is)))
	}
	if conditions = append(conditions, name+".modality <> 'NEGATED'"); node.Entry {
		conditions = append(conditions, name+".entry")
	}
	for measure, b := range map[string]*pattern.Bounds{"Seconds": node.Seconds, "Celsius": node.Celsius} {
		if b == nil {
			continue
		}
		for i, bound := range []*float64{b.AtLeast, b.Above, b.AtMost, b.Below} {
			if bound != nil {
				comparison := fmt.Sprintf([]string{"max%s >= ", "max%s > ", "min%s <= ", "min%s < "}[i], measure)
				conditions = append(conditions, name+"."+comparison+parameter(fmt.Sprint(measure, i), *bound))
			}
		}
	}
	return strings.Join(conditions, " AND ")
}

func types(link pattern.Link) string {
	labels := link.Labels
	if len(labels) == 0 {
		labels = graph.ArcLabels()
	}
	var names []string
	for _, label := range labels {
		names = append(names, string(label))
	}
	return strings.Join(names, "|")
}

// way returns the pattern of a link that is followed towards one of its ends.
func way(link pattern.Link, towards string) string {
	start, end, tail, head := link.From, link.To, "-", "->"
	if towards == link.From {
		start, end, tail, head = end, start, "<-", "-"
	}
	arc := func(length string) string { return tail + "[:" + types(link) + length + " {incidental: false}]" + head }
	between := arc("*")
	switch link.Reach {
	case pattern.Arc:
		between = arc("")
	case pattern.Next:
		between = fmt.Sprintf(" (()%s(via WHERE NOT via:FlowAction OR via.modality = 'NEGATED'))* ()%[1]s", arc(""))
	}
	return "(" + variable(start) + ")" + between + "(" + variable(end) + ")"
}

// path returns the expression for the arcs that prove a link.
func path(link pattern.Link) string {
	match := "p = " + way(link, link.To)
	if link.Reach != pattern.Arc && link.Reach != pattern.Next {
		match = fmt.Sprintf("p = shortestPath((%s)-[:%s*]->(%s)) WHERE none(arc IN relationships(p) WHERE arc.incidental)", variable(link.From), types(link), variable(link.To))
	}
	return "COLLECT { MATCH " + match + " RETURN [arc IN relationships(p) | [startNode(arc).text, endNode(arc).text, type(arc)]] LIMIT 1 }"
}
