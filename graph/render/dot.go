package render

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Graphviz reads entities in plain labels too.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func dotString(text string) string { return `"` + dotEscaper.Replace(oneLine(text)) + `"` }

// DOT writes the recipe's graph in the language of Graphviz.
func DOT(w io.Writer, r *graph.Recipe) error {
	var out bytes.Buffer
	fmt.Fprintf(&out, "digraph %s {\n  label=%s;\n  labelloc=t;\n  fontname=Helvetica;\n", dotString(r.ID), dotString(r.Name))
	out.WriteString("  node [fontname=Helvetica, shape=box, style=\"filled,rounded\"];\n  edge [fontname=Helvetica, fontsize=10];\n")
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		style := lookOf(c)
		fmt.Fprintf(&out, "  c%d [label=%s, class=%q, fillcolor=%q, color=%q];\n", i, dotString(caption(c)), hyphenated(c.Type), style.fill, style.stroke)
	}
	for _, arc := range r.Graph.Arcs {
		dashes := ""
		if arc.Incidental {
			dashes = ", style=dashed"
		}
		fmt.Fprintf(&out, "  c%d -> c%d [label=%q%s];\n", arc.Source, arc.Target, hyphenated(arc.Label), dashes)
	}
	out.WriteString("}\n")
	_, err := out.WriteTo(w)
	return err
}
