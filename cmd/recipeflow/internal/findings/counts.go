package findings

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

type row struct {
	Node, Name, Source, Target string
	RecipeCount                int
	Share                      share
}

type spread struct {
	Count                                          int
	Min, LowerQuartile, Median, UpperQuartile, Max float64
	Bins                                           []struct {
		Label string
		Count int
	}
}

// tally is an analysis with one of these fields.
type tally struct {
	selection
	Actions, Foods, Tools, Tags, ActionsOn, ActionsBefore, ActionsAfter, Bindings []row
	Transitions                                                                   struct{ Edges []row }
	Durations, Temperatures                                                       *spread
}

var argumentTypes = map[string]string{"first": "Int!", "by": "ActionGrouping!", "food": "String!", "action": "String!", "directly": "Boolean!"}

// Counts asks for a list of Count, by the name of its field. It takes $first, and a variable for each argument.
func Counts(field string, arguments ...string) View {
	var variables, given []string
	for _, name := range append(arguments, "first") {
		variables, given = append(variables, "$"+name+": "+argumentTypes[name]), append(given, name+": $"+name)
	}
	return view(analysis(strings.Join(variables, ", "), field+"("+strings.Join(given, ", ")+") { name recipeCount share }"), printRows)
}

const spreadFields = " { count min lowerQuartile median upperQuartile max bins { label from to count } }"

// The other aggregates.
var (
	Bindings    = view(analysis("$node: String, $first: Int!", "bindings(node: $node, first: $first) { node name recipeCount share }"), printRows)
	Transitions = view(analysis("$by: ActionGrouping!, $first: Int!",
		"transitions(by: $by, first: $first) { nodes { id title recipeCount share } edges { id source target recipeCount share } }"), printRows)
	Durations    = view(analysis("$action: String", "durations(action: $action, unit: MINUTES)"+spreadFields), printSpread)
	Temperatures = view(analysis("$action: String, $unit: TemperatureUnit!", "temperatures(action: $action, unit: $unit)"+spreadFields), printSpread)
)

func printRows(p *page, t *tally) {
	if !t.begin(p) {
		return
	}
	rows := slices.Concat(t.Actions, t.Foods, t.Tools, t.Tags, t.ActionsOn, t.ActionsBefore, t.ActionsAfter, t.Bindings, t.Transitions.Edges)
	if len(rows) == 0 {
		p.line("Nothing to count in %s.", plural(t.TotalCount, "recipe"))
		return
	}
	p.line("Of %s:", plural(t.TotalCount, "recipe"))
	for _, r := range rows {
		if r.Source != "" {
			r.Name = r.Source + " -> " + r.Target
		} else if r.Node != "" {
			r.Name = r.Node + ": " + r.Name
		}
		p.line("%7d %4s  %s", r.RecipeCount, r.Share, r.Name)
	}
}

func printSpread(p *page, t *tally) {
	if !t.begin(p) {
		return
	}
	s, unit := cmp.Or(t.Durations, t.Temperatures), " min"
	if s.Count == 0 {
		p.line("No action in %s has a value.", plural(t.TotalCount, "recipe"))
		return
	}
	if t.Durations == nil {
		unit = "°"
	}
	number := func(x float64) string { return strings.TrimSuffix(fmt.Sprintf("%.1f", x), ".0") + unit }
	p.line("%s in %s: median %s, the middle half from %s to %s.", plural(s.Count, "value"), plural(t.TotalCount, "recipe"),
		number(s.Median), number(s.LowerQuartile), number(s.UpperQuartile))
	const width = 50
	for _, bin := range s.Bins {
		p.line("  %s\t%7d%s", bin.Label, bin.Count, strings.TrimRight(" "+strings.Repeat("#", (width*bin.Count+s.Count-1)/s.Count), " "))
	}
}
