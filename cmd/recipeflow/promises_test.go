// The race detector has nothing to find here, and would have every package compiled once more.
//go:build !race

package main

import (
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/internal/tools/promise"
	"github.com/recipeflow/recipeflow/pipeline/read"
	"github.com/recipeflow/recipeflow/resolvers"
)

var snapshots = flag.String("snapshots", "check", "what to do with the snapshots in api/: check, record or rewrite")

func TestPromisesAreKept(t *testing.T) {
	check, notice := promise.Check, "new; run scripts/snapshot.sh to record it in"
	switch *snapshots {
	case "record":
		check, notice = promise.Record, "recorded; commit"
	case "rewrite":
		check, notice = promise.Rewrite, "recorded; commit"
	}
	for file, list := range map[string]func() (promise.Set, error){
		"schema.txt": func() (promise.Set, error) {
			return promise.OfSchema(resolvers.NewSchema(resolvers.Options{}).Schema()), nil
		},
		"commands.txt": commandPromises,
		"go.txt":       func() (promise.Set, error) { return promise.OfModule(moduleRoot) },
	} {
		now, err := list()
		if err != nil {
			t.Fatal(err)
		}
		baseline, err := promise.Baseline(file)
		if err != nil {
			t.Fatal(err)
		}
		additions, err := check(filepath.Join(moduleRoot, "api", file), baseline, now)
		if err != nil {
			t.Error(err)
		}
		if len(additions) > 0 {
			t.Logf("This is %s api/%s:\n\t%s", notice, file, strings.Join(additions, "\n\t"))
		}
	}
}

func commandPromises() (promise.Set, error) {
	manual, err := os.ReadFile(filepath.Join(moduleRoot, "docs", "api.md"))
	if err != nil {
		return nil, err
	}
	set, err := promise.OfServer(os.DirFS(moduleRoot), string(manual), "internal/server", "internal/explorer", "internal/collection", "resolvers")
	if err != nil {
		return nil, err
	}
	root := newRootCommand(new(app))
	maps.Copy(set, promise.OfCommands(root, slices.Collect(maps.Keys(config.Keys(root))), config.IsSetting))
	set["exit on failure"], set["exit on a wrong call"] = strconv.Itoa(exitFailure), strconv.Itoa(exitWrongCall)
	for _, format := range read.Formats() {
		set["input format "+format] = ""
	}
	for format := range strings.SplitSeq(output.Formats+", conllu", ", ") {
		set["output format "+format] = ""
	}
	return set, nil
}
