package kinds_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

func ExampleTaxonomy_Extend() {
	taxonomy, err := kinds.Builtin().Extend("mine.kinds", strings.NewReader("[actions]\ncut: snickersnee\n"))
	if err != nil {
		log.Fatal(err)
	}
	term := taxonomy.Term(graph.Action, "Snickersneed")
	fmt.Println(term, "is a kind of", taxonomy.Kinds(graph.Action, term)[0])
	// Output: snickersnee is a kind of cut
}
