package storetest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/store"
)

// What follows applies only to a [store.KeywordIndex].

func (m *model) keysOf(r *graph.Recipe) []string {
	if m.keys[r] == nil {
		m.keys[r] = slices.Collect(keyword.Of(r, m.taxonomy, m.taxonomy.Classify).All())
	}
	return m.keys[r]
}

// rank returns a recipe's rank, and whether it meets the query's clauses.
func (m *model) rank(r *graph.Recipe, query store.Query) (rank int, ok bool) {
	has := func(key string) bool { return slices.Contains(m.keysOf(r), key) }
	preferences := query.Preferences
	if query.Ranked && query.Pattern != nil {
		preferences = slices.Concat(preferences, keyword.ForPattern(query.Pattern))
	}
	for _, p := range preferences {
		least := p.Otherwise
		for _, choice := range p.Choices {
			if has(choice.Key) {
				least = min(least, choice.Cost)
			}
		}
		rank += least
	}
	return rank, !slices.ContainsFunc(query.Filter.Keywords, func(c store.Clause) bool { return slices.ContainsFunc(c.Any, has) == c.Not })
}

// withKeywords gives a query some of all that a keyword index heeds.
func (t *trial) withKeywords(s sample.Source, query store.Query) store.Query {
	if _, ok := t.store.(store.KeywordIndex); !ok {
		return query
	}
	key := func() string {
		concept := keyword.Concept(graph.Food, sample.Pick(s, "onion", "vegetable"))
		return sample.Pick(s, keyword.InName.Key("onion"), concept[s.IntN(len(concept))].Key, keyword.Tag.Key("quick"), keyword.Length(2),
			keyword.InName.Key("creme"), keyword.InName.Key("玉葱"))
	}
	if query.Ranked = s.OneIn(2); !s.OneIn(3) {
		return query
	}
	if s.OneIn(2) {
		query.Pattern = nil
	}
	for range s.IntN(3) {
		query.Filter.Keywords = append(query.Filter.Keywords, store.Clause{Any: []string{key(), key(), key()}[s.IntN(4):], Not: s.OneIn(3)})
	}
	cost := func() int { return sample.Pick(s, 0, 4000, 100_000, 1) }
	for range s.IntN(4) {
		choices := []store.Choice{{Key: key(), Cost: cost()}, {Key: key(), Cost: cost()}, {Key: key(), Cost: cost()}}
		query.Preferences = append(query.Preferences, store.Preference{Choices: choices[s.IntN(4):], Otherwise: 3 * cost()})
	}
	return query
}

// dictionary holds the store's counts of keys to the model's.
func (t *trial) dictionary() {
	t.Helper()
	index, ok := t.store.(store.KeywordIndex)
	if !ok {
		return
	}
	query := store.KeywordQuery{Keys: []string{"wquick", "donion", "dnone", "nonion"}, Prefixes: []string{"d", "pcr", "\xff"}, First: 7}
	counts := map[string]int{}
	for _, r := range t.model.recipes {
		for _, key := range t.model.keysOf(r) {
			hasPrefix := func(prefix string) bool { return strings.HasPrefix(key, prefix) }
			if keyword.IsCounted(key) && (slices.Contains(query.Keys, key) || slices.ContainsFunc(query.Prefixes, hasPrefix)) {
				counts[key]++
			}
		}
	}
	var want []store.KeywordCount
	for key, recipes := range counts {
		want = append(want, store.KeywordCount{Key: key, Recipes: recipes})
	}
	slices.SortFunc(want, func(a, b store.KeywordCount) int { return cmp.Or(b.Recipes-a.Recipes, cmp.Compare(a.Key, b.Key)) })
	got, err := index.Keywords(t.Context(), query)
	t.must(err)
	t.agree(query, want[:min(len(want), query.First)], got)
}
