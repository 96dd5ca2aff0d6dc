package model

import (
	"fmt"
	"strconv"

	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// ProcessList is the most common of some ways.
type ProcessList struct {
	TotalCount int
	Nodes      []Process
}

// Process is one way of making a dish.
type Process struct{ collection.Way }

// RecipeIDs returns the ids of its recipes, the most typical first.
func (p Process) RecipeIDs() []string { return p.IDs }

// Consensus returns the steps that they agree on.
func (p Process) Consensus() ConsensusGraph {
	c := p.Way.Consensus
	return ConsensusGraph{
		drawn: c,
		Steps: each(len(c.Steps), func(i int) ConsensusStep { return ConsensusStep{strconv.Itoa(i), c.Steps[i]} }),
		Arcs: mapped(c.Arcs, func(a similar.ConsensusArc) ConsensusArc {
			return ConsensusArc{fmt.Sprintf("%d-%d", a.Source, a.Target), strconv.Itoa(a.Source), strconv.Itoa(a.Target), a.Share}
		}),
	}
}

// ConsensusGraph is the steps that many recipes take.
type ConsensusGraph struct {
	Steps []ConsensusStep
	Arcs  []ConsensusArc
	drawn similar.Consensus
}

// ConsensusStep is one of them.
type ConsensusStep struct {
	ID string
	similar.ConsensusStep
}

// Duration is nil if too few recipes give one.
func (s ConsensusStep) Duration(unit collection.TimeUnit) *collection.Duration {
	return unit.Of(s.Seconds)
}

// Temperature is nil if too few recipes give one.
func (s ConsensusStep) Temperature(unit collection.TemperatureUnit) *collection.Temperature {
	return unit.Of(s.Celsius)
}

// ConsensusArc joins two steps by their ids.
type ConsensusArc struct {
	ID, Source, Target string
	Share              float64
}

// DuplicateList is the largest of some groups.
type DuplicateList struct {
	TotalCount int
	Nodes      []DuplicateGroup
}

// DuplicateGroup is recipes that are copies of each other.
type DuplicateGroup struct{ similar.DuplicateGroup }

// RecipeCount returns how many they are.
func (g DuplicateGroup) RecipeCount() int { return len(g.IDs) }

// RecipeIDs returns their ids, in order.
func (g DuplicateGroup) RecipeIDs() []string { return g.IDs }
