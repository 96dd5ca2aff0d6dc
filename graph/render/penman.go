package render

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// PENMAN writes the recipe's graph in the notation of AMR, with the finished
// dish on top and the source of each arc under its target. The "# ::tok" line
// holds the words of the ingredients and steps, and "~e.4,5" aligns a concept to them.
func PENMAN(w io.Writer, r *graph.Recipe) error {
	p := penman{recipe: r, written: make([]bool, len(r.Graph.Concepts)), arriving: make([][]graph.Arc, len(r.Graph.Concepts))}
	for _, arc := range r.Graph.Arcs {
		p.arriving[arc.Target] = append(p.arriving[arc.Target], arc)
	}
	var words []string
	words, p.aligned = align(r)
	fmt.Fprintf(&p.out, "# ::id %s\n# ::name %s\n# ::tok %s\n", metadata(r.ID), metadata(r.Name), metadata(strings.Join(words, " ")))
	if root := r.Graph.Root(); root >= 0 {
		p.node(root, 1)
	} else {
		p.out.WriteString("(e / empty)")
	}
	p.out.WriteByte('\n')
	_, err := p.out.WriteTo(w)
	return err
}

type penman struct {
	recipe   *graph.Recipe
	arriving [][]graph.Arc
	aligned  [][]string // the numbers of each concept's words
	written  []bool
	out      bytes.Buffer
}

func (p *penman) node(index, depth int) {
	if p.written[index] {
		fmt.Fprintf(&p.out, "c%d", index)
		return
	}
	p.written[index] = true
	c := &p.recipe.Graph.Concepts[index]
	fmt.Fprintf(&p.out, "(c%d / %s", index, symbol(cmp.Or(c.Term, c.Text)))
	if len(p.aligned[index]) > 0 {
		p.out.WriteString("~e." + strings.Join(p.aligned[index], ","))
	}
	p.out.WriteString(" :type " + hyphenated(c.Type))
	switch c.Modality {
	case graph.Negated:
		p.out.WriteString(" :polarity -")
	case graph.Optional:
		p.out.WriteString(" :optional +")
	}
	const deepestIndent = 40
	for _, arc := range p.arriving[index] {
		// A role that ends in -of would be read as an inverted one.
		role := strings.TrimSuffix(hyphenated(arc.Label), "-of")
		if arc.Incidental {
			role += "-incidental"
		}
		fmt.Fprintf(&p.out, "\n%s:%s ", strings.Repeat("  ", min(depth, deepestIndent)), role)
		p.node(arc.Source, depth+1)
	}
	p.out.WriteByte(')')
}

// symbol returns a term as a bare symbol if it can be one, and else as a string.
func symbol(term string) string {
	term = oneLine(term)
	if term != "" && !strings.ContainsFunc(term, func(r rune) bool { return !unicode.IsLetter(r) && r != ' ' && r != '-' }) {
		return strings.ReplaceAll(term, " ", "-")
	}
	return strconv.Quote(term)
}

// metadata keeps a text from opening another key, which "::" does.
func metadata(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(oneLine(text), "::", ": :"), "::", ": :")
}

// align cuts the text into words at spaces and at the concepts' edges, and numbers each concept's words.
func align(r *graph.Recipe) (words []string, aligned [][]string) {
	aligned = make([][]string, len(r.Graph.Concepts))
	inLine := map[graph.Span][]int{}
	for i := range r.Graph.Concepts {
		span := r.Graph.Concepts[i].Span
		line := graph.Span{Part: span.Part, Index: span.Index}
		inLine[line] = append(inLine[line], i)
	}
	addLine := func(line graph.Span) {
		text, _ := r.Line(line)
		runes, start := []rune(text), 0
		edges := map[int]bool{len(runes): true}
		for _, i := range inLine[line] {
			edges[r.Graph.Concepts[i].Span.Start], edges[r.Graph.Concepts[i].Span.End] = true, true
		}
		for end := 0; end <= len(runes); end++ {
			if !edges[end] && !unicode.IsSpace(runes[end]) && runes[end] != ':' {
				continue
			}
			if word := strings.TrimSpace(string(runes[start:end])); word != "" {
				for _, i := range inLine[line] {
					if span := r.Graph.Concepts[i].Span; span.Start < end && start < span.End {
						aligned[i] = append(aligned[i], strconv.Itoa(len(words)))
					}
				}
				words = append(words, word)
			}
			start = end
		}
	}
	for i := range r.Ingredients {
		addLine(graph.Span{Part: graph.PartIngredient, Index: i})
	}
	for i := range r.Steps {
		addLine(graph.Span{Part: graph.PartStep, Index: i})
	}
	return words, aligned
}
