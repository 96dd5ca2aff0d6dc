package sentence_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func checkReadsBack(t *testing.T, p *pattern.Pattern) {
	t.Helper()
	said := english.Describe(p)
	heard, err := english.Read(context.Background(), said)
	if err != nil {
		t.Fatalf("%q does not read back: %v", said, err)
	}
	if diff := cmp.Diff(outline(p, nil), outline(heard, nil)); diff != "" {
		t.Fatalf("%q reads back as another search:\n%s", said, diff)
	}
}

// outline counts a pattern's nodes, links and extensions by what they ask for, whatever their names and order.
func outline(p *pattern.Pattern, outer map[string]string) map[string]int {
	parts, asks := map[string]int{}, map[string]string{}
	for name, ask := range outer {
		asks[name] = ask
	}
	for _, n := range p.Nodes {
		asks[n.Name] = fmt.Sprint(n.Type, n.Is, n.Exactly, n.Entry, admitted(n.Seconds), admitted(n.Celsius))
		parts[asks[n.Name]]++
	}
	for _, l := range p.Links {
		parts[fmt.Sprint(asks[l.From], asks[l.To], l.Reach, l.Labels)]++
	}
	for i := range p.Without {
		parts[fmt.Sprint("without", outline(&p.Without[i], asks))]++
	}
	return parts
}

func admitted(b *pattern.Bounds) (values []bool) {
	for _, v := range []float64{0, 59, 60, 61, 148.8, 148.9, 149, 5400, 1e6} {
		values = append(values, b.Admit(&graph.Range{Min: v, Max: v}))
	}
	return append(values, b.Admit(nil))
}

func TestAnyPatternReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		p := randomPattern(random, nil, 0)
		resolved, err := english.Resolve(t.Context(), &p)
		if err != nil {
			t.Fatal(err)
		}
		checkReadsBack(t, resolved)
	}
}

func pick[T any](random *rand.Rand, values ...T) T { return values[random.IntN(len(values))] }

func randomPattern(random *rand.Rand, scope []string, depth int) pattern.Pattern {
	var p pattern.Pattern
	bounds := func() *pattern.Bounds {
		value := new(pick(random, 60, 148.9, 5400))
		return pick(random, nil, nil, nil, nil, nil, nil, &pattern.Bounds{}, &pattern.Bounds{AtLeast: value}, &pattern.Bounds{Below: value})
	}
	terms := func() []string {
		return pick(random, nil, nil, []string{"Onions"}, []string{"fried", "butter"}, []string{"cream"}, []string{`odd] "or" then\`})
	}
	for range 1 + random.IntN(2) {
		scope = append(scope, fmt.Sprint("node ", len(scope)))
		p.Nodes = append(p.Nodes, pattern.Node{
			Name: scope[len(scope)-1], Type: pick(random, "", graph.Food, graph.Action, graph.Action, graph.Tool, graph.FoodState),
			Is: terms(), Exactly: pick(random, nil, terms()), Entry: random.IntN(8) == 0, Seconds: bounds(), Celsius: bounds(),
		})
	}
	for range random.IntN(3) {
		if from, to := pick(random, scope...), pick(random, scope...); from != to {
			p.Links = append(p.Links, pattern.Link{
				From: from, To: to, Reach: pick(random, pattern.Path, pattern.Next, pattern.Arc),
				Labels: pick(random, nil, nil, []graph.ArcLabel{graph.Target, graph.FoodEqual}),
			})
		}
	}
	if depth < 2 && random.IntN(3) == 0 {
		p.Without = []pattern.Pattern{randomPattern(random, scope, depth+1)}
	}
	return p
}

func TestEveryKindCanBeSearchedInPlainWords(t *testing.T) {
	for typ, frame := range map[graph.ConceptType]string{graph.Action: "things %s then served", graph.Food: "%s frozen", graph.Tool: "things warmed in a %s"} {
		for _, entry := range kinds.Builtin().Entries(typ) {
			word := entry.Name
			if slices.Contains(entry.Parents, "allow") {
				continue // "be" and "follow" are words of the grammar
			}
			if typ == graph.Action {
				word = kinds.Participle(word)
			}
			text := fmt.Sprintf(frame, word)
			p, err := english.Read(t.Context(), text)
			if err != nil {
				t.Errorf("%s: %v", text, err)
				continue
			}
			checkReadsBack(t, p)
		}
	}
}

func TestDescribeSaysAChainInPlainWords(t *testing.T) {
	p, err := english.Resolve(t.Context(), &pattern.Pattern{
		Nodes: []pattern.Node{{Name: "b", Type: graph.Action, Is: []string{"Simmering"}}, {Name: "a", Type: graph.Action, Is: []string{"cut"}}},
		Links: []pattern.Link{{From: "a", To: "b"}},
	})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := english.Describe(p), "things cut then simmered"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
