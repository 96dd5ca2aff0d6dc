package promise_test

import (
	"testing"
	"testing/fstest"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/recipeflow/recipeflow/internal/tools/promise"
)

func ofCommands(change func(find *cobra.Command, first *pflag.Flag)) promise.Set {
	root := &cobra.Command{Use: "cook"}
	find := &cobra.Command{Use: "find", Aliases: []string{"f"}, Args: cobra.RangeArgs(1, 2), Run: func(*cobra.Command, []string) {}}
	root.AddCommand(find)
	root.PersistentFlags().String("store", "", "")
	find.Flags().IntP("first", "n", 20, "")
	must(0, find.Flags().SetAnnotation("first", "setting", []string{"yes"}))
	change(find, find.Flags().Lookup("first"))
	return promise.OfCommands(root, []string{"first"}, func(f *pflag.Flag) bool { return f.Annotations["setting"] != nil })
}

func TestChangesToTheCommands(t *testing.T) {
	type command = *cobra.Command
	type flag = *pflag.Flag
	made := ofCommands(func(command, flag) {})
	for want, changes := range map[verdict]map[string]func(command, flag){
		breaks: {
			"a command renamed":     func(c command, _ flag) { c.Use = "search" },
			"a command hidden":      func(c command, _ flag) { c.Hidden = true },
			"an alias gone":         func(c command, _ flag) { c.Aliases = nil },
			"fewer arguments":       func(c command, _ flag) { c.Args = cobra.ExactArgs(1) },
			"more arguments needed": func(c command, _ flag) { c.Args = cobra.MinimumNArgs(2) },
			"a flag gone":           func(c command, _ flag) { c.ResetFlags() },
			"a shared flag gone":    func(c command, _ flag) { c.Root().ResetFlags() },
			"a shared flag covered": func(c command, _ flag) { c.Flags().Bool("store", false, "") },
			"a flag required":       func(c command, _ flag) { must(0, c.MarkFlagRequired("first")) },
			"another type":          func(c command, f flag) { f.Value = c.Root().Flag("store").Value },
			"another default":       func(_ command, f flag) { f.DefValue = "10" },
			"a value made optional": func(_ command, f flag) { f.NoOptDefVal = "1" },
			"a shorthand gone":      func(_ command, f flag) { f.Shorthand = "" },
			"a setting no more":     func(_ command, f flag) { f.Annotations = nil },
		},
		adds: {
			"a command":      func(c command, _ flag) { c.Root().AddCommand(&cobra.Command{Use: "list"}) },
			"a flag":         func(c command, _ flag) { c.Flags().Bool("json", false, "") },
			"more arguments": func(c command, _ flag) { c.Args = cobra.ArbitraryArgs },
		},
		neutral: {"other help": func(c command, f flag) { c.Short, f.Usage = "Find", "how many" }},
	} {
		for name, change := range changes {
			expect(t, name, made, ofCommands(change), want)
		}
	}
}

func TestChangesToTheServer(t *testing.T) {
	list := func(source string) promise.Set {
		return must(promise.OfServer(fstest.MapFS{"s/s.go": {Data: []byte(source)}}, "`TIMEOUT`, `BUSY`", "s"))
	}
	expectOfEdits(t, `mux.Handle("GET /readyz", h); refuse("TIMEOUT"); Opts{Name: "requests_total"}`, list, []edit{
		{"/readyz", "/ready", breaks},
		{"GET", "POST", breaks},
		{"TIMEOUT", "TOO_SLOW", breaks},
		{"requests_total", "calls_total", breaks},
		{"h);", `h); mux.HandleFunc("/new", h);`, adds},
		{"h);", `h); refuse("BUSY");`, adds},
	})
}
