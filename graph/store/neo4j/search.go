package neo4j

import (
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Search implements [store.Store]. Each hit is one whole version of a recipe,
// but a recipe that is being written at that very moment may be left out.
func (s *Store) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	if err := rules.CheckQuery(query); err != nil {
		return nil, err
	}
	var page *store.Page
	err := s.read(ctx, func(t tx, locked bool) error {
		total, positions, err := t.rank(query)
		if err != nil {
			return err
		}
		page = &store.Page{Total: total, HasNext: len(positions) > query.First, Revision: t.revision}
		page.Hits, err = s.prove(t, query, positions[:min(len(positions), query.First)], locked)
		return err
	})
	if err != nil {
		return nil, err
	}
	return page, nil
}

func (s *Store) prove(t tx, query store.Query, positions []store.Position, locked bool) ([]store.Hit, error) {
	var hits []store.Hit
	ids := make([]string, len(positions))
	for i, at := range positions {
		ids[i] = at.ID
	}
	// A listing, such as an export, reads the plain graph, which is the truth.
	load := s.load
	if query.Sketch || query.Pattern != nil {
		load = s.loadPacked
	}
	recipes, err := load(t, ids, locked)
	if err != nil {
		return nil, err
	}
	for _, at := range positions {
		hit, err := rules.Prove(t.ctx, query, recipes[at.ID].Recipe, at)
		if err != nil {
			return nil, err
		}
		if hit == nil {
			return nil, damaged("the index disagrees with recipe %q", at.ID)
		}
		// Both the old and the new index of a recipe may have been seen.
		delete(recipes, at.ID)
		hits = append(hits, *hit)
	}
	return hits, nil
}

// rank returns the count of a query, and the positions of its page and of one more hit.
func (t tx) rank(query store.Query) (total int, positions []store.Position, err error) {
	cypher, parameters, err := t.statement(query)
	if err != nil {
		return 0, nil, err
	}
	rows, err := t.rows(cypher, parameters)
	if err != nil || len(rows) == 0 {
		return 0, nil, err
	}
	for _, hit := range as[[]any](rows[0][1]) {
		pair := as[[]any](hit)
		positions = append(positions, store.Position{Cost: asInt(pair[0]), ID: fromSortKey(as[string](pair[1]))})
	}
	return asInt(rows[0][0]), positions, nil
}

func (t tx) statement(query store.Query) (string, params, error) {
	after := store.Position{Cost: -1}
	if query.After != nil {
		after = *query.After
	}
	parameters := params{"afterCost": after.Cost, "afterKey": sortKey(after.ID), "room": min(query.First, mostRows) + 1}
	filter := plain.Filter(query.Filter, parameters)
	if query.Pattern == nil {
		if after.Cost < 0 {
			parameters["afterKey"] = ""
		}
		return listing(filter), parameters, nil
	}
	c := newCompiler(query.Pattern, parameters)
	if err := c.weigh(t); err != nil {
		return "", nil, err
	}
	return c.statement(filter, query.Filter.IDs != nil || query.Filter.Origins != nil), parameters, nil
}

// listing is the statement for a query without a pattern, which an index keeps in order.
func listing(filter []string) string {
	later := append(slices.Clone(filter), "recipe.sortKey > $afterKey", "$afterCost <= 0")
	return "CALL () { MATCH (recipe:FlowRecipe)" + where(filter) + " RETURN count(recipe) AS total }\n" +
		"RETURN total, COLLECT { MATCH (recipe:FlowRecipe)" + where(later) +
		" WITH recipe.sortKey AS key ORDER BY key LIMIT $room RETURN [0, key] }"
}

func where(conditions []string) string {
	if len(conditions) == 0 {
		return ""
	}
	return " WHERE " + strings.Join(conditions, " AND ")
}
