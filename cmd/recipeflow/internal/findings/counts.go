package findings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/internal/collection"
)

// Tally is an analysis with one of these fields set.
type Tally struct {
	Selection
	Actions       []collection.Count          `json:"actions,omitzero"`
	Foods         []collection.Count          `json:"foods,omitzero"`
	Tools         []collection.Count          `json:"tools,omitzero"`
	Tags          []collection.Count          `json:"tags,omitzero"`
	ActionsOn     []collection.Count          `json:"actionsOn,omitzero"`
	ActionsBefore []collection.Count          `json:"actionsBefore,omitzero"`
	ActionsAfter  []collection.Count          `json:"actionsAfter,omitzero"`
	Bindings      []collection.BindingCount   `json:"bindings,omitzero"`
	Transitions   *collection.TransitionGraph `json:"transitions,omitzero"`
	Durations     *collection.Spread          `json:"durations,omitzero"`
	Temperatures  *collection.Spread          `json:"temperatures,omitzero"`
}

func (t *Tally) print(p *page) {
	switch {
	case !t.begin(p):
	case t.Durations != nil:
		t.printSpread(p, t.Durations, " min")
	case t.Temperatures != nil:
		t.printSpread(p, t.Temperatures, "°")
	default:
		t.printRows(p)
	}
}

func (t *Tally) printRows(p *page) {
	rows := slices.Concat(t.Actions, t.Foods, t.Tools, t.Tags, t.ActionsOn, t.ActionsBefore, t.ActionsAfter)
	for _, b := range t.Bindings {
		rows = append(rows, collection.Count{Name: b.Node + ": " + b.Name, Portion: b.Portion})
	}
	if t.Transitions != nil {
		for _, e := range t.Transitions.Edges {
			rows = append(rows, collection.Count{Name: e.Source + " -> " + e.Target, Portion: e.Portion})
		}
	}
	if len(rows) == 0 {
		p.line("Nothing to count in %s.", plural(t.TotalCount, "recipe"))
		return
	}
	p.line("Of %s:", plural(t.TotalCount, "recipe"))
	for _, r := range rows {
		p.line("%7d %4s  %s", r.RecipeCount, share(r.Share), r.Name)
	}
}

func (t *Tally) printSpread(p *page, s *collection.Spread, unit string) {
	if s.Count == 0 {
		p.line("No action in %s has a value.", plural(t.TotalCount, "recipe"))
		return
	}
	number := func(x *float64) string { return strings.TrimSuffix(fmt.Sprintf("%.1f", *x), ".0") + unit }
	p.line("%s in %s: median %s, the middle half from %s to %s.", plural(s.Count, "value"), plural(t.TotalCount, "recipe"),
		number(s.Median), number(s.LowerQuartile), number(s.UpperQuartile))
	const width = 50
	for _, bin := range s.Bins {
		p.line("  %s\t%7d%s", bin.Label, bin.Count, strings.TrimRight(" "+strings.Repeat("#", (width*bin.Count+s.Count-1)/s.Count), " "))
	}
}
