package read_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

func ExampleReader_Stream() {
	reader, err := read.New(read.Options{})
	if err != nil {
		log.Fatal(err)
	}
	page := strings.NewReader("# Toast\n\n## Ingredients\n\n- 1 loaf\n\n## Method\n\n1. Slice the loaf.\n2. Toast it.\n")
	for item := range reader.Stream(context.Background(), "toast.md", page) {
		if item.Err != nil {
			log.Fatalf("%s: %v", item.Place, item.Err)
		}
		fmt.Printf("%s: %q\n", item.Recipe.Name, item.Recipe.Steps)
	}
	// Output: Toast: ["Slice the loaf." "Toast it."]
}
