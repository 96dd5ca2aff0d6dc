package pattern_test

import (
	"context"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/cost"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// joined tries every path, with only the arcs that are allowed.
func joined(f *graph.Flow, link pattern.Link, from, to int, allowed func(arc int) bool) bool {
	for a, arc := range f.Arcs {
		if arc.Source != from || arc.Incidental || !allowed(a) || link.Labels != nil && !slices.Contains(link.Labels, arc.Label) {
			continue
		}
		via := f.Concepts[arc.Target]
		blocked := link.Reach == pattern.Arc || link.Reach == pattern.Next && via.Type == graph.Action && via.Modality != graph.Negated
		if arc.Target == to || !blocked && joined(f, link, arc.Target, to, allowed) {
			return true
		}
	}
	return false
}

// bindings makes every assignment of concepts to nodes, in order, and only then tests it.
func bindings(f *graph.Flow, p *pattern.Pattern, around []pattern.Node, outer map[string]int) []map[string]int {
	all, entries := []map[string]int{outer}, f.Entries()
	for n, node := range p.Nodes {
		others := append(slices.DeleteFunc(slices.Clone(around), func(o pattern.Node) bool { return !p.Apart(&node, &o) }), p.Nodes[:n]...)
		var longer []map[string]int
		for _, bound := range all {
			for c := range f.Concepts {
				if node.Accepts(&f.Concepts[c], entries[c]) && !slices.ContainsFunc(others, func(o pattern.Node) bool { return bound[o.Name] == c }) {
					longer = append(longer, maps.Clone(bound))
					longer[len(longer)-1][node.Name] = c
				}
			}
		}
		all = longer
	}
	return slices.DeleteFunc(all, func(bound map[string]int) bool {
		broken := func(l pattern.Link) bool {
			return !joined(f, l, bound[l.From], bound[l.To], func(int) bool { return true })
		}
		extends := func(extension pattern.Pattern) bool {
			return len(bindings(f, &extension, slices.Concat(around, p.Nodes), bound)) > 0
		}
		return slices.ContainsFunc(p.Links, broken) || slices.ContainsFunc(p.Without, extends)
	})
}

func bruteForce(f *graph.Flow, p *pattern.Pattern) (best map[string]int, bestCost int) {
	weights := cost.Weights(f)
	for _, bound := range bindings(f, p, nil, map[string]int{}) {
		cost := 0
		for _, c := range bound {
			cost += weights[c].Own
		}
		for _, link := range p.Links {
			cost += weights[bound[link.From]].Height - weights[bound[link.To]].Height
		}
		if best == nil || cost < bestCost {
			best, bestCost = bound, cost
		}
	}
	return best, bestCost
}

// agrees says how a match differs from that of the brute force, if it does.
func agrees(f *graph.Flow, p *pattern.Pattern, got *pattern.Match) error {
	want, cost := bruteForce(f, p)
	switch {
	case (got == nil) != (want == nil):
		return errors.New("only one of them matches")
	case got == nil:
		return nil
	case got.Cost != cost || cost < 0:
		return errors.New("wrong cost")
	case len(slices.Compact(slices.Sorted(slices.Values(got.Path)))) != len(got.Path):
		return errors.New("an arc is in the path twice")
	}
	for i, node := range p.Nodes {
		if got.Concepts[i] != want[node.Name] {
			return errors.New("not the earliest of the cheapest bindings")
		}
	}
	for _, link := range p.Links {
		if !joined(f, link, want[link.From], want[link.To], func(a int) bool { return slices.Contains(got.Path, a) }) {
			return errors.New("the path does not prove a link")
		}
	}
	for _, a := range got.Path {
		needed := func(link pattern.Link) bool {
			return len(p.Links) > 1 || !joined(f, link, want[link.From], want[link.To], func(b int) bool { return b != a && slices.Contains(got.Path, b) })
		}
		if !slices.ContainsFunc(p.Links, needed) {
			return errors.New("the path has an arc that proves nothing")
		}
	}
	return nil
}

func TestMatchAgreesWithBruteForce(t *testing.T) {
	s, matched, withExtensions := sample.New(1), 0, 0
	for range 300 {
		f := s.Flow(s.IntN(12))
		for i := range f.Concepts {
			f.Concepts[i].Kinds = kinds.Builtin().Classify(&f.Concepts[i])
		}
		for range 100 {
			p := s.Pattern()
			got, err := p.Match(t.Context(), &f)
			if err = errors.Join(err, agrees(&f, p, got)); err != nil {
				sample, _ := json.Marshal([]any{p, f})
				t.Fatalf("%v: %+v for %s", err, got, sample)
			}
			if got != nil && len(p.Links) > 0 {
				matched++
				withExtensions += min(len(p.Without), 1)
			}
		}
	}
	if matched < 300 || withExtensions < 50 {
		t.Errorf("too few samples matched: %d, of which %d have extensions", matched, withExtensions)
	}
}

func TestAnExtensionSeesWhatIsBoundAlready(t *testing.T) {
	f := &graph.Flow{
		Concepts: []graph.Concept{{Type: graph.Food, Term: "egg"}, {Type: graph.Action, Term: "whisk", Kinds: []string{"mix"}}},
		Arcs:     []graph.Arc{{Source: 0, Target: 1}},
	}
	node := func(name string, typ graph.ConceptType, is ...string) []pattern.Node {
		return []pattern.Node{{Name: name, Type: typ, Is: is}}
	}
	into := func(from, to string) []pattern.Link { return []pattern.Link{{From: from, To: to}} }
	for _, c := range []struct {
		name    string
		without pattern.Pattern
		matches bool
	}{
		{"without eggs", pattern.Pattern{Nodes: node("x", graph.Food, "egg")}, false},
		{"without any food", pattern.Pattern{Nodes: node("x", graph.Food)}, false},
		{"never whisked", pattern.Pattern{Nodes: node("x", graph.Action, "whisk"), Links: into("thing", "x")}, false},
		{"with no other food", pattern.Pattern{Nodes: node("x", graph.Food), Links: into("x", "mix")}, true},
		{"never mixed again", pattern.Pattern{Nodes: node("x", graph.Action, "mix"), Links: into("thing", "x")}, true},
	} {
		p := pattern.Pattern{
			Nodes: append(node("thing", graph.Food), node("mix", graph.Action, "mix")...), Links: into("thing", "mix"),
			Without: []pattern.Pattern{c.without},
		}
		if match, err := p.Match(t.Context(), f); err != nil || (match != nil) != c.matches {
			t.Errorf("things mixed, %s: got %v, %v", c.name, match, err)
		}
	}
}

func TestMatchEndsWithItsContext(t *testing.T) {
	f := sample.New(1).Flow(20)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	p := &pattern.Pattern{Nodes: []pattern.Node{{Name: "anything"}}}
	if match, err := p.Match(ctx, &f); match != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", match, err)
	}
}
