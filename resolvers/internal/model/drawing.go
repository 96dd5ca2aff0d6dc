package model

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph/render"
)

// SVG draws the graph.
func (g FlowGraph) SVG(everything bool) (string, error) {
	var svg strings.Builder
	err := render.Drawing{Folded: !everything, Bare: true}.SVG(&svg, g.recipe.Recipe)
	return svg.String(), err
}

// SVG draws the graph.
func (g ConsensusGraph) SVG() (string, error) {
	var svg strings.Builder
	err := render.ConsensusSVG(&svg, g.drawn)
	return svg.String(), err
}
