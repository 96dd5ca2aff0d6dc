//go:build corpus

// Command build trains and measures the built-in Japanese models. Run it from
// the project's root, with RECIPEFLOW_DATA set; docs/japanese.md has the order.
package main

import (
	"context"
	"fmt"
	"maps"
	"os"
	"slices"
)

const seed = 1

var commands = map[string]func(context.Context) error{
	"words": trainWords, "kagome": compareKagome, "heads": trainHeads, "parser": trainParser,
	"validate": validate, "no-syntax": validateWithoutSyntax,
}

func main() {
	if len(os.Args) != 2 || commands[os.Args[1]] == nil {
		fmt.Fprintln(os.Stderr, "usage: build STAGE, where STAGE is one of", slices.Sorted(maps.Keys(commands)))
		os.Exit(2)
	}
	if err := commands[os.Args[1]](context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func save(path string, data []byte) error {
	fmt.Printf("%s: %d bytes\n", path, len(data))
	return os.WriteFile("pipeline/internal/"+path, data, 0o600)
}
