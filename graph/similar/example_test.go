package similar_test

import (
	"fmt"
	"log"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/pipeline"
)

func ExampleCompare() {
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		log.Fatal(err)
	}
	a, err := parser.Parse(&graph.Recipe{Steps: []string{"Chop the onions.", "Fry them in butter."}})
	if err != nil {
		log.Fatal(err)
	}
	b, err := parser.Parse(&graph.Recipe{Steps: []string{"Dice the shallots.", "Sauté them in oil."}})
	if err != nil {
		log.Fatal(err)
	}
	comparison, err := similar.Compare(a, b)
	if err != nil {
		log.Fatal(err)
	}
	for _, pair := range comparison.Actions {
		if pair.B != similar.NoCounterpart {
			fmt.Println(a.Graph.Concepts[pair.A].Text, "~", b.Graph.Concepts[pair.B].Text)
		}
	}
	// Output:
	// Chop ~ Dice
	// Fry ~ Sauté
}
