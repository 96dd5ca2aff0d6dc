package resolvers

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) counts(
	ctx context.Context, a *model.Analysis, first int, count func(recipeSeq) []aggregate.Count, question ...any,
) (rows []model.Count, err error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	all, err := scan(ctx, r, a, func(recipes recipeSeq) ([]aggregate.Count, error) { return onePage(count(recipes)), nil }, question...)
	for _, c := range all[:min(first, len(all))] {
		rows = append(rows, a.Count(c.Name, c.Recipes))
	}
	return rows, err
}

// onePage keeps no more of a list than can be asked for.
func onePage[T any](list []T) []T { return slices.Clone(list[:min(len(list), maxPageSize)]) }

func (r analysisResolver) Actions(ctx context.Context, a *model.Analysis, by aggregate.Grouping, first int) ([]model.Count, error) {
	return r.counts(ctx, a, first, func(recipes recipeSeq) []aggregate.Count { return aggregate.Actions(recipes, by) }, "actions", by)
}

func (r analysisResolver) Foods(ctx context.Context, a *model.Analysis, first int) ([]model.Count, error) {
	return r.counts(ctx, a, first, aggregate.Foods, "foods")
}

func (r analysisResolver) Tools(ctx context.Context, a *model.Analysis, first int) ([]model.Count, error) {
	return r.counts(ctx, a, first, aggregate.Tools, "tools")
}

func (r analysisResolver) Tags(ctx context.Context, a *model.Analysis, first int) ([]model.Count, error) {
	return r.counts(ctx, a, first, aggregate.Tags, "tags")
}

func (r analysisResolver) ActionsOn(ctx context.Context, a *model.Analysis, food string, directly bool, by aggregate.Grouping, first int) ([]model.Count, error) {
	return r.around(ctx, a, flowQuestion{"on", graph.Food, food, directly, by}, first, aggregate.ActionsOn)
}

func (r analysisResolver) ActionsBefore(ctx context.Context, a *model.Analysis, action string, directly bool, by aggregate.Grouping, first int) ([]model.Count, error) {
	return r.around(ctx, a, flowQuestion{"before", graph.Action, action, directly, by}, first, aggregate.ActionsBefore)
}

func (r analysisResolver) ActionsAfter(ctx context.Context, a *model.Analysis, action string, directly bool, by aggregate.Grouping, first int) ([]model.Count, error) {
	return r.around(ctx, a, flowQuestion{"after", graph.Action, action, directly, by}, first, aggregate.ActionsAfter)
}

// flowQuestion asks for the actions on one side of a food or an action.
type flowQuestion struct {
	Side     string
	Type     graph.ConceptType
	Words    string
	Directly bool
	By       aggregate.Grouping
}

func (r analysisResolver) around(
	ctx context.Context, a *model.Analysis, q flowQuestion, first int, count func(recipeSeq, string, bool, aggregate.Grouping) []aggregate.Count,
) ([]model.Count, error) {
	term, err := r.knownTerm(ctx, q.Type, q.Words)
	if err != nil {
		return nil, err
	}
	return r.counts(ctx, a, first, func(recipes recipeSeq) []aggregate.Count { return count(recipes, term, q.Directly, q.By) }, q)
}

// knownTerm refuses a word that nothing knows, as an empty chart would hide the slip.
func (r *resolver) knownTerm(ctx context.Context, typ graph.ConceptType, words string) (string, error) {
	kind, err := r.Kind(ctx, typ, words)
	if err != nil {
		return "", err
	}
	if kind != nil {
		return r.taxonomy.Term(typ, words), nil
	}
	message := fmt.Sprintf("%.100q is not a known %s", words, strings.ToLower(string(typ)))
	suggestions := slices.DeleteFunc(r.taxonomy.Suggest(words, 5), func(word string) bool { return !r.taxonomy.Knows(typ, word) })
	if len(suggestions) > 0 {
		message += "; did you mean " + strings.Join(suggestions, " or ") + "?"
	}
	return "", &fault{"BAD_INPUT", message, map[string]any{"suggestions": append([]string{}, suggestions...)}}
}

func (r analysisResolver) Transitions(ctx context.Context, a *model.Analysis, by aggregate.Grouping, first int) (*model.TransitionGraph, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	type tables struct {
		actions     []aggregate.Count
		transitions []aggregate.Transition
	}
	all, err := scan(ctx, r.resolver, a, func(recipes recipeSeq) (tables, error) {
		actions, transitions := aggregate.Transitions(recipes, by)
		return tables{actions, onePage(transitions)}, nil
	}, "transitions", by)
	g, joined := new(model.TransitionGraph), map[string]bool{}
	for _, t := range all.transitions[:min(first, len(all.transitions))] {
		joined[t.From], joined[t.To] = true, true
		g.Edges = append(g.Edges, model.TransitionEdge{ID: t.From + " -> " + t.To, Source: t.From, Target: t.To, Count: a.Count("", t.Recipes)})
	}
	for _, c := range all.actions {
		if joined[c.Name] {
			g.Nodes = append(g.Nodes, model.TransitionNode{ID: c.Name, Title: c.Name, Count: a.Count(c.Name, c.Recipes)})
		}
	}
	return g, err
}

func (r analysisResolver) Durations(ctx context.Context, a *model.Analysis, action *string, unit model.TimeUnit) (*model.Spread, error) {
	values, err := r.values(ctx, a, valueOf(action), aggregate.Seconds, "durations")
	return model.DurationSpread(values, unit), err
}

func (r analysisResolver) Temperatures(ctx context.Context, a *model.Analysis, action *string, unit model.TemperatureUnit) (*model.Spread, error) {
	values, err := r.values(ctx, a, valueOf(action), aggregate.Celsius, "temperatures")
	return model.TemperatureSpread(values, unit), err
}

func (r analysisResolver) values(
	ctx context.Context, a *model.Analysis, action string, of func(recipeSeq, string) aggregate.Values, question string,
) (values aggregate.Values, err error) {
	if action != "" {
		if action, err = r.knownTerm(ctx, graph.Action, action); err != nil {
			return nil, err
		}
	}
	return scan(ctx, r.resolver, a, func(recipes recipeSeq) (aggregate.Values, error) { return of(recipes, action), nil }, question, action)
}
