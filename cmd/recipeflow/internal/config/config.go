// Package config gives each setting its value: from its flag, or else its
// RECIPEFLOW_* variable, or else its key in recipeflow.yaml.
package config

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/spf13/viper"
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

func isSetting(flag *pflag.Flag) bool {
	_, marked := flag.Annotations[settingAnnotation]
	return marked
}

// Load sets each of the command's settings that the command line left out,
// and returns the secrets. With no file named, it looks for one.
func Load(cmd *cobra.Command, file string) (Secrets, error) {
	var secrets Secrets
	v, err := readFile(file, keys(cmd.Root()))
	if err != nil {
		return secrets, err
	}
	v.SetEnvPrefix("recipeflow")
	v.SetEnvKeyReplacer(strings.NewReplacer("-", "_"))
	v.AutomaticEnv()
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if isSetting(flag) && !flag.Changed && v.IsSet(flag.Name) {
			err = errors.Join(err, fill(flag, v))
		}
	})
	for key, secret := range secrets.byKey() {
		*secret = v.GetString(key)
	}
	return secrets, err
}

func fill(flag *pflag.Flag, v *viper.Viper) error {
	source := variable(flag.Name)
	if os.Getenv(source) == "" {
		source = v.ConfigFileUsed() + ": " + flag.Name
	}
	values := []string{v.GetString(flag.Name)}
	if _, given := v.Get(flag.Name).([]any); given {
		if _, wanted := flag.Value.(pflag.SliceValue); !wanted {
			return fmt.Errorf("%s takes one value, not a list", source)
		}
		values = v.GetStringSlice(flag.Name)
	}
	for _, value := range values {
		if err := flag.Value.Set(value); err != nil {
			return fmt.Errorf("%s: %q is not a valid %s", source, value, flag.Value.Type())
		}
	}
	return nil
}

func variable(key string) string {
	return "RECIPEFLOW_" + strings.ToUpper(strings.ReplaceAll(key, "-", "_"))
}

// keys lists the secrets, and the settings of a command and of those below it.
func keys(cmd *cobra.Command) map[string]bool {
	known := map[string]bool{}
	for key := range new(Secrets).byKey() {
		known[key] = true
	}
	for queue := []*cobra.Command{cmd}; len(queue) > 0; queue = append(queue[1:], queue[0].Commands()...) {
		queue[0].LocalFlags().VisitAll(func(flag *pflag.Flag) {
			if isSetting(flag) {
				known[flag.Name] = true
			}
		})
	}
	return known
}
