package resolvers_test

import (
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"

	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/transport"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/resolvers"
)

func ExampleNewSchema() {
	folder, err := os.MkdirTemp("", "recipes")
	if err != nil {
		log.Panic(err)
	}
	defer os.RemoveAll(folder)
	recipes, err := embedded.Open(folder, kinds.Builtin())
	if err != nil {
		log.Panic(err)
	}
	defer recipes.Close()

	api := handler.New(resolvers.NewSchema(resolvers.Options{Store: recipes}))
	api.AddTransport(transport.POST{})
	api.SetErrorPresenter(resolvers.PresentError)
	server := httptest.NewServer(api)
	defer server.Close()

	answer, err := http.Post(server.URL, "application/json", strings.NewReader(`{"query": "{ search(query: \"things cut\") { totalCount } }"}`))
	if err != nil {
		log.Panic(err)
	}
	defer answer.Body.Close()
	if _, err := io.Copy(os.Stdout, answer.Body); err != nil {
		log.Panic(err)
	}
	// Output: {"data":{"search":{"totalCount":0}}}
}
