//go:build corpus

package cooklang

import (
	"cmp"
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/recipeflow/recipeflow/graph"
)

// rational writes 1/2 and 0.5 alike, as the cases compute what we keep as it is written.
func rational(text string) string {
	if value, ok := new(big.Rat).SetString(strings.ReplaceAll(text, " ", "")); ok {
		return value.String()
	}
	return text
}

func TestCorpusCanonicalCases(t *testing.T) {
	data, err := os.ReadFile(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", "formats", "cooklang", "canonical.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	var cases struct {
		Tests map[string]struct {
			Source string
			Result struct {
				Steps [][]struct{ Type, Value, Name, Quantity, Units string }
			}
		}
	}
	if err := yaml.Unmarshal(data, &cases); err != nil || len(cases.Tests) == 0 {
		t.Fatal(err)
	}
	types := map[graph.ConceptType]string{"": "text", graph.Food: "ingredient", graph.Tool: "cookware", graph.Duration: "timer"}
	unstated := map[graph.ConceptType]string{graph.Food: "some", graph.Tool: "1"}
	describe := func(kind, text, quantity, unit string) string {
		return fmt.Sprintf("%s(%s, %s, %s)", kind, strings.Join(strings.Fields(text), " "), rational(quantity), unit)
	}
	for name, c := range cases.Tests {
		var got, want []string
		_, paragraphs := split(c.Source)
		for _, p := range paragraphs {
			for _, token := range tokens(p.text) {
				got = append(got, describe(types[token.kind], token.text, cmp.Or(token.quantity, unstated[token.kind]), token.unit))
			}
			got = append(got, "end")
		}
		for _, step := range c.Result.Steps {
			for _, item := range step {
				want = append(want, describe(item.Type, item.Value+item.Name, item.Quantity, item.Units))
			}
			want = append(want, "end")
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
	t.Logf("%d cases", len(cases.Tests))
}
