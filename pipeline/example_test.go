package pipeline_test

import (
	"context"
	"fmt"
	"log"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/pipeline"
)

func ExampleParser_Parse() {
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		log.Fatal(err)
	}
	recipe, err := parser.Parse(&graph.Recipe{Name: "Soup", Steps: []string{"Dice the carrots and simmer them in stock."}})
	if err != nil {
		log.Fatal(err)
	}
	search, err := sentence.Language{}.Read(context.Background(), "things cut then simmered")
	if err != nil {
		log.Fatal(err)
	}
	match, err := search.Match(context.Background(), &recipe.Graph)
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range match.Concepts {
		fmt.Println(recipe.Graph.Concepts[c].Text)
	}
	// Output:
	// Dice
	// simmer
}
