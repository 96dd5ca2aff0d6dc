package embedded_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

func Example() {
	folder, err := os.MkdirTemp("", "recipes")
	if err != nil {
		log.Panic(err)
	}
	defer os.RemoveAll(folder)
	recipes, err := embedded.Open(folder, kinds.Builtin())
	if err != nil {
		log.Panic(err)
	}
	defer recipes.Close()

	// Package pipeline makes such graphs from the steps.
	salsa := &graph.Recipe{ID: "salsa", Steps: []string{"Dice."}, Graph: graph.Flow{Concepts: []graph.Concept{{
		Type: graph.Action, Text: "Dice", Term: "dice", Modality: graph.Required, Span: graph.Span{Part: graph.PartStep, End: 4}, Confidence: 1,
	}}}}
	if err := recipes.Put(context.Background(), []*graph.Recipe{salsa}); err != nil {
		log.Panic(err)
	}

	cutting := &pattern.Pattern{Nodes: []pattern.Node{{Name: "cut", Type: graph.Action, Is: []string{"cut"}}}}
	page, err := recipes.Search(context.Background(), store.Query{Pattern: cutting, First: 10})
	if err != nil {
		log.Panic(err)
	}
	fmt.Println(page.Total, page.Hits[0].Recipe.ID)
	// Output: 1 salsa
}
