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

// mention is one concept of a recipe.
type mention struct {
	*surroundings
	concept int
}

func (m mention) contexts() []string { return append(m.inGraph(m.concept), m.inText(m.concept)...) }

// headWord returns the first word of an action, and the last of anything else.
func (m mention) headWord() string {
	concept := &m.recipe.Graph.Concepts[m.concept]
	switch written := words(concept.Text); {
	case len(written) == 0:
		return ""
	case concept.Type == graph.Action:
		return written[0]
	default:
		return written[len(written)-1]
	}
}

func (m mention) excerpt() string {
	before, named, after := m.text(m.concept)
	return strings.TrimSpace(before + named + after)
}

// text returns a concept's words, and the few whole words on either side.
func (s *surroundings) text(concept int) (before, named, after string) {
	const reach = 30 // code points
	span := s.recipe.Graph.Concepts[concept].Span
	text, _ := s.recipe.Line(span)
	line := []rune(text)
	start, end := max(0, span.Start-reach), min(len(line), span.End+reach)
	for 0 < start && start < span.Start && !unicode.IsSpace(line[start-1]) {
		start++
	}
	for span.End < end && end < len(line) && !unicode.IsSpace(line[end]) {
		end--
	}
	return string(line[start:span.Start]), string(line[span.Start:span.End]), string(line[span.End:end])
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
	span := s.recipe.Graph.Concepts[concept].Span
	left, named, right := s.text(concept)
	before, after := words(left), words(right)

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
	for _, word := range words(named) {
		if !strings.Contains(s.terms[concept], word) {
			add("called", word)
		}
	}
	if span.Part == graph.PartIngredient {
		add("unit", s.recipe.Ingredients[span.Index].Unit)
		add("dish", words(s.recipe.Name)...)
	}
	return contexts
}

func words(text string) []string {
	return strings.FieldsFunc(kinds.Fold(text), func(r rune) bool { return !unicode.IsLetter(r) })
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
