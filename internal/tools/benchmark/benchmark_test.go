package main

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
)

func TestEverySearchIsASentence(t *testing.T) {
	if len(searches) < 30 {
		t.Errorf("there are only %d searches", len(searches))
	}
	for _, text := range searches {
		if _, err := (sentence.Language{}).Read(t.Context(), text); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestVariationKeepsKindsAndTreatsATermAlikeThroughARecipe(t *testing.T) {
	v, changed := newVariation(), 0
	for n := range 200 {
		term := []string{"chop", "dice"}[n%2]
		cut := graph.Concept{Type: graph.Action, Term: term, Kinds: []string{"cut"}}
		r := &graph.Recipe{Graph: graph.Flow{Concepts: []graph.Concept{cut, {Type: graph.Action, Term: "boil", Kinds: []string{"heat"}}, cut}}}
		v.vary(r)
		c := r.Graph.Concepts
		if c[0].Term != c[2].Term || c[1].Term != "boil" || !slices.Contains([]string{"chop", "dice"}, c[0].Term) {
			t.Fatalf("recipe %d has %+v", n, c)
		}
		if c[0].Term != term {
			changed++
		}
	}
	if changed < 15 || changed > 60 {
		t.Errorf("%d of 200 changed, where one in six should", changed)
	}
}

func TestTheReportComparesSearchBySearch(t *testing.T) {
	b := &bench{work: t.TempDir()}
	of := func(sentence string, ms time.Duration) timing {
		return timing{Sentence: sentence, Took: ms * time.Millisecond}
	}
	var text strings.Builder
	err := errors.Join(b.run(t.Context(), []string{"none"}),
		b.keep("search", searchResult{Empty: time.Millisecond, Searches: []timing{of("a", 2), of("b", 4), of("c", 10)}}),
		b.keep("neo4j-search", []versus{{timing: of("a", 100), Peer: time.Second}, {timing: of("b", 50), Peer: 200 * time.Millisecond}, {timing: of("c", 40), Peer: 20 * time.Millisecond}}),
		b.report(&text))
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"| 50 times; least 2.0 | yes |", "| 4.0 times | yes |", "| 4.0 and 10 times | yes |",
		"| 1 of 3 are slower, by up to 20 ms; the worst takes 2.0 times as long | **no** |",
	} {
		if !strings.Contains(text.String(), want) {
			t.Errorf("no %q in\n%s", want, text.String())
		}
	}
}
