package read_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

func newReader(t testing.TB, options read.Options) *read.Reader {
	t.Helper()
	reader, err := read.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return reader
}

func fromPath(t testing.TB, options read.Options, path string) []read.Item {
	t.Helper()
	return slices.Collect(newReader(t, options).Path(t.Context(), path))
}

func fromText[T string | []byte](t testing.TB, options read.Options, name string, content T) []read.Item {
	t.Helper()
	return slices.Collect(newReader(t, options).Stream(t.Context(), name, bytes.NewReader([]byte(content))))
}

func ingredientLines(r *graph.Recipe) []string {
	var lines []string
	for _, ingredient := range r.Ingredients {
		lines = append(lines, ingredient.Text)
	}
	return lines
}

// summary gives a line for each item: "name / ingredient | ingredient / step | step", or its place and error.
func summary(items []read.Item) string {
	var lines []string
	for _, item := range items {
		switch r := item.Recipe; {
		case item.Err != nil:
			lines = append(lines, item.Place.String()+": "+item.Err.Error())
		case r == nil:
			lines = append(lines, item.Place.String()+": CoNLL-U")
		default:
			lines = append(lines, r.Name+" / "+strings.Join(ingredientLines(r), " | ")+" / "+strings.Join(r.Steps, " | "))
		}
	}
	return strings.Join(lines, "\n")
}

func expect(t *testing.T, items []read.Item, want ...string) {
	t.Helper()
	if got := summary(items); got != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func expectError(t *testing.T, items []read.Item, part string) {
	t.Helper()
	if len(items) != 1 || items[0].Err == nil || !strings.Contains(summary(items), part) {
		t.Errorf("got\n%.500s\nwant one error with %q", summary(items), part)
	}
}
