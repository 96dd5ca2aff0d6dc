// Package config gives each setting its value: from its flag, or else its
// RECIPEFLOW_* variable, or else its key in recipeflow.yaml.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
)

const settingAnnotation = "recipeflow-setting"

// Secrets are the settings that have no flag, since other users can see a command line.
type Secrets struct {
	Neo4jUser     string
	Neo4jPassword string
	Token         string
}

func (s *Secrets) byKey() map[string]*string {
	return map[string]*string{"neo4j-user": &s.Neo4jUser, "neo4j-password": &s.Neo4jPassword, "token": &s.Token}
}

// MarkSettings makes the named flags settings. Other flags apply to one call only.
func MarkSettings(flags *pflag.FlagSet, names ...string) {
	for _, name := range names {
		if err := flags.SetAnnotation(name, settingAnnotation, nil); err != nil {
			panic(err)
		}
	}
}

// IsSetting reports whether [MarkSettings] named the flag.
func IsSetting(flag *pflag.Flag) bool {
	_, marked := flag.Annotations[settingAnnotation]
	return marked
}

// Load sets each of the command's settings that the command line left out,
// and returns the secrets. With no file named, it looks for one.
func Load(cmd *cobra.Command, file string) (Secrets, error) {
	var secrets Secrets
	file = cmp.Or(file, os.Getenv(variable("config")), findFile())
	filed, err := readFile(file, Keys(cmd.Root()))
	if err != nil {
		return secrets, err
	}
	v := viper.New()
	if err := v.MergeConfigMap(filed); err != nil {
		return secrets, err
	}
	v.SetEnvPrefix("recipeflow")
	v.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	v.AutomaticEnv()
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if IsSetting(flag) && !flag.Changed && v.IsSet(flag.Name) {
			err = errors.Join(err, fill(flag, v.GetString(flag.Name), file))
		}
	})
	for key, secret := range secrets.byKey() {
		*secret = v.GetString(key)
	}
	return secrets, err
}

var yesAndNo = map[string]string{"yes": "true", "on": "true", "no": "false", "off": "false"}

func fill(flag *pflag.Flag, value, file string) error {
	if flag.Value.Type() == "bool" {
		value = cmp.Or(yesAndNo[strings.ToLower(value)], value)
	}
	if flag.Value.Set(value) == nil {
		return nil
	}
	source := variable(flag.Name)
	if os.Getenv(source) == "" {
		source = file + ": " + flag.Name
	}
	return fmt.Errorf("%s takes %s, not %.60q", source, usage.Takes(flag), value)
}

func variable(key string) string {
	return "RECIPEFLOW_" + strings.ToUpper(strings.ReplaceAll(key, "-", "_"))
}

// Keys lists the secrets, and the settings of a command and of those below it.
// It says of each whether it takes a list.
func Keys(cmd *cobra.Command) map[string]bool {
	known := map[string]bool{}
	for key := range new(Secrets).byKey() {
		known[key] = false
	}
	for queue := []*cobra.Command{cmd}; len(queue) > 0; queue = append(queue[1:], queue[0].Commands()...) {
		queue[0].LocalFlags().VisitAll(func(flag *pflag.Flag) {
			if IsSetting(flag) {
				_, known[flag.Name] = flag.Value.(pflag.SliceValue)
			}
		})
	}
	return known
}
