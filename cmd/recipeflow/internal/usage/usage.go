// Package usage puts wrong calls, and cobra's help, in the words of the other messages.
package usage

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
)

// Prepare makes the commands that cobra adds refuse a wrong call as the others do.
func Prepare(root *cobra.Command) {
	root.SetFlagErrorFunc(flagError)
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages", ".FlagUsagesWrapped 90"))
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			cmd.Args = func(_ *cobra.Command, topic []string) error {
				_, _, err := root.Find(topic)
				return err
			}
		case "completion":
			NeedSubcommand(cmd)
		}
	}
}

// NeedSubcommand makes it a wrong call to run a command that only holds others.
func NeedSubcommand(parent *cobra.Command) {
	parent.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) > 0 {
			return fmt.Errorf("unknown command %.60q; %s takes %s", args[0], name(cmd), Or(subcommands(cmd)))
		}
		return fmt.Errorf("%s needs one of %s", name(cmd), Or(subcommands(cmd)))
	}
	// Cobra looks at the arguments only of a command that can run.
	parent.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
}

// Need refuses a call with no arguments, and says what they are.
func Need(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if strings.TrimSpace(strings.Join(args, "")) == "" {
			return fmt.Errorf("%s needs %s", name(cmd), what)
		}
		return nil
	}
}

// Cobra's errors have no types.
var (
	unknownCommand = regexp.MustCompile(`^unknown command (".*") for "(.*)"`)
	exclusiveFlags = regexp.MustCompile(`^if any flags in the group .* \[(.*)\] were all set$`)
)

// Explain returns the message for an error that came before a command started.
func Explain(cmd *cobra.Command, err error) string {
	if match := exclusiveFlags.FindStringSubmatch(err.Error()); match != nil {
		return "--" + strings.ReplaceAll(match[1], " ", " and --") + " cannot go together"
	}
	match := unknownCommand.FindStringSubmatch(err.Error())
	switch {
	case match == nil:
		return err.Error()
	case match[2] != cmd.Root().Name():
		return fmt.Sprintf("%s takes only flags, not %s", name(cmd), match[1])
	}
	typed, _ := strconv.Unquote(match[1])
	if near := cmd.Root().SuggestionsFor(typed); len(near) > 0 {
		return fmt.Sprintf("unknown command %s; did you mean %s?", match[1], Or(near))
	}
	return "unknown command " + match[1]
}

// Or lists alternatives: "a, b or c".
func Or[S ~string](words []S) string {
	var list strings.Builder
	for i, word := range words {
		switch {
		case i == 0:
		case i == len(words)-1:
			list.WriteString(" or ")
		default:
			list.WriteString(", ")
		}
		list.WriteString(string(word))
	}
	return list.String()
}

func name(cmd *cobra.Command) string {
	return strings.TrimPrefix(cmd.CommandPath(), cmd.Root().Name()+" ")
}

func subcommands(cmd *cobra.Command) (names []string) {
	for _, child := range cmd.Commands() {
		names = append(names, child.Name())
	}
	return names
}
