package cypher

import (
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func (w *writer) parameter(name string, value any) string {
	w.parameters[name] = value
	return "$" + name
}

func (w *writer) conditions(node *pattern.Node, variable string) []string {
	var terms, conditions []string
	if len(node.Is) > 0 {
		terms = append(terms, fmt.Sprintf("any(kind IN %s WHERE kind = %[2]s.term OR kind IN %[2]s.kinds)",
			w.parameter(variable+"Is", plain.Storable(node.Is)), variable))
	}
	if len(node.Exactly) > 0 {
		terms = append(terms, variable+".term IN "+w.parameter(variable+"Exactly", plain.Storable(node.Exactly)))
	}
	if len(terms) > 1 {
		terms = []string{"(" + strings.Join(terms, " OR ") + ")"}
	}
	conditions = append(conditions, terms...)
	conditions = append(conditions, variable+".modality <> 'NEGATED'")
	if node.Entry {
		conditions = append(conditions, variable+".entry")
	}
	conditions = append(conditions, w.bounds(node.Seconds, variable, "Seconds")...)
	return append(conditions, w.bounds(node.Celsius, variable, "Celsius")...)
}

func (w *writer) bounds(b *pattern.Bounds, variable, measure string) []string {
	if b == nil {
		return nil
	}
	var conditions []string
	add := func(bound *float64, name, end, operator string) {
		if bound != nil {
			conditions = append(conditions, variable+"."+end+measure+" "+operator+" "+w.parameter(variable+measure+name, *bound))
		}
	}
	add(b.AtLeast, "AtLeast", "max", ">=")
	add(b.Above, "Above", "max", ">")
	add(b.AtMost, "AtMost", "min", "<=")
	add(b.Below, "Below", "min", "<")
	if conditions == nil {
		return []string{variable + ".min" + measure + " IS NOT NULL"}
	}
	return conditions
}

// way returns the path pattern of a link. ANY makes Neo4j look for one path and not go along all.
func way(link pattern.Link, from, to string) string {
	arc := "-[{incidental: false}]->"
	if len(link.Labels) > 0 {
		arc = "-[:" + plain.Types(link.Labels) + " {incidental: false}]->"
	}
	switch link.Reach {
	case pattern.Arc:
		return "(" + from + ")" + arc + "(" + to + ")"
	case pattern.Next:
		return "ANY (" + from + ") (()" + arc + "(via WHERE via.type <> 'ACTION' OR via.modality = 'NEGATED'))* ()" + arc + "(" + to + ")"
	default:
		return "ANY (" + from + ")" + arc + "+(" + to + ")"
	}
}
