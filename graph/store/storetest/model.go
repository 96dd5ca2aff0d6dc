package storetest

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// model is the contract done the slow and obvious way. It shares no code with a back end.
type model struct {
	taxonomy *kinds.Taxonomy
	recipes  map[string]*graph.Recipe
	keys     map[*graph.Recipe][]string // as far as they were needed
}

func (m *model) classifyBy(taxonomy *kinds.Taxonomy) {
	m.taxonomy, m.keys = taxonomy, map[*graph.Recipe][]string{}
	for _, r := range m.recipes {
		m.put([]*graph.Recipe{r})
	}
}

func (m *model) put(recipes []*graph.Recipe) {
	for _, given := range recipes {
		m.recipes[given.ID] = m.classified(given)
	}
}

func (m *model) classified(given *graph.Recipe) *graph.Recipe {
	r := *given
	r.Graph.Concepts = slices.Clone(r.Graph.Concepts)
	for i := range r.Graph.Concepts {
		r.Graph.Concepts[i].Kinds = m.taxonomy.Classify(&r.Graph.Concepts[i])
	}
	return &r
}

func compare(a, b store.Position) int {
	return cmp.Or(cmp.Compare(a.Cost, b.Cost), cmp.Compare(a.ID, b.ID))
}

func (m *model) search(ctx context.Context, query store.Query) (*store.Page, error) {
	var hits []store.Hit
	for _, r := range m.recipes {
		rank, meets := m.rank(r, query)
		if !meets || !passes(r, query.Filter) {
			continue
		}
		if query.Pattern == nil {
			hits = append(hits, store.Hit{Recipe: r, Rank: rank})
			continue
		}
		match, err := query.Pattern.Match(ctx, &r.Graph)
		if err != nil {
			return nil, err
		}
		if match != nil {
			hits = append(hits, store.Hit{Recipe: r, Match: *match, Rank: rank})
		}
	}
	total := len(hits)
	slices.SortFunc(hits, func(a, b store.Hit) int { return compare(a.Position(), b.Position()) })
	hits = slices.DeleteFunc(hits, func(h store.Hit) bool { return query.After != nil && compare(h.Position(), *query.After) <= 0 })
	return &store.Page{Total: total, Hits: append([]store.Hit(nil), hits[:min(len(hits), query.First)]...), HasNext: len(hits) > query.First}, nil
}

func passes(r *graph.Recipe, f store.Filter) bool {
	for _, wanted := range f.Tags {
		if !slices.ContainsFunc(r.Tags, func(tag string) bool { return kinds.Fold(tag) == kinds.Fold(wanted) }) {
			return false
		}
	}
	return (f.IDs == nil || slices.Contains(f.IDs, r.ID)) &&
		(f.Origins == nil || r.Origin != "" && slices.Contains(f.Origins, r.Origin)) &&
		strings.Contains(kinds.Fold(r.Name), kinds.Fold(f.NameContains)) &&
		(f.Language == "" || strings.HasPrefix(strings.ToLower(r.Language)+"-", strings.ToLower(f.Language)+"-"))
}

func (m *model) terms(query store.TermQuery) []store.TermCount {
	counts := map[store.TermCount]int{}
	for _, r := range m.recipes {
		seen := map[store.TermCount]bool{}
		for _, c := range r.Graph.Concepts {
			for _, name := range append([]string{c.Term}, c.Kinds...) {
				if term := (store.TermCount{Type: c.Type, Name: name}); c.Modality != graph.Negated && !seen[term] {
					seen[term] = true
					counts[term]++
				}
			}
		}
	}
	var terms []store.TermCount
	for term, recipes := range counts {
		if slices.Contains([]graph.ConceptType{graph.Food, graph.Tool, graph.Action}, term.Type) &&
			(query.Type == "" || query.Type == term.Type) && strings.HasPrefix(term.Name, query.Prefix) &&
			(query.Names == nil || slices.Contains(query.Names, term.Name)) {
			term.Recipes = recipes
			terms = append(terms, term)
		}
	}
	slices.SortFunc(terms, func(a, b store.TermCount) int {
		return cmp.Or(b.Recipes-a.Recipes, cmp.Compare(a.Name, b.Name), cmp.Compare(a.Type, b.Type))
	})
	if query.First > 0 {
		terms = terms[:min(len(terms), query.First)]
	}
	return terms
}
