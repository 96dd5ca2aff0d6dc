package pattern_test

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func TestNodeAccepts(t *testing.T) {
	dice := graph.Concept{Type: graph.Action, Term: "dice", Kinds: []string{"cut"}, Modality: graph.Optional, Seconds: &graph.Range{Min: 10, Max: 20}}
	for name, test := range map[string]struct {
		node pattern.Node
		want bool
	}{
		"anything":              {pattern.Node{}, true},
		"its term":              {pattern.Node{Type: graph.Action, Is: []string{"fry", "dice"}}, true},
		"its kind":              {pattern.Node{Is: []string{"cut"}}, true},
		"exactly its kind":      {pattern.Node{Exactly: []string{"cut"}}, false},
		"either list":           {pattern.Node{Is: []string{"fry"}, Exactly: []string{"dice"}}, true},
		"another type":          {pattern.Node{Type: graph.Food, Is: []string{"dice"}}, false},
		"an entry":              {pattern.Node{Entry: true}, false},
		"at least its maximum":  {pattern.Node{Seconds: &pattern.Bounds{AtLeast: new(20.0)}}, true},
		"above its maximum":     {pattern.Node{Seconds: &pattern.Bounds{Above: new(20.0)}}, false},
		"at most its minimum":   {pattern.Node{Seconds: &pattern.Bounds{AtMost: new(10.0)}}, true},
		"below its minimum":     {pattern.Node{Seconds: &pattern.Bounds{Below: new(10.0)}}, false},
		"within its range":      {pattern.Node{Seconds: &pattern.Bounds{Above: new(12.0), Below: new(13.0)}}, true},
		"any temperature given": {pattern.Node{Celsius: &pattern.Bounds{}}, false},
	} {
		if got := test.node.Accepts(&dice, false); got != test.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
	if dice.Modality = graph.Negated; new(pattern.Node).Accepts(&dice, false) {
		t.Error("a negated concept is accepted")
	}
}

func TestValidate(t *testing.T) {
	type nodes = []pattern.Node
	type links = []pattern.Link
	type without = []pattern.Pattern
	many := func(n int) (list nodes) {
		for i := range n {
			list = append(list, pattern.Node{Name: strconv.Itoa(i)})
		}
		return list
	}
	link := links{{From: "0", To: "1"}}
	deep := pattern.Pattern{Links: link}
	for range pattern.MaxNesting - 1 {
		deep = pattern.Pattern{Links: link, Without: without{deep}}
	}
	bounded := func(b pattern.Bounds) pattern.Pattern { return pattern.Pattern{Nodes: nodes{{Name: "a", Celsius: &b}}} }
	for i, test := range []struct {
		p     pattern.Pattern
		fault string
	}{
		{pattern.Pattern{Nodes: many(pattern.MaxNodes), Without: without{deep}}, ""},
		{pattern.Pattern{Nodes: many(1), Without: without{{Nodes: nodes{{Name: "x"}}}, {Nodes: nodes{{Name: "x"}}}}}, ""},
		{bounded(pattern.Bounds{AtLeast: new(1.0), AtMost: new(1.0)}), ""},
		{pattern.Pattern{}, "no nodes"},
		{pattern.Pattern{Nodes: many(pattern.MaxNodes), Without: without{{Nodes: nodes{{Name: "x"}}}}}, "more than 16 nodes"},
		{pattern.Pattern{Nodes: many(2), Links: slices.Repeat(link, pattern.MaxLinks+1)}, "more than 48 links"},
		{pattern.Pattern{Nodes: many(2), Without: slices.Repeat(without{{Links: link}}, pattern.MaxExtensions+1)}, "more than 24 patterns"},
		{pattern.Pattern{Nodes: many(2), Without: without{{Links: link, Without: without{deep}}}}, "nested"},
		{pattern.Pattern{Nodes: many(1), Without: without{{}}}, "neither nodes nor links"},
		{pattern.Pattern{Nodes: many(1), Without: without{{Nodes: many(1)}}}, `two nodes are named "0"`},
		{pattern.Pattern{Nodes: nodes{{}}}, "no name"},
		{pattern.Pattern{Nodes: nodes{{Name: "a", Type: "SPICE"}}}, "SPICE"},
		{pattern.Pattern{Nodes: nodes{{Name: "a", Is: make([]string, pattern.MaxTerms), Exactly: []string{"x"}}}}, "more than 64 terms"},
		{bounded(pattern.Bounds{Above: new(1.0), AtMost: new(1.0)}), "bounds"},
		{bounded(pattern.Bounds{Below: new(math.NaN())}), "bounds"},
		{pattern.Pattern{Nodes: many(1), Links: link, Without: without{{Nodes: nodes{{Name: "1"}}}}}, `names "1"`},
		{pattern.Pattern{Nodes: many(1), Links: links{{From: "0", To: "0"}}}, "to itself"},
		{pattern.Pattern{Nodes: many(2), Links: links{{From: "0", To: "1", Reach: "FAR"}}}, "FAR"},
		{pattern.Pattern{Nodes: many(2), Links: links{{From: "0", To: "1", Labels: []graph.ArcLabel{"Targ"}}}}, "Targ"},
	} {
		err := test.p.Validate()
		if test.fault == "" && err != nil || test.fault != "" && (!errors.Is(err, pattern.ErrInvalid) || !strings.Contains(err.Error(), test.fault)) {
			t.Errorf("case %d: got %v, want %q", i, err, test.fault)
		}
	}
}
