package storetest

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
)

func (m *model) similar(query store.SimilarQuery) (neighbors []store.Neighbor) {
	asked := m.classified(&graph.Recipe{Graph: query.Graph})
	for id, r := range m.recipes {
		if similarity := similar.Between(asked, r, query.Aspect); similarity > 0 && id != query.Except {
			neighbors = append(neighbors, store.Neighbor{Recipe: r, Similarity: similarity})
		}
	}
	slices.SortFunc(neighbors, func(a, b store.Neighbor) int {
		return cmp.Or(cmp.Compare(b.Similarity, a.Similarity), cmp.Compare(a.Recipe.ID, b.Recipe.ID))
	})
	return neighbors[:min(len(neighbors), query.First)]
}

// similar holds the store to the model, and returns the ids that it found.
func (t *trial) similar(query store.SimilarQuery) (ids []string) {
	t.Helper()
	got, err := t.store.Similar(t.Context(), query)
	t.must(err)
	t.agree(query, t.model.similar(query), got)
	for _, neighbor := range got {
		ids = append(ids, neighbor.Recipe.ID)
	}
	return ids
}

func neighbors(t *trial) {
	soup := chain("soup", food("onion"), action("chop"), action("fry"), action("simmer"))
	asked := store.SimilarQuery{Graph: soup.Graph, Aspect: similar.Process, First: 10}
	t.agree("an empty store", []string(nil), t.similar(asked))
	t.put(soup, chain("twin", soup.Graph.Concepts...), chain("empty"),
		chain("reworded", food("shallot"), action("dice"), action("saute"), action("simmer")),
		chain("backwards", food("onion"), action("simmer"), action("fry"), action("chop")),
		chain("unrelated", food("water"), action("freeze")))
	t.agree("by process", []string{"soup", "twin", "reworded", "backwards"}, t.similar(asked))
	asked.Aspect, asked.Except, asked.First = similar.Ingredients, "soup", 3
	t.agree("by ingredients", []string{"backwards", "twin", "reworded"}, t.similar(asked))
	t.agree("none wanted", []string(nil), t.similar(store.SimilarQuery{Graph: soup.Graph}))
	t.agree("an empty graph", []string(nil), t.similar(store.SimilarQuery{First: 10}))

	cycle := graph.Flow{Concepts: soup.Graph.Concepts[:2], Arcs: []graph.Arc{arc(0, 1), arc(1, 0)}}
	if _, err := t.store.Similar(t.Context(), store.SimilarQuery{Graph: cycle, First: 1}); !errors.Is(err, graph.ErrInvalid) {
		t.Errorf("Similar of a cycle: %v", err)
	}
	if _, err := t.store.Similar(t.Context(), store.SimilarQuery{Graph: soup.Graph, First: -1}); err == nil {
		t.Error("Similar took a negative First")
	}

	// It has more features than Lucene takes clauses.
	banquet := []graph.Concept{}
	for i := range 600 {
		banquet = append(banquet, food("food"+strconv.Itoa(i)))
	}
	huge := chain("banquet", append(banquet, action("fry"))...)
	for i := range huge.Graph.Arcs {
		huge.Graph.Arcs[i].Target = len(banquet)
	}
	t.put(huge)
	t.agree("a huge graph", []string{"banquet"}, t.similar(store.SimilarQuery{Graph: huge.Graph, First: 1}))
}

// randomNeighbors stays below the size from which an index may miss a recipe.
func randomNeighbors(t *trial) {
	const ids = 200
	s := sample.New(7)
	for range 4 {
		var recipes []*graph.Recipe
		for range 90 {
			recipes = append(recipes, s.Recipe(strconv.Itoa(s.IntN(ids)), s.IntN(14)))
		}
		t.put(recipes...)
		for range 5 {
			t.delete(strconv.Itoa(s.IntN(ids)))
		}
		for range 8 {
			t.similar(store.SimilarQuery{
				Graph: s.Flow(s.IntN(14)), First: s.IntN(30), Except: strconv.Itoa(s.IntN(ids)),
				Aspect: sample.Pick(s, similar.Both, similar.Process, similar.Ingredients, ""),
			})
		}
	}
}
