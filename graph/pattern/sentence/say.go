package sentence

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// speaker puts trees and nodes into words.
type speaker struct{ kinds *kinds.Taxonomy }

func (s speaker) sentence(t *tree) string {
	var words []string
	for i, c := range t.clauses {
		if i > 0 {
			words = append(words, "and")
		}
		if c.separately {
			words = append(words, "separately")
		}
		words = append(words, s.clause(c)...)
	}
	for _, node := range t.absent {
		words = append(words, "without")
		if isAction(node) {
			words = append(words, "being")
		}
		words = append(words, s.choice(node))
	}
	return strings.Join(words, " ")
}

func (s speaker) clause(c clause) []string {
	words := []string{"things"}
	if len(c.foods) > 0 {
		words[0] = s.foods(c.foods)
	}
	for i, st := range c.steps {
		if i > 0 {
			words = append(words, "then")
		}
		if st.direct {
			words = append(words, "directly")
		}
		if len(st.joining) > 0 {
			words = append(words, s.foods(st.joining))
		}
		words = append(words, s.step(st)...)
		for _, never := range st.neverNext {
			words = append(append(words, "then never"), s.step(never)...)
		}
	}
	for _, never := range c.never {
		if len(words) > 1 {
			words = append(words, "but")
		}
		words = append(append(words, "never"), s.step(never)...)
	}
	return words
}

func (s speaker) foods(nodes []pattern.Node) string {
	foods := make([]string, len(nodes))
	for i, food := range nodes {
		foods[i] = s.choice(food)
	}
	return strings.Join(foods, " and ")
}

func (s speaker) step(st step) []string {
	words := []string{s.choice(st.node)}
	for _, node := range st.using {
		preposition := "with"
		if node.Type == graph.Tool && !s.isUtensil(node) {
			preposition = "in"
		}
		words = append(words, preposition, s.choice(node))
	}
	return append(words, limits(st.node)...)
}

func (s speaker) isUtensil(node pattern.Node) bool {
	return len(node.Is) > 0 && slices.Contains(s.kinds.Kinds(graph.Tool, node.Is[0]), "utensil")
}

func (s speaker) choice(node pattern.Node) string {
	var terms []string
	for _, term := range node.Is {
		text, known := s.word(node.Type, term)
		if verb, ok := (lexicon{kinds: s.kinds}).alsoFound(term); !known || ok && !slices.Contains(node.Is, verb) {
			text = enclose('[', term, ']')
		}
		terms = append(terms, text)
	}
	for _, term := range node.Exactly {
		text, _ := s.word(node.Type, term)
		terms = append(terms, enclose('"', text, '"'))
	}
	if len(terms) == 0 {
		return "things"
	}
	text := strings.Join(terms, " or ")
	if node.Type == graph.Tool {
		if strings.ContainsAny(text[:1], "aeiou") {
			return "an " + text
		}
		return "a " + text
	}
	return text
}

// word returns a term as a sentence has it, and whether the taxonomy reads that back.
func (s speaker) word(typ graph.ConceptType, term string) (string, bool) {
	forms := []string{term}
	if typ == graph.Action {
		forms = []string{kinds.Participle(term), term}
	}
	for _, form := range forms {
		if heard, ok := (lexicon{kinds: s.kinds}).plainTerm(typ, form); ok && heard == term {
			return form, true
		}
	}
	return term, false
}

func enclose(opener rune, text string, closer rune) string {
	escaped := strings.NewReplacer(`\`, `\\`, `]`, `\]`, `"`, `\"`, `”`, `\”`).Replace(text)
	return string(opener) + escaped + string(closer)
}
