package render

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// mermaidText writes as entity codes whatever Mermaid might read as syntax, HTML or Markdown.
func mermaidText(text string) string {
	var out strings.Builder
	for _, r := range cmp.Or(oneLine(text), " ") {
		if r > unicode.MaxASCII || unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" ,./-'", r) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "#%d;", r)
		}
	}
	return out.String()
}

// Mermaid writes the recipes' graphs as one Mermaid flowchart, with a subgraph for each.
// Unless its maxTextSize is raised, Mermaid refuses more than 50,000 characters.
func Mermaid(w io.Writer, recipes ...*graph.Recipe) error {
	var out bytes.Buffer
	out.WriteString("flowchart TD\n")
	for n, r := range recipes {
		fmt.Fprintf(&out, "  subgraph r%d[\"%s\"]\n    direction TB\n", n, mermaidText(r.Name))
		for i := range r.Graph.Concepts {
			c := &r.Graph.Concepts[i]
			fmt.Fprintf(&out, "    r%dc%d(\"%s\"):::%s\n", n, i, mermaidText(caption(c)), lookOf(c).name)
		}
		for _, arc := range r.Graph.Arcs {
			arrow := "-->"
			if arc.Incidental {
				arrow = "-.->"
			}
			fmt.Fprintf(&out, "    r%dc%d %s|%s| r%dc%d\n", n, arc.Source, arrow, hyphenated(arc.Label), n, arc.Target)
		}
		out.WriteString("  end\n")
	}
	for _, style := range []look{foodLook, toolLook, actionLook, detailLook} {
		fmt.Fprintf(&out, "  classDef %s fill:%s,stroke:%s,color:#222\n", style.name, style.fill, style.stroke)
	}
	_, err := out.WriteTo(w)
	return err
}
