package promise

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// mostArguments is enough to tell "two" from "any number".
const mostArguments = 3

// OfCommands lists the promises of a command and of those below it, but for what is hidden.
// The keys are those of the configuration file.
func OfCommands(cmd *cobra.Command, keys []string, isSetting func(*pflag.Flag) bool) Set {
	set := Set{}
	set.addCommand(cmd, isSetting)
	for _, key := range keys {
		set["setting "+key] = ""
	}
	return set
}

func (s Set) addCommand(cmd *cobra.Command, isSetting func(*pflag.Flag) bool) {
	path := cmd.CommandPath()
	s[path] = ""
	for _, alias := range cmd.Aliases {
		s[path+" alias "+alias] = ""
	}
	for n := 0; n <= mostArguments && cmd.Runnable(); n++ {
		if cmd.ValidateArgs(slices.Repeat([]string{"word"}, n)) == nil {
			s[fmt.Sprintf("%s with arguments: %d", path, n)] = ""
		}
	}
	var required []string
	addFlag := func(flag *pflag.Flag) {
		if flag.Annotations[cobra.BashCompOneRequiredFlag] != nil {
			required = append(required, "--"+flag.Name)
		}
		if !flag.Hidden {
			s.addFlag(path, flag, isSetting(flag))
		}
	}
	cmd.LocalFlags().VisitAll(addFlag)
	cmd.InheritedFlags().VisitAll(addFlag)
	s.addRequired(path, required)
	for _, child := range cmd.Commands() {
		if !child.Hidden {
			s.addCommand(child, isSetting)
		}
	}
}

func (s Set) addFlag(path string, flag *pflag.Flag, setting bool) {
	name := path + " --" + flag.Name
	s[name] = fmt.Sprintf("%s = %q", flag.Value.Type(), flag.DefValue)
	if flag.NoOptDefVal != "" && flag.Value.Type() != "bool" {
		s[name] += fmt.Sprintf(", or alone %q", flag.NoOptDefVal)
	}
	if flag.Shorthand != "" {
		s[path+" -"+flag.Shorthand] = "--" + flag.Name
	}
	if setting {
		s[name+" is a setting"] = ""
	}
}
