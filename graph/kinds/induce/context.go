package induce

import (
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// surroundings finds the contexts of a recipe's concepts, in its graph and its text.
type surroundings struct {
	recipe  *graph.Recipe
	terms   []string
	in, out [][]graph.Arc
}

// mostArcs keeps a concept that everything flows into from costing its square.
const mostArcs = 8

func newSurroundings(recipe *graph.Recipe, terms []string) *surroundings {
	s := &surroundings{recipe: recipe, terms: terms, in: make([][]graph.Arc, len(terms)), out: make([][]graph.Arc, len(terms))}
	for _, arc := range recipe.Graph.Arcs {
		if !arc.Incidental && len(s.in[arc.Target]) < mostArcs && len(s.out[arc.Source]) < mostArcs {
			s.in[arc.Target], s.out[arc.Source] = append(s.in[arc.Target], arc), append(s.out[arc.Source], arc)
		}
	}
	return s
}

func (s *surroundings) contexts(concept int) []string {
	return append(s.inGraph(concept), s.inText(concept)...)
}

func (s *surroundings) inGraph(concept int) []string {
	var contexts []string
	add := func(relation string, other int) {
		if s.terms[other] != s.terms[concept] {
			contexts = append(contexts, relation+" "+s.terms[other])
		}
	}
	for _, arc := range s.in[concept] {
		add("from "+string(arc.Label), arc.Source)
	}
	for _, arc := range s.out[concept] {
		add("to "+string(arc.Label), arc.Target)
		for _, next := range s.out[arc.Target] {
			add("then", next.Target)
		}
		for _, beside := range s.in[arc.Target] {
			add("with", beside.Source)
		}
	}
	return contexts
}

func (s *surroundings) inText(concept int) []string {
	const reach = 40 // code points, enough for three words
	span := s.recipe.Graph.Concepts[concept].Span
	text, _ := s.recipe.Line(span)
	line := []rune(text)
	before := words(line[max(0, span.Start-reach):span.Start])
	after := words(line[span.End:min(len(line), span.End+reach)])

	var contexts []string
	add := func(place string, words ...string) {
		for _, word := range words {
			contexts = append(contexts, place+" "+word)
		}
	}
	add("before", before[max(0, len(before)-1):]...)
	add("after", after[:min(len(after), 1)]...)
	add("near "+string(span.Part), before[max(0, len(before)-3):]...)
	add("near "+string(span.Part), after[:min(len(after), 3)]...)
	for _, word := range words(line[span.Start:span.End]) {
		if !strings.Contains(s.terms[concept], word) {
			add("called", word)
		}
	}
	if span.Part == graph.PartIngredient {
		add("unit", s.recipe.Ingredients[span.Index].Unit)
		add("dish", words([]rune(s.recipe.Name))...)
	}
	return contexts
}

func words(text []rune) []string {
	return strings.FieldsFunc(kinds.Fold(string(text)), func(r rune) bool { return !unicode.IsLetter(r) })
}

// spelling returns the endings of a word, since a -berry is much like another.
func spelling(term string) []string {
	letters := []rune(term)
	var contexts []string
	for length := 3; length <= min(5, len(letters)); length++ {
		contexts = append(contexts, "ends "+string(letters[len(letters)-length:]))
	}
	return contexts
}
