//go:build integration && linux && !race

package main

import (
	"fmt"
	"slices"
	"strings"
)

func reading(file, text string) (string, map[string]any) {
	return `query ($text: String!, $file: String) { readRecipes(text: $text, fileName: $file) { totalCount problems } }`,
		map[string]any{"text": text, "file": file}
}

func parsing(field string, value any) (string, map[string]any) {
	variables := recipeOf("", "a")
	variables["r"].(map[string]any)[field] = value
	return `query ($r: RecipeInput!) { parse(recipe: $r) { id } }`, variables
}

func searching(pattern string) (string, map[string]any) {
	return `{ search(pattern: {` + pattern + `}, filter: {ids: []}) { totalCount } }`, nil
}

func literal(format string, args ...any) (string, map[string]any) {
	return fmt.Sprintf(format, args...), nil
}

func overLimit(limit string) string { return `"limit":"` + limit + `"` }

const twoNodes = `nodes: [{name: "a"}, {name: "b"}] `

// limits has, for each limit of docs/api.md, a request that grows with n, and the most n that is let in.
var limits = []struct {
	name    string
	most    int
	refusal string
	request func(n int) (query string, variables map[string]any)
}{
	{"body", 8 << 20, overLimit("body"), func(n int) (string, map[string]any) {
		return "{__typename}" + strings.Repeat(" ", n-len(`{"query":"{__typename}","variables":null}`)), nil
	}},
	{"tokens", 15_000, overLimit("tokens"), func(n int) (string, map[string]any) {
		return literal(`{ recipes(filter: {ids: [%s]}) { totalCount } }`, strings.Repeat("1 ", n-16))
	}},
	{"values", 100_000, overLimit("values"), func(n int) (string, map[string]any) {
		return `query ($ids: [ID!]) { recipes(filter: {ids: $ids}) { totalCount } }`, map[string]any{"ids": slices.Repeat([]string{"a"}, n-2)}
	}},
	{"depth", 20, overLimit("depth"), func(n int) (string, map[string]any) {
		return literal(`{ __type(name: "Query") %s{ name }%s }`, strings.Repeat("{ ofType ", n-2), strings.Repeat("}", n-2))
	}},
	{"selections", 1000, overLimit("selections"), func(n int) (string, map[string]any) { return literal("{%s}", strings.Repeat(" __typename", n)) }},
	{"cost, in searches", 99, overLimit("cost"), func(n int) (string, map[string]any) {
		return literal("{%s}", numbered(`a%d: search(query: "things cut") { totalCount } `, n))
	}},
	{"response, in thirds", 2, overLimit("response"), func(n int) (string, map[string]any) {
		return literal(`{%s} fragment third on Recipe {%s}`, numbered(`a%d: recipe(id: "long") { ...third } `, n), numbered("a%d: steps ", 330))
	}},
	{"page", 1000, overLimit("page"), func(n int) (string, map[string]any) { return literal(`{ recipes(first: %d) { nodes { id } } }`, n) }},
	{"neighbors", 100, overLimit("neighbors"), func(n int) (string, map[string]any) {
		return literal(`{ recipe(id: "long") { similar(first: %d) { similarity } } }`, n)
	}},
	{"recipes", 1000, overLimit("recipes"), func(n int) (string, map[string]any) {
		return `mutation ($r: [RecipeInput!]!) { putRecipes(recipes: $r) { id } }`, map[string]any{"r": slices.Repeat([]any{recipeOf("a", "a")["r"]}, n)}
	}},
	{"text", 4 << 20, overLimit("text"), func(n int) (string, map[string]any) { return reading("a.json", strings.Repeat(" ", n)) }},
	{"marks", 200_000, overLimit("marks"), func(n int) (string, map[string]any) { return reading("a.json", strings.Repeat("\n", n)) }},
	{"a recipe's text", 100_000, "RECIPE_TOO_LARGE", func(n int) (string, map[string]any) { return parsing("steps", strings.Repeat("a", n)) }},
	{"steps", 1000, "RECIPE_TOO_LARGE", func(n int) (string, map[string]any) { return parsing("steps", slices.Repeat([]string{"a"}, n)) }},
	{"ingredients", 1000, "RECIPE_TOO_LARGE", func(n int) (string, map[string]any) { return parsing("ingredients", slices.Repeat([]string{"a"}, n)) }},
	{"tags", 1000, "RECIPE_TOO_LARGE", func(n int) (string, map[string]any) { return parsing("tags", slices.Repeat([]string{"a"}, n)) }},
	{"an id", 1024, "BAD_RECIPE", func(n int) (string, map[string]any) { return parsing("id", strings.Repeat("a", n)) }},
	{"a sentence", 2000, "BAD_SENTENCE", func(n int) (string, map[string]any) {
		return literal(`{ search(query: "things%*s") { totalCount } }`, n-len("things"), "cut")
	}},
	{"nodes", 16, "BAD_PATTERN", func(n int) (string, map[string]any) {
		return searching(`nodes: [` + numbered(`{name: "n%d"}`, n) + `]`)
	}},
	{"links", 48, "BAD_PATTERN", func(n int) (string, map[string]any) {
		return searching(twoNodes + `links: [` + strings.Repeat(`{from: "a", to: "b"}`, n) + `]`)
	}},
	{"without", 24, "BAD_PATTERN", func(n int) (string, map[string]any) {
		return searching(twoNodes + `without: [` + strings.Repeat(`{nodes: [], links: {from: "a", to: "b"}}`, n) + `]`)
	}},
	{"nesting", 3, "BAD_PATTERN", func(n int) (string, map[string]any) {
		return searching(twoNodes + numbered(`without: {nodes: {name: "n%d"} `, n) + strings.Repeat("}", n))
	}},
	{"terms", 64, "BAD_PATTERN", func(n int) (string, map[string]any) {
		return searching(`nodes: {name: "a", exactly: [` + numbered(`"t%d"`, n) + `]}`)
	}},
}
