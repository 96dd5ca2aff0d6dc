package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/hits"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/resolvers"
)

type searchFlags struct {
	json, csv             bool
	first                 int
	after, name, language string
	ids, tags             []string
}

func newSearchCommand(a *app) *cobra.Command {
	var f searchFlags
	cmd := &cobra.Command{
		Use:   "search SENTENCE",
		Short: "Find stored recipes by what is done to the food",
		Long:  "Print how the sentence was understood, how many recipes match, and the best of\nthem with the matching words marked.",
		Example: `  recipeflow search "things cut then simmered"
  recipeflow search "potatoes boiled or steamed then mashed" --tag vegetarian
  recipeflow search "garlic never heated" --first 100 --json`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usageErrorf(`search needs a sentence, such as "things cut then simmered"`)
			}
			return f.run(cmd, a, strings.Join(args, " "))
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.json, "json", false, "print one JSON object, with the GraphQL field names")
	flags.BoolVar(&f.csv, "csv", false, "print a row of CSV for each hit")
	cmd.MarkFlagsMutuallyExclusive("json", "csv")
	flags.IntVar(&f.first, "first", 20, "print at most `N` hits; 0 only counts them")
	flags.StringVar(&f.after, "after", "", "go on from the `CURSOR` of the page before")
	flags.StringVar(&f.name, "name", "", "only recipes whose name contains this `TEXT`")
	flags.StringArrayVar(&f.tags, "tag", nil, "only recipes with this `TAG`; repeat it to ask for several")
	flags.StringVar(&f.language, "language", "", "only recipes with this language `CODE`, such as en")
	flags.StringArrayVar(&f.ids, "id", nil, "only the recipe with this `ID`; repeat it to allow several")
	return cmd
}

func (f *searchFlags) run(cmd *cobra.Command, a *app, text string) error {
	result, err := a.search(cmd.Context(), f.variables(text))
	if fault, ok := errors.AsType[*sentence.Error](err); ok {
		hits.PrintFault(cmd.ErrOrStderr(), text, fault)
		return usageError{errReported}
	}
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	if f.json {
		_, err = fmt.Fprintln(out, terminal.PlainJSON(result))
		return err
	}
	if f.csv {
		next, err := hits.PrintCSV(out, result)
		if next != "" {
			fmt.Fprintln(cmd.ErrOrStderr(), "For more, add --after", next)
		}
		return err
	}
	return hits.Print(out, result, terminal.Colourful(out))
}

func (f *searchFlags) variables(text string) map[string]any {
	filter := map[string]any{"nameContains": f.name, "language": f.language}
	if f.ids != nil {
		filter["ids"] = f.ids
	}
	if f.tags != nil {
		filter["tags"] = f.tags
	}
	return map[string]any{"query": text, "filter": filter, "first": f.first, "after": f.after}
}

// search goes through the GraphQL schema, so that the command and the API
// cannot disagree, and each takes the other's cursors.
func (a *app) search(ctx context.Context, variables map[string]any) (json.RawMessage, error) {
	taxonomy, err := a.taxonomy()
	if err != nil {
		return nil, err
	}
	recipes, err := a.openExistingStore(ctx)
	if err != nil {
		return nil, err
	}
	defer recipes.Close()
	api := executor.New(resolvers.NewSchema(resolvers.Options{Store: recipes, Kinds: taxonomy}))
	api.SetErrorPresenter(resolvers.PresentError)
	ctx = graphql.StartOperationTrace(ctx)
	operation, invalid := api.CreateOperationContext(ctx, &graphql.RawParams{Query: hits.Query, Variables: variables})
	if invalid != nil {
		return nil, usageError{invalid}
	}
	respond, ctx := api.DispatchOperation(ctx, operation)
	response := respond(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if len(response.Errors) > 0 {
		first := response.Errors[0]
		switch first.Extensions["code"] {
		case "BAD_INPUT", "BAD_CURSOR", "LIMIT_EXCEEDED":
			return nil, usageErrorf("--%s", first.Message)
		}
		return nil, first.Unwrap()
	}
	var data struct{ Search json.RawMessage }
	if err := json.Unmarshal(response.Data, &data); err != nil {
		return nil, err
	}
	return json.Marshal(data.Search) // compacts it to one line
}
