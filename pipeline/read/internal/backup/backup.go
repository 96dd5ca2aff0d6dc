// Package backup reads back the JSON that render.JSON writes, graph included.
package backup

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

// exported differs from a graph.Recipe in its graph, whose arcs name their ends by id.
type exported struct {
	graph.Recipe
	Graph *struct {
		Concepts []struct {
			graph.Concept
			ID          string       `json:"id"`
			Duration    *graph.Range `json:"duration"`
			Temperature *graph.Range `json:"temperature"`
		} `json:"concepts"`
		Arcs []struct {
			graph.Arc
			Source string `json:"source"`
			Target string `json:"target"`
		} `json:"arcs"`
	} `json:"graph"`
}

// Decode returns the recipe in a line of an export, or nil if the data is something else.
// If the text was edited, so that an estimated graph no longer fits, it returns the text alone.
func Decode(data []byte) (*graph.Recipe, error) {
	if !bytes.Contains(data, []byte(`"parsedBy"`)) || !bytes.Contains(data, []byte(`"graph"`)) {
		return nil, nil
	}
	if !utf8.Valid(data) {
		return nil, record.ErrNotUTF8
	}
	var e exported
	if err := json.Unmarshal(data, &e); err != nil {
		var wrongType *json.UnmarshalTypeError
		if errors.As(err, &wrongType) {
			return nil, fmt.Errorf("the exported recipe has a JSON %s for %s", wrongType.Value, strings.TrimPrefix(wrongType.Field, "Recipe."))
		}
		return nil, record.SyntaxError(err)
	}
	if e.Graph == nil || e.ParsedBy == "" {
		return nil, nil
	}
	r := &e.Recipe
	indexes := map[string]int{}
	for i, c := range e.Graph.Concepts {
		c.Seconds, c.Celsius = c.Duration, c.Temperature
		r.Graph.Concepts, indexes[c.ID] = append(r.Graph.Concepts, c.Concept), i
	}
	for i, arc := range e.Graph.Arcs {
		source, hasSource := indexes[arc.Source]
		target, hasTarget := indexes[arc.Target]
		if !hasSource || !hasTarget {
			return nil, fmt.Errorf("%w: arc %d joins a concept that does not exist", graph.ErrInvalid, i)
		}
		arc.Arc.Source, arc.Arc.Target = source, target
		r.Graph.Arcs = append(r.Graph.Arcs, arc.Arc)
	}
	if stray := strayConcept(r); stray != nil {
		if r.Settled() {
			return nil, fmt.Errorf("%w: the concept %s is not at its span", graph.ErrInvalid, record.Quote(stray.Text))
		}
		r.Graph, r.ParsedBy, r.Marks = graph.Flow{}, "", nil
		return r, nil
	}
	if err := r.Validate(); err != nil {
		return nil, err
	}
	return r, nil
}

// strayConcept returns a concept whose words are not where its span says, if there is one.
func strayConcept(r *graph.Recipe) *graph.Concept {
	squeeze := func(text string) string { return strings.Join(strings.FieldsFunc(text, unicode.IsSpace), "") }
	var runes []rune
	previous := ""
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		if line, _ := r.Line(c.Span); line != previous {
			runes, previous = []rune(line), line
		}
		if c.Span.Start < 0 || c.Span.Start > c.Span.End || c.Span.End > len(runes) {
			return c
		}
		if written := string(runes[c.Span.Start:c.Span.End]); written != c.Text && squeeze(written) != squeeze(c.Text) {
			return c
		}
	}
	return nil
}
