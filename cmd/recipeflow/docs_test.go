package main

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// documented returns the matches of a pattern in the README and the pages on the API.
func (u user) documented(pattern string) (found [][]string) {
	for _, glob := range []string{"README*", "docs/api.md", "docs/neo4j.md", "docs/similarity.md"} {
		paths, err := filepath.Glob("../../" + glob)
		u.must(err)
		for _, path := range paths {
			page, err := os.ReadFile(path)
			u.must(err)
			found = append(found, regexp.MustCompile(pattern).FindAllStringSubmatch(string(page), -1)...)
		}
	}
	if len(found) == 0 {
		u.Fatalf("the docs have no %s", pattern)
	}
	return found
}

var foundNothing = regexp.MustCompile(`"totalCount":0|"(kinds?|complete|readings|recipe)":(null|\[\]})`)

func TestTheDemoAnswersTheDocumentedOperationsAndLeavesNothingBehind(t *testing.T) {
	u := newUser(t, "RECIPEFLOW_STORE=untouched")
	demo := u.serve("--demo")
	for _, example := range u.documented("(?s)```graphql\n(.*?)```(?:\n\n```json\n(.*?)```)?") {
		got := demo.ask(example[1], nil)
		if !bytes.HasPrefix(got, []byte(`{"data":{`)) || foundNothing.Match(got) {
			t.Errorf("%s gives %s", example[1], got)
		}
		if example[2] != "" {
			u.sameJSON(got, []byte(example[2]))
		}
	}
	demo.stop()
	if left, err := os.ReadDir(u.home); err != nil || len(left) > 0 {
		t.Errorf("the demo left %v, %v", left, err)
	}
}

func TestTheDocumentedCypherFindsTheDemoRecipes(t *testing.T) {
	u := newNeo4jUser(t)
	settings := map[string]string{}
	for _, setting := range u.env {
		name, value, _ := strings.Cut(strings.TrimPrefix(setting, "RECIPEFLOW_"), "=")
		settings[name] = value
	}
	driver, err := bolt.NewDriverWithContext(settings["STORE"], bolt.BasicAuth(cmp.Or(settings["NEO4J_USER"], "neo4j"), settings["NEO4J_PASSWORD"], ""))
	u.must(err)
	defer driver.Close(t.Context())
	rows := func(statement string) int {
		result, err := bolt.ExecuteQuery(t.Context(), driver, statement, nil, bolt.EagerResultTransformer)
		if err != nil {
			t.Fatalf("%s\n%v", statement, err)
		}
		return len(result.Records)
	}
	const empty = "MATCH (n) WHERE any(label IN labels(n) WHERE label STARTS WITH 'Flow') DETACH DELETE n"
	rows(empty)
	defer rows(empty)

	recipes, err := filepath.Abs("../../internal/demo/recipes.jsonl")
	u.must(err)
	u.must(u.command("import", recipes).Run())
	for _, example := range u.documented("(?s)```cypher\n(.*?)```") {
		if rows(example[1]) == 0 {
			t.Errorf("no rows from\n%s", example[1])
		}
	}
}
