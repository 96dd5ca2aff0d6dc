package config

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

type loaded struct {
	store, once string
	hosts       []string
	demo        bool
	secrets     Secrets
}

// load runs "tool serve" in an empty home, with a settings file if one is given.
func load(t *testing.T, yaml string, env map[string]string, args ...string) (got loaded, err error) {
	t.Chdir(t.TempDir())
	for _, key := range []string{"config", "store", "allow-host", "timeout", "token", "neo4j-user", "neo4j-password"} {
		t.Setenv(variable(key), "")
	}
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", "")
	for name, value := range env {
		t.Setenv(name, value)
	}
	if yaml != "" {
		if err := os.WriteFile(fileName, []byte(yaml), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	root := &cobra.Command{Use: "tool", SilenceErrors: true, SilenceUsage: true}
	root.PersistentFlags().StringVar(&got.store, "store", "default", "")
	MarkSettings(root.PersistentFlags(), "store")
	serve := &cobra.Command{Use: "serve", RunE: func(cmd *cobra.Command, _ []string) (err error) {
		got.secrets, err = Load(cmd, "")
		return err
	}}
	serve.Flags().StringSliceVar(&got.hosts, "allow-host", nil, "")
	serve.Flags().Duration("timeout", 0, "")
	serve.Flags().StringVar(&got.once, "once", "", "")
	serve.Flags().BoolVar(&got.demo, "demo", false, "")
	MarkSettings(serve.Flags(), "demo", "allow-host", "timeout")
	root.AddCommand(serve)
	root.SetArgs(append([]string{"serve"}, args...))
	err = root.Execute()
	return got, err
}

func TestAFlagBeatsAVariableBeatsTheFile(t *testing.T) {
	env := map[string]string{"RECIPEFLOW_STORE": "variable"}
	for want, given := range map[string]struct {
		yaml string
		env  map[string]string
		args []string
	}{
		"default":  {},
		"file":     {yaml: "store: file"},
		"variable": {yaml: "store: file", env: env},
		"flag":     {yaml: "store: file", env: env, args: []string{"--store=flag"}},
	} {
		t.Run(want, func(t *testing.T) {
			if got, err := load(t, given.yaml, given.env, given.args...); err != nil || got.store != want {
				t.Errorf("store is %q, %v", got.store, err)
			}
		})
	}
}

func TestListsSecretsAndPlainFlags(t *testing.T) {
	got, err := load(t, "allow-host: [a, b]\ntoken: filed\nneo4j-user: cook\nneo4j-password: 01234567",
		map[string]string{"RECIPEFLOW_TOKEN": "set", "RECIPEFLOW_ONCE": "ignored"})
	if err != nil || !slices.Equal(got.hosts, []string{"a", "b"}) || got.once != "" || got.secrets != (Secrets{"cook", "01234567", "set"}) {
		t.Errorf("got %+v, %v", got, err)
	}
	got, err = load(t, "", map[string]string{"RECIPEFLOW_ALLOW_HOST": "a,b"})
	if err != nil || !slices.Equal(got.hosts, []string{"a", "b"}) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestYesAndBlankValues(t *testing.T) {
	got, err := load(t, "---\ndemo: Yes\nstore: # the usual one\ntoken: ''\n---\n", nil)
	if err != nil || !got.demo || got.store != "default" {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestTheFileMayBeSavedOnWindows(t *testing.T) {
	for _, yaml := range []string{"\uFEFFstore: é\r\n", "\xff\xfes\x00t\x00o\x00r\x00e\x00:\x00 \x00\xe9\x00"} {
		if got, err := load(t, yaml, nil); err != nil || got.store != "é" {
			t.Errorf("%q gives %q, %v", yaml, got.store, err)
		}
	}
}

func TestTheFileIsFoundInTheConfigurationFolder(t *testing.T) {
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", "")
	dir, _ := os.UserConfigDir()
	path := filepath.Join(dir, "recipeflow", fileName)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte("store: home"), 0o600); err != nil {
		t.Fatal(err)
	}
	if got, err := load(t, "", map[string]string{"HOME": os.Getenv("HOME")}); err != nil || got.store != "home" {
		t.Errorf("store is %q, %v", got.store, err)
	}
}

func TestBadSettingsNameTheirPlace(t *testing.T) {
	for _, c := range []struct {
		yaml string
		env  map[string]string
		want string
	}{
		{yaml: "stor: x", want: `recipeflow.yaml:1: "stor" is not a setting; the settings are allow-host, `},
		{yaml: "once: x", want: `"once" is not a setting`},
		{yaml: "store:\n  path: x", want: "recipeflow.yaml:1: store takes one value"},
		{yaml: "store: [a, b]", want: "recipeflow.yaml:1: store takes one value"},
		{yaml: "token: [a, b]", want: "recipeflow.yaml:1: token takes one value"},
		{yaml: "timeout: soon", want: `recipeflow.yaml: timeout takes a time with its unit, such as 30s, not "soon"`},
		{yaml: "store: x\n\ttimeout: 1s", want: "line 2"},
		{yaml: "store: a\nstore: b", want: "already defined"},
		{yaml: "store: a\n---\nstore: b", want: "recipeflow.yaml:3: store is already defined on line 1"},
		{yaml: "# mine\nstore: cr\xe8me", want: "line 2: the text is not UTF-8"},
		{yaml: `store: "C:\Users\me"`, want: "single quotes"},
		{yaml: "token: *hunter2", want: "single quotes"},
		{yaml: "token: !hunter2", want: "recipeflow.yaml:1: put the value of token in single quotes"},
		{yaml: "token: &hunter2", want: "single quotes"},
		{yaml: "token: #hunter2\nstore: a", want: "single quotes"},
		{yaml: "token: #hunter2\n", want: "single quotes"},
		{yaml: "token=hunter2", want: "line 1"},
		{env: map[string]string{"RECIPEFLOW_TIMEOUT": "5"}, want: `RECIPEFLOW_TIMEOUT takes a time`},
		{env: map[string]string{"RECIPEFLOW_CONFIG": "gone.yaml"}, want: "cannot read settings from gone.yaml"},
	} {
		_, err := load(t, c.yaml, c.env)
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%q %v: got %v, want %s", c.yaml, c.env, err, c.want)
		}
	}
}
