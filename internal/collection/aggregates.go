package collection

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
)

// Count is a row of a chart.
type Count struct {
	Name string `json:"name"`
	Portion
}

func (a *Analysis) counts(ctx context.Context, first int, count func(recipeSeq) []aggregate.Count, question ...any) ([]Count, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	all, err := scan(ctx, a, func(recipes recipeSeq) ([]aggregate.Count, error) { return onePage(count(recipes)), nil }, question...)
	return each(min(first, len(all)), func(i int) Count { return Count{all[i].Name, a.portion(all[i].Recipes)} }), err
}

// onePage keeps no more of a list than can be asked for.
func onePage[T any](list []T) []T { return slices.Clone(list[:min(len(list), maxPageSize)]) }

// Actions returns the most common actions.
func (a *Analysis) Actions(ctx context.Context, by aggregate.Grouping, first int) ([]Count, error) {
	return a.counts(ctx, first, func(recipes recipeSeq) []aggregate.Count { return aggregate.Actions(recipes, by) }, "actions", by)
}

// Foods returns the most common foods.
func (a *Analysis) Foods(ctx context.Context, first int) ([]Count, error) {
	return a.counts(ctx, first, aggregate.Foods, "foods")
}

// Tools returns the most common tools.
func (a *Analysis) Tools(ctx context.Context, first int) ([]Count, error) {
	return a.counts(ctx, first, aggregate.Tools, "tools")
}

// Tags returns the most common tags.
func (a *Analysis) Tags(ctx context.Context, first int) ([]Count, error) {
	return a.counts(ctx, first, aggregate.Tags, "tags")
}

// ActionsOn says what is done to a food.
func (a *Analysis) ActionsOn(ctx context.Context, food string, directly bool, by aggregate.Grouping, first int) ([]Count, error) {
	return a.around(ctx, flowQuestion{"on", graph.Food, food, directly, by}, first, aggregate.ActionsOn)
}

// ActionsBefore says what comes before an action.
func (a *Analysis) ActionsBefore(ctx context.Context, action string, directly bool, by aggregate.Grouping, first int) ([]Count, error) {
	return a.around(ctx, flowQuestion{"before", graph.Action, action, directly, by}, first, aggregate.ActionsBefore)
}

// ActionsAfter says what comes after an action.
func (a *Analysis) ActionsAfter(ctx context.Context, action string, directly bool, by aggregate.Grouping, first int) ([]Count, error) {
	return a.around(ctx, flowQuestion{"after", graph.Action, action, directly, by}, first, aggregate.ActionsAfter)
}

// flowQuestion asks for the actions on one side of a food or an action.
type flowQuestion struct {
	Side     string
	Type     graph.ConceptType
	Words    string
	Directly bool
	By       aggregate.Grouping
}

func (a *Analysis) around(
	ctx context.Context, q flowQuestion, first int, count func(recipeSeq, string, bool, aggregate.Grouping) []aggregate.Count,
) ([]Count, error) {
	term, err := a.c.knownTerm(ctx, q.Type, q.Words)
	if err != nil {
		return nil, err
	}
	return a.counts(ctx, first, func(recipes recipeSeq) []aggregate.Count { return count(recipes, term, q.Directly, q.By) }, q)
}

// knownTerm refuses a word that nothing knows, as an empty chart would hide the slip.
func (c *Collection) knownTerm(ctx context.Context, typ graph.ConceptType, words string) (string, error) {
	kind, err := c.Kind(ctx, typ, words)
	if err != nil {
		return "", err
	}
	if kind != nil {
		return c.kinds.Term(typ, words), nil
	}
	message := fmt.Sprintf("%.100q is not a known %s", words, strings.ToLower(string(typ)))
	suggestions := slices.DeleteFunc(c.kinds.Suggest(words, 5), func(word string) bool { return !c.kinds.Knows(typ, word) })
	if len(suggestions) > 0 {
		message += "; did you mean " + strings.Join(suggestions, " or ") + "?"
	}
	return "", &Fault{Code: BadInput, Message: message, Details: map[string]any{"suggestions": append([]string{}, suggestions...)}}
}

// TransitionGraph is the two tables of a node graph.
type TransitionGraph struct {
	Nodes []TransitionNode `json:"nodes"`
	Edges []TransitionEdge `json:"edges"`
}

// TransitionNode is an action.
type TransitionNode struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	Portion
}

// TransitionEdge is one action flowing into another.
type TransitionEdge struct {
	ID     string `json:"id"`
	Source string `json:"source"`
	Target string `json:"target"`
	Portion
}

// Transitions says which action directly follows which.
func (a *Analysis) Transitions(ctx context.Context, by aggregate.Grouping, first int) (*TransitionGraph, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	type tables struct {
		actions     []aggregate.Count
		transitions []aggregate.Transition
	}
	all, err := scan(ctx, a, func(recipes recipeSeq) (tables, error) {
		actions, transitions := aggregate.Transitions(recipes, by)
		return tables{actions, onePage(transitions)}, nil
	}, "transitions", by)
	g, joined := &TransitionGraph{Nodes: []TransitionNode{}, Edges: []TransitionEdge{}}, map[string]bool{}
	for _, t := range all.transitions[:min(first, len(all.transitions))] {
		joined[t.From], joined[t.To] = true, true
		g.Edges = append(g.Edges, TransitionEdge{ID: t.From + " -> " + t.To, Source: t.From, Target: t.To, Portion: a.portion(t.Recipes)})
	}
	for _, c := range all.actions {
		if joined[c.Name] {
			g.Nodes = append(g.Nodes, TransitionNode{ID: c.Name, Title: c.Name, Portion: a.portion(c.Recipes)})
		}
	}
	return g, err
}

// Durations says how long an action lasts, or any action if it is empty.
func (a *Analysis) Durations(ctx context.Context, action string, unit TimeUnit) (*Spread, error) {
	values, err := a.values(ctx, action, aggregate.Seconds, "durations")
	return durationSpread(values, unit), err
}

// Temperatures says how hot an action is, or any action if it is empty.
func (a *Analysis) Temperatures(ctx context.Context, action string, unit TemperatureUnit) (*Spread, error) {
	values, err := a.values(ctx, action, aggregate.Celsius, "temperatures")
	return temperatureSpread(values, unit), err
}

func (a *Analysis) values(
	ctx context.Context, action string, of func(recipeSeq, string) aggregate.Values, question string,
) (values aggregate.Values, err error) {
	if action != "" {
		if action, err = a.c.knownTerm(ctx, graph.Action, action); err != nil {
			return nil, err
		}
	}
	return scan(ctx, a, func(recipes recipeSeq) (aggregate.Values, error) { return of(recipes, action), nil }, question, action)
}
