package output

import (
	"fmt"
	"io"
	"sort"
	"strings"
	"unicode/utf16"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render"
)

// Mermaid's default limits, which a picture cannot raise for itself. Version 13 allows more edges.
const maxTextSize, maxEdges = 50_000, 500

// mermaid draws the recipes, and warns if Mermaid would refuse the picture.
func mermaid(w, messages io.Writer, recipes []*graph.Recipe) error {
	if characters, edges := mermaidSize(recipes); characters > maxTextSize || edges > maxEdges {
		fitting := sort.Search(len(recipes), func(last int) bool {
			characters, edges := mermaidSize(recipes[:last+1])
			return characters > maxTextSize || edges > maxEdges
		})
		fmt.Fprintf(messages, "warning: the picture has %d characters and %d edges, and Mermaid refuses more than %d characters (maxTextSize) "+
			"or, in version 11, %d edges (maxEdges). The first %d of the %d recipes fit; choose fewer, raise those settings, or use the format svg\n",
			characters, edges, maxTextSize, maxEdges, fitting, len(recipes))
	}
	return render.Mermaid(w, recipes...)
}

// mermaidSize counts characters as JavaScript does.
func mermaidSize(recipes []*graph.Recipe) (characters, edges int) {
	var text strings.Builder
	_ = render.Mermaid(&text, recipes...) // A builder takes everything.
	for _, r := range text.String() {
		characters += utf16.RuneLen(r)
	}
	for _, r := range recipes {
		edges += len(r.Graph.Arcs)
	}
	return characters, edges
}
