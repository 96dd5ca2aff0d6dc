// Package corpus holds the labelled Japanese recipes that the built-in model
// learns from. They are model-written and model-labelled; recipes/README.md
// describes the notation and the conventions.
package corpus

import (
	"bufio"
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

//go:embed recipes/*.txt
var files embed.FS

// Documents returns the corpus. The built-in segmenter divides its text, but for the edges of concepts.
func Documents() ([]*doc.Document, error) {
	recipes, err := Recipes()
	documents := make([]*doc.Document, len(recipes))
	for i, r := range recipes {
		documents[i] = r.Document()
	}
	return documents, err
}

// Recipes returns the corpus as it is written, without words.
func Recipes() (all []*Recipe, err error) {
	names, err := fs.Glob(files, "recipes/*.txt")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		data, err := files.ReadFile(name)
		if err != nil {
			return nil, err
		}
		recipes, err := Read(bytes.NewReader(data))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		all = append(all, recipes...)
	}
	return all, nil
}

// Read reads recipes in the inline notation, and checks that each is a flow graph. Errors name the line.
func Read(in io.Reader) (recipes []*Recipe, err error) {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, 1<<20)
	number := 1
	for ; lines.Scan(); number++ {
		line := strings.TrimSpace(lines.Text())
		switch name, opens := strings.CutPrefix(line, "# "); {
		case line == "":
		case opens:
			recipes = append(recipes, &Recipe{Name: name, line: number})
		case len(recipes) == 0:
			return nil, fmt.Errorf(`line %d: a line such as "# name" must open a recipe`, number)
		default:
			if err := recipes[len(recipes)-1].addStep(line, number); err != nil {
				return nil, err
			}
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("line %d: %w", number, err)
	}
	for _, r := range recipes {
		err = errors.Join(err, r.link())
	}
	if err != nil {
		return nil, err
	}
	return recipes, nil
}
