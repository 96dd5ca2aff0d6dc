// Package reading says each action of a flow graph as a predicate with
// arguments: boil(what: 400 ml water, in: pot, for: 10 min).
package reading

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Reading is one action with its arguments.
type Reading struct {
	Action    int    // the concept's index
	Verb      string // its term
	Plain     string // the plain word for a technical verb, or empty: cut, for julienne
	Modality  graph.Modality
	Arguments []Argument // at most one for each role, in the order of [Roles]
}

// Argument is what fills one role of an action.
type Argument struct {
	Role Role
	Text string
	// Concepts holds the indexes of those that flow straight into the action in this role.
	Concepts []int
}

// Role is the part that an argument plays.
type Role string

// The roles.
const (
	What  Role = "what"  // the food or tool acted on
	To    Role = "to"    // where it goes
	With  Role = "with"  // a food that helps
	In    Role = "in"    // the vessel or appliance
	Using Role = "using" // any other tool
	For   Role = "for"   // how long
	At    Role = "at"    // how hot
	Until Role = "until" // the sign that it is done
)

// Roles lists every role, in the order that a reading gives them.
func Roles() []Role { return []Role{What, To, With, In, Using, For, At, Until} }

// Of returns the reading of each action of a parsed recipe, in the order of its concepts.
func Of(recipe *graph.Recipe, taxonomy *kinds.Taxonomy) []Reading {
	flow := newFlow(&recipe.Graph)
	var readings []Reading
	for i := range flow.Concepts {
		if c := &flow.Concepts[i]; c.Type == graph.Action {
			readings = append(readings, Reading{
				Action: i, Verb: c.Term, Plain: taxonomy.Plain(c.Term), Modality: c.Modality, Arguments: flow.arguments(i),
			})
		}
	}
	return readings
}

// String gives the reading as text, such as "julienne [cut](what: carrots)" or "not boil(what: milk)".
func (r Reading) String() string {
	verb := r.Verb
	if r.Plain != "" {
		verb += " [" + r.Plain + "]"
	}
	switch r.Modality {
	case graph.Negated:
		verb = "not " + verb
	case graph.Optional:
		verb = "optionally " + verb
	}
	arguments := make([]string, len(r.Arguments))
	for i, a := range r.Arguments {
		arguments[i] = string(a.Role) + ": " + a.Text
	}
	return verb + "(" + strings.Join(arguments, ", ") + ")"
}

func (f *flow) arguments(action int) []Argument {
	filling := map[Role][]int{}
	for _, arc := range f.entering[action] {
		if role, ok := f.role(arc); ok {
			filling[role] = append(filling[role], arc.Source)
		}
	}
	var arguments []Argument
	for _, role := range Roles() {
		slices.Sort(filling[role])
		if text := f.say(role, &f.Concepts[action], filling[role]); text != "" {
			arguments = append(arguments, Argument{Role: role, Text: text, Concepts: filling[role]})
		}
	}
	return arguments
}

func (f *flow) role(arc graph.Arc) (Role, bool) {
	source := &f.Concepts[f.noun(arc.Source)]
	switch {
	case arc.Incidental:
		return "", false
	case source.Type == graph.Duration:
		return For, true
	case source.Type == graph.ToolState && source.Celsius != nil:
		return At, true
	case arc.Label == graph.Timing:
		target := f.Concepts[arc.Target].Span
		return Until, source.Span.Index == target.Index && (source.Span.Start > target.Start || endsClause(source))
	case source.Type == graph.Tool && arc.Label == graph.Target:
		return What, true
	case source.Type == graph.Tool && arc.Label == graph.Modifier:
		return "", false
	case source.Type == graph.Tool && (source.Is("vessel") || source.Is("appliance")):
		return In, true
	case source.Type == graph.Tool:
		return Using, true
	case source.Type != graph.Food && source.Type != graph.Action:
		return "", false
	case arc.Label == graph.Destination:
		return To, true
	case arc.Label == graph.FoodComplement:
		return With, true
	}
	return What, arc.Label != graph.Modifier && arc.Label != graph.ToolComplement
}
