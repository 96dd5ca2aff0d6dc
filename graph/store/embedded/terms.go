package embedded

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Terms implements [store.Store].
func (s *Store) Terms(ctx context.Context, query store.TermQuery) ([]store.TermCount, error) {
	var terms []store.TermCount
	err := s.view(ctx, func(t *tables) error {
		for _, conceptType := range rules.TermTypes(query) {
			add := func(value []byte) {
				if recipes, text := decodeCount(value); recipes > 0 && strings.HasPrefix(text, query.Prefix) {
					terms = append(terms, store.TermCount{Type: conceptType, Name: text, Recipes: recipes})
				}
			}
			if query.Names == nil {
				for _, value := range withPrefix(t.counts, []byte(name{conceptType, termOrKind, rules.KeyPrefix(query.Prefix)}.key())) {
					add(value)
				}
			}
			for _, text := range slices.Compact(slices.Sorted(slices.Values(query.Names))) {
				add(t.counts.Get([]byte(name{conceptType, termOrKind, text}.key())))
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	slices.SortFunc(terms, func(a, b store.TermCount) int {
		if a.Recipes != b.Recipes {
			return b.Recipes - a.Recipes
		}
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Type, b.Type))
	})
	if query.First > 0 && len(terms) > query.First {
		terms = slices.Clone(terms[:query.First])
	}
	return terms, nil
}

func encodeCount(recipes int, text string) []byte { return append(numberKey(uint32(recipes)), text...) }

func decodeCount(value []byte) (recipes int, text string) {
	if value == nil {
		return 0, ""
	}
	return int(numberOf(value)), string(value[4:])
}

func (w *writer) gain(name int32, recipes int) {
	if missing := int(name) + 1 - len(w.gained); missing > 0 {
		w.gained = append(w.gained, make([]int, missing)...)
	}
	w.gained[name] += recipes
}

func (w *writer) updateCounts() error {
	values := make(map[string][]byte, len(w.gained))
	for index, gained := range w.gained {
		n, key := w.vocabulary.names[index], w.vocabulary.keys[index]
		if gained == 0 || !n.counted() {
			continue
		}
		values[key] = nil
		if recipes, _ := decodeCount(w.counts.Get([]byte(key))); recipes+gained > 0 {
			values[key] = encodeCount(recipes+gained, n.text)
		}
	}
	return putAll(w.counts, values)
}
