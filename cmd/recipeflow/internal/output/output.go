// Package output writes a series of parsed recipes in a format that the user names.
package output

import (
	"fmt"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/render"
)

// Formats lists the formats that [New] knows, for help texts.
const Formats = "text, json, dot, svg, mermaid, graphml, penman"

// Writer writes recipes. Close ends the document and leaves the underlying writer open.
type Writer interface {
	Write(*graph.Recipe) error
	Close() error
}

// New returns a writer, or nil if the format is unknown. Warnings go to messages.
func New(format string, w, messages io.Writer, taxonomy *kinds.Taxonomy) Writer {
	switch strings.ToLower(format) {
	case "text":
		return &series{w: w, between: "\n", write: func(w io.Writer, r *graph.Recipe) error { return render.Text(w, r, taxonomy) }}
	case "json", "jsonl":
		return &series{w: w, write: render.JSON}
	case "dot":
		return &series{w: w, write: render.DOT}
	case "penman":
		return &series{w: w, between: "\n", write: render.PENMAN}
	case "graphml":
		return render.NewGraphMLWriter(w)
	case "svg":
		return &picture{w: w, draw: render.SVG}
	case "mermaid":
		return &picture{w: w, draw: func(w io.Writer, recipes ...*graph.Recipe) error { return mermaid(w, messages, recipes) }}
	}
	return nil
}

// series writes one recipe after another.
type series struct {
	w       io.Writer
	write   func(io.Writer, *graph.Recipe) error
	between string
	started bool
}

func (s *series) Write(r *graph.Recipe) error {
	if s.started {
		if _, err := io.WriteString(s.w, s.between); err != nil {
			return err
		}
	}
	s.started = true
	return s.write(s.w, r)
}

func (s *series) Close() error { return nil }

const mostInPicture = 1000

// picture gathers the recipes for a format that draws them all at once.
type picture struct {
	w       io.Writer
	draw    func(io.Writer, ...*graph.Recipe) error
	recipes []*graph.Recipe
}

func (p *picture) Write(r *graph.Recipe) error {
	if len(p.recipes) == mostInPicture {
		return fmt.Errorf("one picture holds at most %d recipes; choose fewer, or the format dot or graphml", mostInPicture)
	}
	p.recipes = append(p.recipes, r)
	return nil
}

func (p *picture) Close() error {
	if len(p.recipes) == 0 {
		return nil
	}
	return p.draw(p.w, p.recipes...)
}
