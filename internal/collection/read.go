package collection

import (
	"context"
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

const (
	maxTextBytes = 4 << 20
	// In one format or another, each of the marks opens an element, which takes a thousand bytes or more to read.
	marks    = "\n\r\t<@#~,;|[{*_`&\\"
	maxMarks = 200_000
	// readingAtOnce bounds the memory of all texts together.
	readingAtOnce = 2
)

func countMarks(text string) (n int) {
	for _, mark := range marks {
		n += strings.Count(text, string(mark))
	}
	return n
}

// Texts is the first recipes of a text, not yet parsed.
type Texts struct {
	Total    int
	Recipes  []*graph.Recipe
	Problems []string
}

// Read finds the recipes in a text that anyone may have sent. It parses, stores and fetches nothing.
func (c *Collection) Read(ctx context.Context, text, fileName string, first int) (*Texts, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	if len(text) > maxTextBytes {
		return nil, overLimit("text", maxTextBytes, "the text has more than %d bytes; use recipeflow import for it")
	}
	// Every archive has one, so nothing that a client sends is ever unpacked.
	if strings.ContainsRune(text, 0) {
		return nil, badInput("the text has a NUL character; use recipeflow import for archives and spreadsheets")
	}
	if countMarks(text) > maxMarks {
		return nil, overLimit("marks", maxMarks, "the text has more than %d line ends, tags, commas and other marks; use recipeflow import for it")
	}
	if err := c.reading.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer c.reading.Release(1)
	list := new(Texts)
	note := func(place read.Place, message string) {
		if place.Line > 0 {
			message = fmt.Sprintf("line %d: %s", place.Line, message)
		}
		if len(list.Problems) < first {
			list.Problems = append(list.Problems, message)
		}
	}
	reader, err := read.New(read.Options{Encoding: "utf-8", Note: note})
	if err != nil {
		return nil, err
	}
	for item := range reader.Stream(ctx, fileName, strings.NewReader(text)) {
		switch {
		case item.Err != nil:
			note(item.Place, item.Err.Error())
		case item.Recipe == nil:
			note(item.Place, "a labelled graph, which only recipeflow import takes")
		default:
			if item.Recipe.Settled() {
				note(item.Place, fmt.Sprintf("%.60q comes with a corrected or labelled graph, which only recipeflow import keeps", item.Recipe.Name))
			}
			if list.Total++; list.Total <= first {
				list.Recipes = append(list.Recipes, item.Recipe)
			}
		}
	}
	return list, ctx.Err()
}
