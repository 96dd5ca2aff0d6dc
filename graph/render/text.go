package render

import (
	"bytes"
	"fmt"
	"io"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/reading"
)

// Text writes the recipe for a person: each line, and under it what its actions
// do, as in "boil(what: 400 ml water, in: pot, for: 10 min)".
func Text(w io.Writer, r *graph.Recipe, taxonomy *kinds.Taxonomy) error {
	readings := map[graph.Span][]string{} // by line
	for _, action := range reading.Of(r, taxonomy) {
		span := r.Graph.Concepts[action.Action].Span
		line := graph.Span{Part: span.Part, Index: span.Index}
		readings[line] = append(readings[line], action.String())
	}
	var out bytes.Buffer
	writeLine := func(marker, text string, part graph.Part, index int) {
		fmt.Fprintf(&out, "%3s %s\n", marker, oneLine(text))
		for _, action := range readings[graph.Span{Part: part, Index: index}] {
			fmt.Fprintf(&out, "      %s\n", oneLine(action))
		}
	}
	fmt.Fprintf(&out, "%s  [%s]\n", oneLine(r.Name), oneLine(r.ID))
	if len(r.Ingredients) > 0 {
		out.WriteString("\nIngredients\n")
	}
	for i := range r.Ingredients {
		marker := "-"
		if r.Ingredients[i].Heading {
			marker = ""
		}
		writeLine(marker, r.Ingredients[i].Text, graph.PartIngredient, i)
	}
	if len(r.Steps) > 0 {
		out.WriteString("\nSteps\n")
	}
	for i, step := range r.Steps {
		writeLine(fmt.Sprintf("%d.", i+1), step, graph.PartStep, i)
	}
	_, err := out.WriteTo(w)
	return err
}
