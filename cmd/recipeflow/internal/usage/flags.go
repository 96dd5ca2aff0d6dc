package usage

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// valueWords says what a flag of each type takes.
var valueWords = map[string]string{
	"bool": "true or false", "int": "a whole number", "uint64": "a whole number from 0", "float64": "a number such as 0.5",
	"duration": "a time with its unit, such as 30s", "stringToString": "pairs such as name=Dish,steps=4",
	"stringSlice": "a list such as a,b",
}

// Takes says what the values of a flag are.
func Takes(flag *pflag.Flag) string {
	return cmp.Or(valueWords[flag.Value.Type()], "a "+flag.Value.Type())
}

// kindred lists, for a flag that other commands or programs have, the flags that do its job.
var kindred = map[string][]string{
	"limit": {"first", "recipes"}, "first": {"recipes"}, "format": {"from", "json", "csv"}, "json": {"format"},
	"port": {"listen"}, "host": {"listen"}, "db": {"store"},
}

func flagError(cmd *cobra.Command, err error) error {
	if wrong, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return fmt.Errorf("--%s takes %s, not %.60q", wrong.GetFlag().Name, Takes(wrong.GetFlag()), wrong.GetValue())
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return fmt.Errorf("--%s needs a value", bare.GetFlag().Name)
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	dashes, typed := "--", unknown.GetSpecifiedName()
	if short := unknown.GetSpecifiedShortnames(); short != "" {
		dashes = "-"
		typed, _, _ = strings.Cut(short, "=") // The value may be a secret.
	}
	message := "unknown flag: " + dashes + typed
	if dashes == "-" && strings.IndexAny(typed, "0123456789>") == 0 {
		return fmt.Errorf("%s; put the whole sentence in quotes, or write -- before it", message)
	}
	if near := flagsLike(cmd, typed); len(near) > 0 {
		return fmt.Errorf("%s; did you mean %s?", message, Or(near))
	}
	return errors.New(message)
}

func flagsLike(cmd *cobra.Command, typed string) (near []string) {
	for _, name := range kindred[typed] {
		if cmd.Flags().Lookup(name) != nil {
			near = append(near, "--"+name)
		}
	}
	if near != nil {
		return near
	}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if len(typed) > 1 && strings.HasPrefix(flag.Name, typed) || levenshtein.ComputeDistance(typed, flag.Name) <= (len(flag.Name)+1)/3 {
			near = append(near, "--"+flag.Name)
		}
	})
	return near
}
