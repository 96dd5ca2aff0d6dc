package sentence_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
)

func ExampleLanguage_Read() {
	var language sentence.Language
	for _, text := range []string{"simmered after being cut", "things simered"} {
		pattern, err := language.Read(context.Background(), text)
		if fault, ok := errors.AsType[*sentence.Error](err); ok {
			fmt.Printf("%q at %d: try %q\n", fault.Word, fault.Start, fault.Suggestions[0])
		} else if err == nil {
			fmt.Println(language.Describe(pattern))
		}
	}
	// Output:
	// things cut then simmered
	// "simered" at 7: try "simmer"
}
