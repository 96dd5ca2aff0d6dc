package main

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

// TestTwoServersShareADatabase has one server write while another, which reaches Neo4j through routing, reads.
func TestTwoServersShareADatabase(t *testing.T) {
	u := newNeo4jUser(t)
	address := strings.TrimPrefix(u.env[0], "RECIPEFLOW_STORE=")
	writer, reader := u.serve(), u.serve("--store", strings.Replace(address, "bolt://", "neo4j://", 1))
	const recipes, rounds = 8, 4
	id := func(n int) string { return fmt.Sprintf("shared-%d", n) }
	// The rounds alternate between two versions of each recipe, and both are hits.
	foods := []string{"onion", "carrot"}
	put := func(n int, food string) {
		answer := writer.ask(`mutation ($r: RecipeInput!) { putRecipes(recipes: [$r]) { id } }`, map[string]any{"r": map[string]any{
			"id": id(n), "name": food, "tags": "two servers", "ingredients": "1 " + food + ", chopped", "steps": "Simmer the " + food + ".",
		}})
		u.sameJSON(answer, fmt.Appendf(nil, `{"data": {"putRecipes": [{"id": %q}]}}`, id(n)))
	}

	written := make(chan struct{})
	go func() {
		defer close(written)
		for n := range recipes * rounds {
			put(n%recipes, foods[n/recipes%2])
		}
	}()
	defer func() { <-written }()
	for writing := true; writing; {
		select {
		case <-written:
			writing = false
		default:
		}
		for _, hit := range reader.sharedHits("").Nodes {
			if r := hit.Recipe; len(r.Steps) != 1 || !strings.Contains(r.Steps[0], r.Name) {
				t.Fatalf("a hit mixes two versions: %+v", r)
			}
		}
	}

	first := writer.sharedHits("")
	second := reader.sharedHits(first.PageInfo.EndCursor)
	if first.TotalCount != recipes || second.TotalCount != recipes || len(first.Nodes)+len(second.Nodes) != recipes {
		t.Fatalf("a page from each server: %+v and %+v", first, second)
	}
	for n, hit := range append(first.Nodes, second.Nodes...) {
		if hit.Recipe.ID != id(n) || hit.Recipe.Name != "carrot" {
			t.Errorf("hit %d is %+v", n, hit.Recipe)
		}
		u.sameJSON(reader.ask(`mutation ($id: ID!) { deleteRecipe(id: $id) }`, map[string]any{"id": id(n)}), []byte(`{"data": {"deleteRecipe": true}}`))
	}
	if left := writer.sharedHits(""); left.TotalCount != 0 {
		t.Errorf("after the other server's deletions: %+v", left)
	}
}

type sharedPage struct {
	TotalCount int
	PageInfo   struct{ EndCursor string }
	Nodes      []struct {
		Recipe struct {
			ID, Name string
			Steps    []string
		}
	}
}

func (s *service) sharedHits(after string) sharedPage {
	s.Helper()
	var answer struct {
		Data   struct{ Search sharedPage }
		Errors []any
	}
	text := s.ask(`query ($after: String) { search(query: "things cut then simmered", filter: {tags: "two servers"}, first: 5, after: $after) {
		totalCount pageInfo { endCursor } nodes { recipe { id name steps } } } }`, map[string]any{"after": after})
	if err := json.Unmarshal(text, &answer); err != nil || len(answer.Errors) > 0 {
		s.Fatalf("%s, %v", text, err)
	}
	return answer.Data.Search
}
