package storetest

import (
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// deleting holds a store to [store.Deleter], if it is one.
func deleting(t *trial) {
	bulk, ok := t.store.(store.Deleter)
	if !ok {
		return
	}
	var recipes []*graph.Recipe
	for i := range 6 {
		id := fmt.Sprint("dish ", i)
		recipes = append(recipes, &graph.Recipe{ID: id, Name: id, Steps: []string{"Boil."}, Graph: graph.Flow{Concepts: []graph.Concept{
			{Type: graph.Action, Text: "Boil", Term: "boil", Modality: graph.Required, Span: graph.Span{Part: graph.PartStep, End: 4}},
		}}})
	}
	t.put(recipes...)
	renamed := *recipes[1]
	renamed.Name = "another"
	deleted, err := bulk.DeleteAll(t.Context(), []store.Deletion{
		{ID: "dish 4"}, {ID: "dish 0", Old: recipes[0]}, {ID: "dish 1", Old: &renamed},
		{ID: "dish 4"}, {ID: "none"}, {ID: "none", Old: recipes[2]}, {ID: "\xff"}, {ID: ""}, {ID: "dish 3"},
	})
	t.must(err)
	t.agree("deleted", 3, deleted)
	for _, id := range []string{"dish 0", "dish 3", "dish 4"} {
		delete(t.model.recipes, id)
	}
	t.finds(store.Query{}, "dish 1", "dish 2", "dish 5")
	t.terms(store.TermQuery{})
	deleted, err = bulk.DeleteAll(t.Context(), nil)
	t.must(err)
	t.agree("deleted", 0, deleted)
}
