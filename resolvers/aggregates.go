package resolvers

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func counts(ctx context.Context, a *model.Analysis, first int, count func(recipeSeq) []aggregate.Count) (rows []model.Count, err error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	err = scan(ctx, a, func(recipes recipeSeq) error {
		all := count(recipes)
		for _, c := range all[:min(first, len(all))] {
			rows = append(rows, a.Count(c.Name, c.Recipes))
		}
		return nil
	})
	return rows, err
}

func (analysisResolver) Actions(ctx context.Context, a *model.Analysis, by aggregate.Grouping, first int) ([]model.Count, error) {
	return counts(ctx, a, first, func(recipes recipeSeq) []aggregate.Count { return aggregate.Actions(recipes, by) })
}

func (analysisResolver) Foods(ctx context.Context, a *model.Analysis, first int) ([]model.Count, error) {
	return counts(ctx, a, first, aggregate.Foods)
}

func (analysisResolver) Tools(ctx context.Context, a *model.Analysis, first int) ([]model.Count, error) {
	return counts(ctx, a, first, aggregate.Tools)
}

func (analysisResolver) Tags(ctx context.Context, a *model.Analysis, first int) ([]model.Count, error) {
	return counts(ctx, a, first, aggregate.Tags)
}

func (r analysisResolver) ActionsOn(ctx context.Context, a *model.Analysis, food string, directly bool, by aggregate.Grouping, first int) ([]model.Count, error) {
	term, err := r.knownTerm(ctx, graph.Food, food)
	if err != nil {
		return nil, err
	}
	return counts(ctx, a, first, func(recipes recipeSeq) []aggregate.Count { return aggregate.ActionsOn(recipes, term, directly, by) })
}

func (r analysisResolver) ActionsBefore(ctx context.Context, a *model.Analysis, action string, directly bool, by aggregate.Grouping, first int) ([]model.Count, error) {
	term, err := r.knownTerm(ctx, graph.Action, action)
	if err != nil {
		return nil, err
	}
	return counts(ctx, a, first, func(recipes recipeSeq) []aggregate.Count { return aggregate.ActionsBefore(recipes, term, directly, by) })
}

func (r analysisResolver) ActionsAfter(ctx context.Context, a *model.Analysis, action string, directly bool, by aggregate.Grouping, first int) ([]model.Count, error) {
	term, err := r.knownTerm(ctx, graph.Action, action)
	if err != nil {
		return nil, err
	}
	return counts(ctx, a, first, func(recipes recipeSeq) []aggregate.Count { return aggregate.ActionsAfter(recipes, term, directly, by) })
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

func (analysisResolver) Transitions(ctx context.Context, a *model.Analysis, by aggregate.Grouping, first int) (*model.TransitionGraph, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	g := new(model.TransitionGraph)
	return g, scan(ctx, a, func(recipes recipeSeq) error {
		actions, transitions := aggregate.Transitions(recipes, by)
		joined := map[string]bool{}
		for _, t := range transitions[:min(first, len(transitions))] {
			joined[t.From], joined[t.To] = true, true
			g.Edges = append(g.Edges, model.TransitionEdge{ID: t.From + " -> " + t.To, Source: t.From, Target: t.To, Count: a.Count("", t.Recipes)})
		}
		for _, c := range actions {
			if joined[c.Name] {
				g.Nodes = append(g.Nodes, model.TransitionNode{ID: c.Name, Title: c.Name, Count: a.Count(c.Name, c.Recipes)})
			}
		}
		return nil
	})
}

func (r analysisResolver) Durations(ctx context.Context, a *model.Analysis, action *string, unit model.TimeUnit) (*model.Spread, error) {
	values, err := r.values(ctx, a, valueOf(action), aggregate.Seconds)
	return model.DurationSpread(values, unit), err
}

func (r analysisResolver) Temperatures(ctx context.Context, a *model.Analysis, action *string, unit model.TemperatureUnit) (*model.Spread, error) {
	values, err := r.values(ctx, a, valueOf(action), aggregate.Celsius)
	return model.TemperatureSpread(values, unit), err
}

func (r analysisResolver) values(
	ctx context.Context, a *model.Analysis, action string, of func(recipeSeq, string) aggregate.Values,
) (values aggregate.Values, err error) {
	if action != "" {
		if action, err = r.knownTerm(ctx, graph.Action, action); err != nil {
			return nil, err
		}
	}
	err = scan(ctx, a, func(recipes recipeSeq) error {
		values = of(recipes, action)
		return nil
	})
	return values, err
}

func (analysisResolver) Bindings(ctx context.Context, a *model.Analysis, node *string, first int) ([]model.BindingCount, error) {
	if a.Query.Pattern == nil {
		return nil, badInput("bindings needs a query or a pattern")
	}
	nodes := a.Query.Pattern.Nodes
	if node != nil && !slices.ContainsFunc(nodes, func(n pattern.Node) bool { return n.Name == *node }) {
		return nil, badInput(fmt.Sprintf("the search has no node %.100q; leave node out to see them all", *node))
	}
	if err := cmp.Or(checkPageSize(first), checkSelection(a, "selection", maxSelection)); err != nil {
		return nil, err
	}
	bound := map[[2]string]int{}
	err := a.Each(ctx, func(hit store.Hit) bool {
		for i, concept := range hit.Match.Concepts {
			if c := &hit.Recipe.Graph.Concepts[concept]; node == nil || *node == nodes[i].Name {
				bound[[2]string{nodes[i].Name, strings.Clone(cmp.Or(c.Sense, c.Term))}]++
			}
		}
		return true
	})
	keys := slices.SortedFunc(maps.Keys(bound), func(x, y [2]string) int {
		return cmp.Or(bound[y]-bound[x], cmp.Compare(x[1], y[1]), cmp.Compare(x[0], y[0]))
	})
	rows := make([]model.BindingCount, min(first, len(keys)))
	for i := range rows {
		rows[i] = model.BindingCount{Node: keys[i][0], Count: a.Count(keys[i][1], bound[keys[i]])}
	}
	return rows, err
}
