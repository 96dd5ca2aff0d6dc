//go:build integration

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"net/http"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// numbered repeats a text with its first verb as 0, 1, ... and %[2]d one higher.
func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"%.0[3]s", i, i+1, "")
	}
	return text.String()
}

func recipeOf(id, step string) map[string]any {
	return map[string]any{"r": map[string]any{"id": id, "name": "", "steps": step}}
}

// put stores a recipe of one step.
func (s *service) put(id, step string) {
	s.Helper()
	s.succeeds(`mutation ($r: RecipeInput!) { putRecipes(recipes: [$r]) { id } }`, recipeOf(id, step))
}

func (s *service) succeeds(query string, variables map[string]any) []byte {
	s.Helper()
	got := s.ask(query, variables)
	if !bytes.HasPrefix(got, []byte(`{"data":{`)) {
		s.Fatalf("%.60s: %.300s", query, got)
	}
	return got
}

// metric sums the samples of a name.
func (s *service) metric(name string) (sum float64) {
	response, err := http.Get(s.base() + "/metrics")
	s.must(err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	s.must(err)
	samples := regexp.MustCompile(`(?m)^recipeflow_`+name+`(?:\{.*\})? (.*)$`).FindAllSubmatch(text, -1)
	if samples == nil {
		s.Fatalf("there is no metric %s", name)
	}
	for _, sample := range samples {
		value, err := strconv.ParseFloat(string(sample[1]), 64)
		s.must(err)
		sum += value
	}
	return sum
}

// comesTo waits far longer than it should take, and far less than the work would.
func (u user) comesTo(what string, holds func() bool) {
	u.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			u.Fatalf("it never came to %s", what)
		}
	}
}

// askNeo4j returns the first column of a statement's rows, as text.
func (u user) askNeo4j(statement string, parameters map[string]any) (column []string) {
	u.Helper()
	driver, err := bolt.NewDriverWithContext(os.Getenv("RECIPEFLOW_TEST_NEO4J"),
		bolt.BasicAuth(cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_USER"), "neo4j"), cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_PASSWORD"), "recipeflow"), ""))
	u.must(err)
	defer driver.Close(u.Context())
	result, err := bolt.ExecuteQuery(u.Context(), driver, statement, parameters, bolt.EagerResultTransformer)
	u.must(err)
	for _, record := range result.Records {
		column = append(column, fmt.Sprint(record.Values[0]))
	}
	return column
}

func TestAWorstCasePatternEndsAtItsLimitAndFreesItsWork(t *testing.T) {
	t.Run("embedded", func(t *testing.T) { overrun(newUser(t), func() bool { return true }) })
	t.Run("neo4j", func(t *testing.T) {
		u := newNeo4jUser(t)
		overrun(u, func() bool { return len(u.askNeo4j("SHOW TRANSACTIONS", nil)) == 1 })
	})
}

func overrun(u user, storeIsIdle func() bool) {
	patient := u.serve("--log-level=warn")
	patient.put("chain", strings.Repeat("Cut the onion and stir it. ", 150))
	patient.stop()
	defer func() { u.serve("--log-level=warn").succeeds(`mutation { deleteRecipe(id: "chain") }`, nil) }()

	// Whichever actions are bound, some other one is left, but that shows only once they all are.
	arguments := `(filter: {ids: "chain"}, pattern: {nodes: [` + numbered(`{name: "n%d", type: ACTION}`, 8) + `],
		links: [` + numbered(`{from: "n%d", to: "n%d"}`, 7) + `], without: {nodes: {name: "other", type: ACTION}}})`
	s := u.serve("--timeout=1s", "--log-level=warn")
	defer s.stop()
	s.metric("go_goroutines") // which opens the connection
	goroutines := s.metric("go_goroutines")
	if got := s.ask(`{ search`+arguments+` { totalCount } analyze`+arguments+` { totalCount } }`, nil); !bytes.Contains(got, []byte(`"TIMEOUT"`)) {
		u.Fatalf("got %.300s", got)
	}
	answered := time.Now()
	u.comesTo("an end of the operation", func() bool { return s.metric("operations") == 0 })
	u.comesTo("as few goroutines as before", func() bool { return s.metric("go_goroutines") <= goroutines })
	u.comesTo("an idle store", storeIsIdle)
	u.Logf("the work was gone %v after the answer", time.Since(answered))
}
