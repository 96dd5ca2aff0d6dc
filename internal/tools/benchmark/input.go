package main

import (
	"bufio"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// gatherInput copies the wanted lines of the inputs into one file.
func (b *bench) gatherInput() error {
	if len(b.inputs) == 0 {
		return errors.New("name the JSON Lines files that hold the recipes")
	}
	// The file appears only when it is whole, since a later run takes it as it is.
	draft, err := os.Create(b.path(inputFile + ".part"))
	if err != nil {
		return err
	}
	defer draft.Close()
	w, lines := bufio.NewWriter(draft), 0
	for _, path := range b.inputs {
		err := eachLine(path, func(line []byte) bool {
			if lines++; b.recipes > 0 && lines > b.recipes {
				return false
			}
			fmt.Fprintf(w, "%s\n", line) // the buffer keeps an error until it is flushed
			return true
		})
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	if err := errors.Join(w.Flush(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), b.path(inputFile))
}

func eachLine(path string, visit func([]byte) bool) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	var text io.Reader = file
	if strings.HasSuffix(path, ".gz") {
		if text, err = gzip.NewReader(file); err != nil {
			return err
		}
	}
	lines := bufio.NewScanner(text)
	for lines.Buffer(nil, 64<<20); lines.Scan() && visit(lines.Bytes()); {
		continue
	}
	return lines.Err()
}

// firstRecipes reads up to so many recipes of the input.
func (b *bench) firstRecipes(ctx context.Context, most int) (recipes []*graph.Recipe, err error) {
	reader, err := read.New(read.Options{})
	if err != nil {
		return nil, err
	}
	for item := range reader.Path(ctx, b.path(inputFile)) {
		if item.Err != nil {
			return nil, fmt.Errorf("%s: %w", item.Place, item.Err)
		}
		if recipes = append(recipes, item.Recipe); len(recipes) == most {
			break
		}
	}
	return recipes, ctx.Err()
}
