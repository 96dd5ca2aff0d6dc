package render

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// GraphMLWriter writes recipes as the graphs of one GraphML document.
type GraphMLWriter struct {
	w       io.Writer
	started bool
	graphs  int
}

// NewGraphMLWriter returns a writer, which must be closed.
func NewGraphMLWriter(w io.Writer) *GraphMLWriter { return &GraphMLWriter{w: w} }

var graphMLKeys = []struct{ owner, name, valueType string }{
	{"graph", "recipe", "string"}, {"graph", "name", "string"},
	{"node", "concept", "string"}, {"node", "label", "string"}, {"node", "type", "string"}, {"node", "term", "string"},
	{"node", "kinds", "string"}, {"node", "modality", "string"}, {"node", "part", "string"}, {"node", "index", "int"},
	{"node", "start", "int"}, {"node", "end", "int"}, {"node", "confidence", "double"},
	{"edge", "label", "string"}, {"edge", "incidental", "boolean"}, {"edge", "confidence", "double"},
}

func (g *GraphMLWriter) start(out *bytes.Buffer) {
	if g.started {
		return
	}
	g.started = true
	out.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	for _, key := range graphMLKeys {
		fmt.Fprintf(out, `  <key id="%s-%s" for="%[1]s" attr.name="%[2]s" attr.type="%s"/>`+"\n", key.owner, key.name, key.valueType)
	}
}

// Write adds a recipe's graph to the document.
func (g *GraphMLWriter) Write(r *graph.Recipe) error {
	var out bytes.Buffer
	g.start(&out)
	// GraphML's ids may not hold every character, so the recipe's own are data.
	id := fmt.Sprintf("r%d", g.graphs)
	g.graphs++
	fmt.Fprintf(&out, `  <graph id="%s" edgedefault="directed">`, id)
	writeData(&out, "graph", r.ID, r.Name)
	out.WriteByte('\n')
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		fmt.Fprintf(&out, `    <node id="%s.c%d">`, id, i)
		writeData(&out, "node", r.ConceptID(i), c.Text, c.Type, c.Term, strings.Join(c.Kinds, ", "), c.Modality,
			c.Span.Part, c.Span.Index, c.Span.Start, c.Span.End, c.Confidence)
		out.WriteString("</node>\n")
	}
	for _, arc := range r.Graph.Arcs {
		fmt.Fprintf(&out, `    <edge source="%s.c%d" target="%[1]s.c%[3]d">`, id, arc.Source, arc.Target)
		writeData(&out, "edge", arc.Label, arc.Incidental, arc.Confidence)
		out.WriteString("</edge>\n")
	}
	out.WriteString("  </graph>\n")
	_, err := out.WriteTo(g.w)
	return err
}

// Close ends the document. It does not close the underlying writer.
func (g *GraphMLWriter) Close() error {
	var out bytes.Buffer
	g.start(&out)
	out.WriteString("</graphml>\n")
	_, err := out.WriteTo(g.w)
	return err
}

// writeData writes the values of an owner's keys, in the order of graphMLKeys.
func writeData(out *bytes.Buffer, owner string, values ...any) {
	for _, key := range graphMLKeys {
		if key.owner == owner {
			fmt.Fprintf(out, `<data key="%s-%s">%s</data>`, owner, key.name, xmlText(fmt.Sprint(values[0])))
			values = values[1:]
		}
	}
}

func xmlText(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // A Builder does not fail.
	return out.String()
}
