package main

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/findings"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// counts are the subcommands of count. Each is a field of Analysis in the schema.
var counts = []struct {
	use, short string
	// word is the argument that the first word of the command line gives, if any.
	word  string
	flags []string
}{
	{"actions", "The most common actions", "", []string{"by"}},
	{"foods", "The most common foods", "", nil},
	{"tools", "The most common tools", "", nil},
	{"tags", "The most common tags", "", nil},
	{"on FOOD", "What is done to a food", "food", []string{"directly", "by"}},
	{"before ACTION", "What comes before an action", "action", []string{"directly", "by"}},
	{"after ACTION", "What comes after an action", "action", []string{"directly", "by"}},
	{"transitions", "Which action directly follows which", "", []string{"by"}},
	{"durations", "How long actions last", "", []string{"action"}},
	{"temperatures", "How hot actions are", "", []string{"action", "fahrenheit"}},
	{"bindings", "The terms that the sentence's words stand for in each recipe", "", []string{"node"}},
}

type countFlags struct {
	analysisFlags
	by, action, node     string
	directly, fahrenheit bool
}

func newCountCommand(a *app) *cobra.Command {
	parent := &cobra.Command{
		Use:   "count",
		Short: "Count what recipes do: actions, foods, transitions, times and more",
		Long:  "Count what recipes do.\n\n" + selectionHelp,
		Example: `  recipeflow count on onions --directly
  recipeflow count before simmer --name chili --by technique
  recipeflow count temperatures --action bake "potatoes baked"`,
	}
	usage.NeedSubcommand(parent)
	for _, c := range counts {
		var f countFlags
		cmd := &cobra.Command{
			Use: c.use + " [SENTENCE]", Short: c.short, Long: c.short + ".\n\n" + selectionHelp,
			RunE: func(cmd *cobra.Command, args []string) error {
				if by := f.grouping(); cmd.Flags().Changed("by") && by != aggregate.ByTerm && by != aggregate.ByTechnique {
					return usageErrorf("--by is term or technique, not %.40q", f.by)
				}
				var word string
				if c.word != "" {
					vocabulary, err := a.vocabulary()
					if err != nil {
						return err
					}
					word, args = vocabulary.CutName(graph.ConceptType(strings.ToUpper(c.word)), args)
				}
				// Only a sentence has nodes to bind.
				f.filter.exact = f.filter.exact || cmd.Name() == "bindings"
				return f.run(cmd, a, args, func(_ *collection.Collection, selected *collection.Analysis) (findings.Answer, error) {
					return f.count(cmd.Context(), selected, cmd.Name(), word)
				})
			},
		}
		if c.word != "" {
			cmd.Args = usage.Need("the " + c.word)
		} else if cmd.Name() == "bindings" {
			cmd.Use, cmd.Long, cmd.Args = "bindings SENTENCE", c.short+".", usage.Need(`a sentence, such as "things cut then simmered"`)
		}
		if slices.Contains(c.flags, "action") {
			f.add(cmd, "") // A histogram is whole.
		} else {
			f.add(cmd, "rows")
		}
		for _, name := range c.flags {
			f.addFlag(cmd, name)
		}
		parent.AddCommand(cmd)
	}
	return parent
}

func (f *countFlags) addFlag(cmd *cobra.Command, name string) {
	switch flags := cmd.Flags(); name {
	case "by":
		flags.StringVar(&f.by, name, "term", "count actions by this `GROUPING`: term (dice) or technique (cut)")
	case "directly":
		flags.BoolVar(&f.directly, name, false, "count only actions with no other in between")
	case "action":
		flags.StringVar(&f.action, name, "", "only this `ACTION` and its kinds")
	case "fahrenheit":
		flags.BoolVar(&f.fahrenheit, name, false, "give degrees Fahrenheit, not Celsius")
	case "node":
		flags.StringVar(&f.node, name, "", "only the sentence's word with this `NAME`, as the output gives it")
	}
}

func (f *countFlags) grouping() aggregate.Grouping { return aggregate.Grouping(strings.ToUpper(f.by)) }

func (f *countFlags) count(ctx context.Context, a *collection.Analysis, what, word string) (t *findings.Tally, err error) {
	t = &findings.Tally{Selection: findings.SelectionOf(a)}
	switch by := f.grouping(); what {
	case "actions":
		t.Actions, err = a.Actions(ctx, by, f.first)
	case "foods":
		t.Foods, err = a.Foods(ctx, f.first)
	case "tools":
		t.Tools, err = a.Tools(ctx, f.first)
	case "tags":
		t.Tags, err = a.Tags(ctx, f.first)
	case "on":
		t.ActionsOn, err = a.ActionsOn(ctx, word, f.directly, by, f.first)
	case "before":
		t.ActionsBefore, err = a.ActionsBefore(ctx, word, f.directly, by, f.first)
	case "after":
		t.ActionsAfter, err = a.ActionsAfter(ctx, word, f.directly, by, f.first)
	case "transitions":
		t.Transitions, err = a.Transitions(ctx, by, f.first)
	case "durations":
		t.Durations, err = a.Durations(ctx, f.action, collection.Minutes)
	case "temperatures":
		unit := collection.Celsius
		if f.fahrenheit {
			unit = collection.Fahrenheit
		}
		t.Temperatures, err = a.Temperatures(ctx, f.action, unit)
	case "bindings":
		var node *string
		if f.node != "" {
			node = &f.node
		}
		t.Bindings, err = a.Bindings(ctx, node, f.first)
	}
	return t, err
}
