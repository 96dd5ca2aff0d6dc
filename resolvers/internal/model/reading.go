package model

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/reading"
)

// Reading is an action with its arguments.
type Reading struct {
	*reading.Reading
	recipe Recipe
}

// Readings returns the reading of each action.
func (g FlowGraph) Readings() []Reading {
	readings := g.recipe.readings()
	return each(len(readings), func(i int) Reading { return Reading{&readings[i], g.recipe} })
}

// Reading is nil unless the concept is an action.
func (c Concept) Reading() *Reading {
	readings := c.recipe.readings()
	i := slices.IndexFunc(readings, func(r reading.Reading) bool { return r.Action == c.index })
	if i < 0 {
		return nil
	}
	return &Reading{&readings[i], c.recipe}
}

// Text gives the reading in one line.
func (r Reading) Text() string { return r.String() }

// Action returns the action's concept.
func (r Reading) Action() Concept { return r.recipe.concept(r.Reading.Action) }

// Plain is nil unless the verb is technical.
func (r Reading) Plain() *string { return optional(r.Reading.Plain) }

// Arguments returns what fills each role.
func (r Reading) Arguments() []Argument {
	return each(len(r.Reading.Arguments), func(i int) Argument {
		argument := r.Reading.Arguments[i]
		concepts := each(len(argument.Concepts), func(c int) Concept { return r.recipe.concept(argument.Concepts[c]) })
		return Argument{Role(strings.ToUpper(string(argument.Role))), argument.Text, concepts}
	})
}

// Argument is what fills one role of an action.
type Argument struct {
	Role     Role
	Text     string
	Concepts []Concept
}

// Role is a [reading.Role] in the capitals of an enum.
type Role string
