// Package cypher writes a search as Cypher for people to read, run and build
// on. It uses the plain graph that the Neo4j store keeps, and the store's index only for keywords.
package cypher

import (
	"maps"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Query is a Cypher statement with its parameters, which hold every term and text of the search.
type Query struct {
	Text       string
	Parameters map[string]any
}

// For returns the query for the id and name of each recipe that a valid
// pattern, which may be nil, and a filter select. Its rows are not ranked.
func For(p *pattern.Pattern, f store.Filter) Query {
	w := &writer{parameters: map[string]any{}}
	lines := match("(recipe:FlowRecipe)", plain.Filter(f, w.parameters))
	if len(f.Keywords) > 0 {
		lines = append(lines, match("(words:FlowIndex {id: recipe.id})", plain.Keywords(f.Keywords, "words.keywords", w.parameters))...)
	}
	if p != nil {
		lines = append(lines, w.scope(p, map[string]string{}, nil)...)
	}
	lines = append(lines, "RETURN DISTINCT recipe.id AS id, recipe.name AS name")
	return Query{Text: strings.Join(lines, "\n"), Parameters: w.parameters}
}

type writer struct {
	parameters map[string]any
	nodes      int
}

// scope returns the clauses of a pattern or extension. Variables maps the
// names of the nodes around it to their variables, and bound lists those nodes.
func (w *writer) scope(p *pattern.Pattern, variables map[string]string, bound []*pattern.Node) []string {
	var lines, conditions []string
	variables = maps.Clone(variables)
	for i := range p.Nodes {
		node := &p.Nodes[i]
		variable := w.variable(node.Name)
		own := w.conditions(node, variable)
		for k, other := range bound {
			isOwn := k >= len(bound)-i
			if (other.Type == node.Type || other.Type == "" || node.Type == "") && (isOwn || p.Apart(node, other)) {
				own = append(own, variable+" <> "+variables[other.Name])
			}
		}
		lines = append(lines, match("(recipe)-[:HAS_CONCEPT]->("+variable+":"+plain.Label(node.Type)+")", own)...)
		variables[node.Name], bound = variable, append(bound, node)
	}
	for _, link := range p.Links {
		conditions = append(conditions, "EXISTS { MATCH "+way(link, variables[link.From], variables[link.To])+" }")
	}
	for i := range p.Without {
		inner := strings.Join(w.scope(&p.Without[i], variables, bound), "\n")
		conditions = append(conditions, "NOT EXISTS {\n    "+strings.ReplaceAll(inner, "\n", "\n    ")+"\n  }")
	}
	if len(conditions) == 0 {
		return lines
	}
	return append(lines, "WITH *", "WHERE "+strings.Join(conditions, "\n  AND "))
}

func match(shape string, conditions []string) []string {
	if len(conditions) == 0 {
		return []string{"MATCH " + shape}
	}
	return []string{"MATCH " + shape, "WHERE " + strings.Join(conditions, "\n  AND ")}
}

// variable keeps only the plain letters of a name, and numbers it so that it is neither a keyword nor a twin.
func (w *writer) variable(name string) string {
	const mostLetters = 24
	letters := strings.Map(func(r rune) rune {
		if r < 'a' || r > 'z' {
			return -1
		}
		return r
	}, strings.ToLower(name))
	if letters == "" {
		letters = "concept"
	}
	w.nodes++
	return letters[:min(len(letters), mostLetters)] + strconv.Itoa(w.nodes)
}
