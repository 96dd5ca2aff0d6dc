package sentence

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/measure"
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
		foods := make([]string, len(c.foods))
		for i, food := range c.foods {
			foods[i] = s.choice(food)
		}
		words[0] = strings.Join(foods, " and ")
	}
	for i, st := range c.steps {
		if i > 0 {
			words = append(words, "then")
		}
		if st.direct {
			words = append(words, "directly")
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
		if !known {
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
		if entry, ok := s.kinds.Lookup(typ, form); ok && entry.Name == term {
			return form, true
		}
	}
	return term, false
}

func enclose(opener rune, text string, closer rune) string {
	escaped := strings.NewReplacer(`\`, `\\`, `]`, `\]`, `"`, `\"`, `”`, `\”`).Replace(text)
	return string(opener) + escaped + string(closer)
}

func limits(node pattern.Node) []string {
	var words []string
	add := func(lead string, bound *float64, say func(float64) string) {
		if bound != nil {
			words = append(words, lead, say(*bound))
		}
	}
	if b := node.Seconds; b != nil {
		if b.AtLeast != nil && b.AtMost != nil && *b.AtLeast == *b.AtMost {
			add("for", b.AtLeast, duration)
		} else {
			add("for at least", b.AtLeast, duration)
			add("for at most", b.AtMost, duration)
		}
		add("for over", b.Above, duration)
		add("for under", b.Below, duration)
		if *b == (pattern.Bounds{}) {
			add("for at least", new(float64), duration)
		}
	}
	if b := node.Celsius; b != nil {
		if setting, ok := ovenSetting(b); ok {
			words = append(words, "at", setting)
		} else {
			add("at least", b.AtLeast, temperature)
			add("at most", b.AtMost, temperature)
		}
		add("above", b.Above, temperature)
		add("below", b.Below, temperature)
		if *b == (pattern.Bounds{}) {
			add("above", new(absoluteZero), temperature)
		}
	}
	return words
}

// ovenSetting returns the "350 F" whose slack makes the bounds, if there is one.
func ovenSetting(b *pattern.Bounds) (string, bool) {
	if b.AtLeast == nil || b.AtMost == nil {
		return "", false
	}
	middle := (*b.AtLeast + *b.AtMost) / 2
	for _, text := range []string{number(math.Round(middle)) + " C", number(math.Round(middle*9/5+32)) + " F"} {
		if read, ok := measure.Temperature(text); ok && read.Min-ovenSlack == *b.AtLeast && read.Min+ovenSlack == *b.AtMost {
			return text, true
		}
	}
	return "", false
}

const absoluteZero = -273.15

func duration(seconds float64) string {
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"hour", 3600}, {"minute", 60}} {
		if count := seconds / unit.seconds; count >= 1 && count == math.Trunc(count) {
			text := number(count) + " " + unit.name
			if count > 1 {
				text += "s"
			}
			if read, ok := measure.Duration(text); ok && read.Min == seconds {
				return text
			}
		}
	}
	return number(seconds) + " seconds"
}

// temperature prefers the scale in which the number is whole.
func temperature(celsius float64) string {
	if celsius != math.Trunc(celsius) {
		text := number(math.Round(celsius*9/5+32)) + " F"
		if read, ok := measure.Temperature(text); ok && read.Min == celsius {
			return text
		}
	}
	return number(celsius) + " C"
}

func number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
