// Package plain holds what the Neo4j store and the Cypher for users share
// about the plain graph: its labels, and how a filter reads a FlowRecipe.
package plain

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Label returns the label of a type of concept: FlowFoodState for FOOD_STATE.
// For anything but a known type it is FlowConcept, which all concepts have.
func Label(t graph.ConceptType) string {
	if !slices.Contains(graph.ConceptTypes(), t) {
		return "FlowConcept"
	}
	label := "Flow"
	for word := range strings.SplitSeq(string(t), "_") {
		label += word[:1] + strings.ToLower(word[1:])
	}
	return label
}

// Types returns the known labels among some, as the types of a relationship pattern.
func Types(labels []graph.ArcLabel) string {
	var names []string
	for _, label := range graph.ArcLabels() {
		if slices.Contains(labels, label) {
			names = append(names, string(label))
		}
	}
	return strings.Join(names, "|")
}

// Filter returns the conditions that a filter, but for its keywords, sets on the variable recipe, and adds their parameters.
func Filter(f store.Filter, parameters map[string]any) []string {
	var conditions []string
	add := func(condition, name string, value any) {
		conditions, parameters[name] = append(conditions, condition), value
	}
	if f.IDs != nil {
		add("recipe.id IN $ids", "ids", Storable(f.IDs))
	}
	if f.Origins != nil {
		keys := Storable(f.Origins)
		for i := range keys {
			keys[i] = rules.Key(keys[i])
		}
		add("recipe.originKey IN $origins", "origins", keys)
	}
	wanted := rules.Wanted(f)
	if wanted.Name != "" {
		add("recipe.foldedName CONTAINS $name", "name", wanted.Name)
	}
	if len(wanted.Tags) > 0 {
		add("all(tag IN $tags WHERE tag IN recipe.foldedTags)", "tags", wanted.Tags)
	}
	if len(wanted.Languages) > 0 {
		add("$language IN recipe.languages", "language", wanted.Languages[0])
	}
	return conditions
}

// Keywords returns the conditions that clauses set on an expression for a FlowIndex's keywords, and adds their parameters.
func Keywords(clauses []store.Clause, keywords string, parameters map[string]any) []string {
	var conditions []string
	for i, clause := range clauses {
		name, quantifier, keys := "keys"+strconv.Itoa(i+1), "any", []string{}
		for _, key := range clause.Any {
			keys = append(keys, " "+key+" ")
		}
		if parameters[name] = keys; clause.Not {
			quantifier = "none"
		}
		conditions = append(conditions, quantifier+"(key IN $"+name+" WHERE "+keywords+" CONTAINS key)")
	}
	return conditions
}

// Storable returns the texts that are UTF-8, in a list that is not nil. Neo4j
// holds no others, and would take them for texts with replacement characters.
func Storable(texts []string) []string {
	return slices.DeleteFunc(append([]string{}, texts...), func(text string) bool { return !utf8.ValidString(text) })
}
