package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	"github.com/spf13/cobra"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/hits"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/resolvers"
)

type variables = map[string]any

// ask runs an operation with one root field on the store of --store, and
// returns that field. Commands go through the GraphQL schema, so that they and
// the API cannot disagree, and each takes the other's cursors.
func (a *app) ask(cmd *cobra.Command, query string, values variables) (json.RawMessage, error) {
	recipes, err := a.openForSearch(cmd.Context())
	if err != nil {
		return nil, err
	}
	defer recipes.Close()
	result, err := a.askOf(cmd, recipes, query, values)
	if err == nil && selectedNone(result) && isEmpty(cmd.Context(), recipes) {
		a.warn("the store has no recipes; recipeflow import adds some")
	}
	return result, err
}

func selectedNone(result []byte) bool {
	var found struct{ TotalCount int }
	return json.Unmarshal(result, &found) == nil && found.TotalCount == 0
}

func isEmpty(ctx context.Context, recipes store.Store) bool {
	total, err := collection.New(collection.Options{Store: recipes}).Total(ctx)
	return err == nil && total == 0
}

func (a *app) askOf(cmd *cobra.Command, recipes store.Store, query string, values variables) (json.RawMessage, error) {
	taxonomy, err := a.taxonomy()
	if err != nil {
		return nil, err
	}
	api := executor.New(resolvers.NewSchema(resolvers.Options{Store: recipes, Kinds: taxonomy}))
	api.SetErrorPresenter(resolvers.PresentError)
	ctx := graphql.StartOperationTrace(cmd.Context())
	operation, invalid := api.CreateOperationContext(ctx, &graphql.RawParams{Query: query, Variables: values})
	if invalid != nil {
		return nil, usageError{invalid}
	}
	respond, ctx := api.DispatchOperation(ctx, operation)
	response := respond(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if len(response.Errors) > 0 {
		return nil, explain(cmd, response.Errors[0], values)
	}
	var data map[string]json.RawMessage
	if err := json.Unmarshal(response.Data, &data); err != nil {
		return nil, err
	}
	var field json.RawMessage
	for _, field = range data {
		break
	}
	return json.Marshal(field) // compacts it to one line
}

func explain(cmd *cobra.Command, fault *gqlerror.Error, values variables) error {
	if unread, ok := errors.AsType[*sentence.Error](fault); ok {
		hits.PrintFault(cmd.ErrOrStderr(), fmt.Sprint(values["query"]), unread)
		if strings.HasSuffix(fmt.Sprint(values["query"]), " -") {
			fmt.Fprintln(cmd.ErrOrStderr(), "A shell takes the > of -> for itself; put the sentence in quotes.")
		}
		return usageError{errReported}
	}
	switch fault.Extensions["code"] {
	case "BAD_INPUT", "BAD_CURSOR", "LIMIT_EXCEEDED":
		// Such a message may begin with the name of the argument, which is that of its flag.
		if word, _, _ := strings.Cut(fault.Message, " "); cmd.Flags().Lookup(word) != nil {
			return usageErrorf("--%s", fault.Message)
		}
		return usageErrorf("%s", fault.Message)
	}
	return fault.Unwrap()
}

const jsonHelp = "print one JSON object, with the GraphQL field names"

func printJSON(out io.Writer, result []byte) error {
	_, err := fmt.Fprintln(out, terminal.PlainJSON(result))
	return err
}
