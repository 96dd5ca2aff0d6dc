package render_test

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/render"
)

// diamond has a food with the given name that is cut and then boiled, and a second arc around the cutting.
func diamond(food string) *graph.Recipe {
	end := 4 + utf8.RuneCountInString(food)
	concept := func(kind graph.ConceptType, text, term string, modality graph.Modality, index, start, end int) graph.Concept {
		return graph.Concept{Type: kind, Text: text, Term: term, Modality: modality, Confidence: 1, Span: graph.Span{Part: graph.PartStep, Index: index, Start: start, End: end}}
	}
	return &graph.Recipe{ID: "r " + food, Name: food, Steps: []string{"Cut " + food + ".", "Never boil."}, Graph: graph.Flow{
		Concepts: []graph.Concept{
			concept(graph.Action, "Cut", "cut", graph.Required, 0, 0, 3),
			concept(graph.Food, food, food, graph.Required, 0, 4, end),
			concept(graph.Action, "boil", "boil", graph.Negated, 1, 6, 10),
		},
		Arcs: []graph.Arc{
			{Source: 1, Target: 0, Label: graph.Target}, {Source: 0, Target: 2, Label: graph.Target},
			{Source: 1, Target: 2, Label: graph.FoodPartOf, Incidental: true},
		},
	}}
}

var formats = map[string]func(io.Writer, *graph.Recipe) error{
	"json": render.JSON, "dot": render.DOT, "penman": render.PENMAN,
	"text":    func(w io.Writer, r *graph.Recipe) error { return render.Text(w, r, kinds.Builtin()) },
	"svg":     func(w io.Writer, r *graph.Recipe) error { return render.SVG(w, r) },
	"mermaid": func(w io.Writer, r *graph.Recipe) error { return render.Mermaid(w, r) },
	"graphml": func(w io.Writer, r *graph.Recipe) error {
		document := render.NewGraphMLWriter(w)
		return errors.Join(document.Write(r), document.Close())
	},
}

func rendered(t *testing.T, format string, r *graph.Recipe) string {
	t.Helper()
	var out strings.Builder
	if err := formats[format](&out, r); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestPENMANAlignsConceptsAndReusesVariables(t *testing.T) {
	const want = `# ::id r red onion
# ::name red onion
# ::tok Cut red onion . Never boil .
(c2 / boil~e.5 :type action :polarity -
  :target (c0 / cut~e.0 :type action
    :target (c1 / red-onion~e.1,2 :type food))
  :food-part-incidental c1)
`
	if got := rendered(t, "penman", diamond("red onion")); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestEachFormatShowsTheGraph(t *testing.T) {
	for format, parts := range map[string][]string{
		"text":    {" 1. Cut leek.\n      cut(what: leek)\n"},
		"dot":     {`c1 [label="leek"`, `c2 [label="(not) boil"`, `c1 -> c2 [label="food-part-of", style=dashed];`},
		"mermaid": {`r0c1("leek"):::food`, "r0c1 -->|target| r0c0", "r0c1 -.->|food-part-of| r0c2"},
		"graphml": {`<data key="node-label">leek</data>`, `<edge source="r0.c1" target="r0.c0"><data key="edge-label">TARGET</data>`},
		"svg":     {">leek</text>", ">food-part-of</text>", "stroke-dasharray"},
		"json":    {`{"source":"r leek#1","target":"r leek#0","label":"TARGET","incidental":false`, `"root":{"id":"r leek#2"`, `"tags":[]`},
	} {
		for _, part := range parts {
			if got := rendered(t, format, diamond("leek")); !strings.Contains(got, part) {
				t.Errorf("%s lacks %s in\n%s", format, part, got)
			}
		}
	}
}

func TestAnEmptyGraphIsWritten(t *testing.T) {
	for format := range formats {
		if got := rendered(t, format, &graph.Recipe{ID: "a", Name: "Nothing"}); !strings.Contains(got, "Nothing") {
			t.Errorf("%s gave %s", format, got)
		}
	}
}

var (
	quoted        = regexp.MustCompile(`"(?:[^"\\\n]|\\.)*"`)
	mermaidString = regexp.MustCompile(`"[^"<>&` + "`" + `\n]*"`)
)

// skeleton returns what is left of an output without the recipe's text.
func skeleton(t *testing.T, format, output string) string {
	switch format {
	case "dot":
		return quoted.ReplaceAllString(output, "S")
	case "mermaid":
		return mermaidString.ReplaceAllString(output, "S")
	case "penman":
		lines := strings.SplitN(output, "\n", 4)
		if slices.ContainsFunc(lines[:3], func(line string) bool { return strings.Count(line, "::") != 1 }) {
			t.Errorf("the text opens a key in %q", lines[:3])
		}
		return regexp.MustCompile(`/ (S|[\pL-]+)(~e[.,\d]+)?`).ReplaceAllString(quoted.ReplaceAllString(lines[3], "S"), "")
	case "json":
		if !json.Valid([]byte(output)) {
			t.Errorf("not JSON: %s", output)
		}
		return strings.Repeat("line", strings.Count(output, "\n"))
	case "text":
		return strings.Map(func(r rune) rune {
			if unicode.IsControl(r) {
				return r
			}
			return -1
		}, output)
	}
	var names []string
	for decoder := xml.NewDecoder(strings.NewReader(output)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return strings.Join(names, " ")
		} else if err != nil {
			t.Fatalf("%v in %s", err, output)
		}
		if start, ok := token.(xml.StartElement); ok {
			names = append(names, start.Name.Local)
		}
	}
}

func FuzzTextStaysText(f *testing.F) {
	for _, text := range []string{`a"]; b -> c; "`, `x\`, "</text><script>alert(1)</script>", "a)\n(b / c ::: d", "`**x**` &lt;", "\x1b[2J\x00\uFFFF"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = "x" + strings.ToValidUTF8(text, "")
		for format := range formats {
			if got := rendered(t, format, diamond(text)); skeleton(t, format, got) != skeleton(t, format, rendered(t, format, diamond("leek"))) {
				t.Errorf("the text changed the structure of %s:\n%s", format, got)
			}
		}
	})
}
