package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/store"
)

// IndexVersion stands for all that an index depends on besides the recipes and the taxonomy.
func IndexVersion() string { return profile.Fingerprint() + " " + keyword.Fingerprint() }

// KeywordsOf returns a recipe's keys.
func (c *Classifier) KeywordsOf(r *graph.Recipe) keyword.Set {
	return keyword.Of(r, c.Taxonomy, func(concept *graph.Concept) []string { return c.KindsOf(WordOf(concept)) })
}

// These keep a query within Lucene's limit of 1,024 clauses, and its costs exact in a 32-bit float.
const (
	mostKeys = 1000
	mostRank = 1 << 24
)

func checkKeywords(query store.Query) error {
	var keys []string
	for _, clause := range query.Filter.Keywords {
		keys = append(keys, clause.Any...)
	}
	rank := 0
	for _, p := range query.Preferences {
		for _, choice := range p.Choices {
			if keys = append(keys, choice.Key); choice.Cost < 0 {
				return fmt.Errorf("the key %.60q costs less than nothing", choice.Key)
			}
		}
		if rank += min(p.Otherwise, mostRank); p.Otherwise < 0 || rank >= mostRank {
			return fmt.Errorf("preferences must cost from 0 to %d in all", mostRank-1)
		}
	}
	if at := slices.IndexFunc(keys, func(key string) bool { return !keyword.Valid(key) || !keyword.IsSought(key) }); at >= 0 {
		return fmt.Errorf("%.60q is not a key that can be searched for", keys[at])
	}
	if len(keys) > mostKeys {
		return fmt.Errorf("a search has at most %d keys", mostKeys)
	}
	return nil
}

// Preferences returns all of a query's preferences, each with its choices from the
// cheapest on and none that costs as much as having no choice.
func Preferences(query store.Query) []store.Preference {
	all := slices.Clone(query.Preferences)
	if query.Ranked && query.Pattern != nil {
		all = append(all, keyword.ForPattern(query.Pattern)...)
	}
	for i, p := range all {
		all[i].Choices = slices.DeleteFunc(slices.Clone(p.Choices), func(c store.Choice) bool { return c.Cost >= p.Otherwise })
		slices.SortStableFunc(all[i].Choices, func(a, b store.Choice) int { return a.Cost - b.Cost })
	}
	return all
}

// Holds reports whether a recipe's keys meet all the clauses.
func Holds(keys keyword.Set, clauses []store.Clause) bool {
	return !slices.ContainsFunc(clauses, func(c store.Clause) bool { return slices.ContainsFunc(c.Any, keys.Has) == c.Not })
}

// Rank returns what a recipe's keys cost, by what [Preferences] returned.
func Rank(keys keyword.Set, preferences []store.Preference) (rank int) {
	for _, p := range preferences {
		if at := slices.IndexFunc(p.Choices, func(c store.Choice) bool { return keys.Has(c.Key) }); at >= 0 {
			rank += p.Choices[at].Cost
		} else {
			rank += p.Otherwise
		}
	}
	return rank
}

// MostUsed puts counts in order, each once, and keeps the first of them; 0 keeps all.
func MostUsed(counts []store.KeywordCount, first int) []store.KeywordCount {
	slices.SortFunc(counts, func(a, b store.KeywordCount) int { return cmp.Or(b.Recipes-a.Recipes, cmp.Compare(a.Key, b.Key)) })
	if counts = slices.Compact(counts); first > 0 && len(counts) > first {
		return slices.Clone(counts[:first])
	}
	return counts
}
