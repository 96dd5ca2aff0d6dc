package enrich

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/ingredient"
)

// listConfidence is the trust in a concept of the ingredient list, near that parser's measured precision.
const listConfidence = 0.95

// item is a food that enters the recipe: from the list, or from a step that names one the list lacks.
type item struct {
	name
	food    int      // its concept
	tip     int      // its last preparation, or the food itself
	actions []int    // its preparation
	bought  []string // what was done to it before it was sold
	line    int      // in the list, or none
	written []string // the words of that line
	// alternative is set on the margarine of "butter or margarine", which goes where the butter goes.
	alternative bool
	section     *name // the heading above it
	purpose     string
	// divided is set if the list says so, or once a step has taken only some of it.
	divided bool
	// takenInPart is set if the first step to take it says how much.
	takenInPart bool
	// halved is set if a step has taken "half" or "most" of it.
	halved bool
	// takenAs holds the terms that steps have taken it by.
	takenAs []string
	// firstUse is the command that first takes it, or none.
	firstUse int
}

func (it *item) used() bool { return it.firstUse != none }

func (it *item) isForThePlate() bool {
	return it.purpose == "garnish" || it.purpose == "serve" || it.section != nil && it.section.is("garnish")
}

// pantry holds the recipe's items in the order of the list.
type pantry []*item

func newPantry(d *draft, list *List) pantry {
	var items pantry
	var heading ingredient.Line
	var section *name
	for index, line := range list.lines {
		if line.Heading || line.Title != "" {
			heading, section = line, nil
			if line.Title != "" {
				section = new(nameOf(&graph.Concept{Term: d.kinds.Term(graph.Food, line.Title)}, line.Title))
			}
		}
		if line.Purpose == "" && heading.Heading {
			line.Purpose = heading.Purpose
		}
		for _, food := range line.Foods {
			it := d.addListed(index, &line, food)
			it.section, items = section, append(items, it)
		}
	}
	return items
}

func (d *draft) addListed(index int, line *ingredient.Line, food ingredient.Food) *item {
	text := []rune(line.Text)
	add := func(typ graph.ConceptType, start, end int, term string, optional bool) int {
		c := d.addConcept(graph.Concept{
			Type: typ, Text: string(text[start:end]), Modality: graph.Required, Confidence: listConfidence,
			Span: graph.Span{Part: graph.PartIngredient, Index: index, Start: start, End: end},
		})
		if d.setTerm(c, term); optional {
			d.concept(c).Modality = graph.Optional
		}
		return c
	}
	optional := line.Optional || food.Alternative
	c := add(graph.Food, food.Start, food.End, d.kinds.Term(graph.Food, food.Name), optional)
	// Counted, as in "1 pepper, diced", a pepper is the vegetable.
	if sense := countedSenses[d.concept(c).Term]; sense != "" && line.Quantity != nil && line.Unit == "" && len(line.Foods) == 1 {
		d.setSense(c, sense)
	}
	it := &item{
		name: nameOf(d.concept(c), food.Name), food: c, tip: c, line: index,
		written:     strings.FieldsFunc(kinds.Fold(line.Text), func(r rune) bool { return !unicode.IsLetter(r) }),
		alternative: food.Alternative, purpose: line.Purpose, divided: line.Divided, firstUse: none,
	}
	for food, kind := range countedAmong {
		if it.is(food) {
			it.kinds = append(slices.Clip(it.kinds), kind)
		}
	}
	for _, action := range food.Actions {
		if action.Bought {
			it.bought = append(it.bought, action.Term)
			continue
		}
		a := add(graph.Action, action.Start, action.End, action.Term, optional || action.Optional)
		if action.Sense != "" {
			d.setSense(a, action.Sense)
		}
		for _, kind := range append([]string{it.term}, it.kinds...) {
			if sense := preparedSenses[action.Term+" "+kind]; sense != "" {
				d.setSense(a, sense)
			}
		}
		d.concept(a).Seconds = action.Seconds
		if action.Negated {
			d.concept(a).Modality = graph.Negated
		} else {
			it.actions = append(it.actions, a)
		}
		d.insert(graph.Arc{Source: it.tip, Target: a, Label: graph.Target, Confidence: listConfidence})
		it.tip = a
	}
	return it
}

func (p pantry) where(keep func(*item) bool) pantry {
	var kept pantry
	for _, it := range p {
		if keep(it) {
			kept = append(kept, it)
		}
	}
	return kept
}

// withAlternatives adds the unused foods that the list offers in place of the items.
func (p pantry) withAlternatives(items pantry) pantry {
	for i, it := range p {
		if it.used() || it.line == none || slices.Contains(items, it) {
			continue
		}
		follows := it.alternative && i > 0 && p[i-1].line == it.line && slices.Contains(items, p[i-1])
		precedes := i+1 < len(p) && p[i+1].alternative && p[i+1].line == it.line && slices.Contains(items, p[i+1])
		if follows || precedes {
			items = append(items, it)
		}
	}
	return items
}

func (p pantry) unused() pantry { return p.where(func(it *item) bool { return !it.used() }) }

func (p pantry) without(others pantry) pantry {
	return p.where(func(it *item) bool { return !slices.Contains(others, it) })
}
