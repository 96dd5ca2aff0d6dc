package cooklang

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// ingredientList gathers the marked ingredients. Each has one line in a
// section, unless its amounts or preparations cannot be put together.
type ingredientList struct {
	entries []*entry
	byName  map[string][]*entry
}

type entry struct {
	token
	section string
}

func (l *ingredientList) add(t token, section string) {
	t.text, _, _ = strings.Cut(t.text, "|")
	if t.text = strings.TrimSpace(t.text); t.kind != graph.Food || t.text == "" || strings.Contains(t.modifiers, "-") {
		return
	}
	name := strings.ToLower(t.text)
	earlier := l.byName[name]
	// "&" refers to an earlier one, and "+" says that it is another.
	if strings.Contains(t.modifiers, "&") && t.quantity == "" {
		return
	}
	const mostLooks = 20
	if !strings.Contains(t.modifiers, "+") && slices.ContainsFunc(earlier[max(len(earlier)-mostLooks, 0):], func(e *entry) bool {
		return (e.section == section || t.quantity == "") && e.absorb(&t)
	}) {
		return
	}
	if l.byName == nil {
		l.byName = map[string][]*entry{}
	}
	e := &entry{t, section}
	l.entries, l.byName[name] = append(l.entries, e), append(earlier, e)
}

// absorb takes in a later mention of the same food, if one line can say both.
func (e *entry) absorb(t *token) bool {
	switch {
	case t.quantity == "" && t.unit == "" && t.note == "" && (!e.optional() || t.optional()):
		return true
	case t.note != e.note || t.optional() != e.optional():
		return false
	case e.quantity == "" && e.unit == "":
		e.quantity, e.unit = t.quantity, t.unit
		return true
	}
	first, isNumber := number(e.quantity)
	second, isAlsoNumber := number(t.quantity)
	if !isNumber || !isAlsoNumber || !strings.EqualFold(strings.TrimSuffix(e.unit, "s"), strings.TrimSuffix(t.unit, "s")) {
		return false
	}
	e.quantity = strconv.FormatFloat(math.Round((first+second)*1000)/1000, 'f', -1, 64)
	if len(t.unit) > len(e.unit) {
		e.unit = t.unit // the plural
	}
	return true
}

func (t *token) optional() bool { return strings.Contains(t.modifiers, "?") }

func number(quantity string) (value float64, ok bool) {
	amount, rest, ok := measure.Number(quantity)
	return amount.Min, ok && rest == "" && amount.Min == amount.Max
}

// writeTo gives the recipe its list, with each name marked so that the parser takes it as given.
func (l *ingredientList) writeTo(r *graph.Recipe) {
	section := ""
	for _, e := range l.entries {
		if e.section != section && e.section != "" {
			r.Ingredients = append(r.Ingredients, graph.Ingredient{Text: tidy.Heading(e.section)})
		}
		section = e.section
		before, after := "", ""
		switch amount := tidy.Amount(e.quantity, e.unit); {
		case amount == "", e.quantity == "" && cue.Measures.Has(cue.Words(e.unit)...):
		case tidy.Unspaced(e.text): // Japanese puts the amount last.
			after = " " + amount
		default:
			before = amount + " "
		}
		if e.note != "" {
			after += ", " + e.note
		}
		if e.optional() {
			after += " (optional)"
		}
		start := utf8.RuneCountInString(before)
		span := graph.Span{Part: graph.PartIngredient, Index: len(r.Ingredients), Start: start, End: start + utf8.RuneCountInString(e.text)}
		r.Marks = append(r.Marks, graph.Mark{Span: span, Type: graph.Food})
		r.Ingredients = append(r.Ingredients, graph.Ingredient{Text: before + e.text + after})
	}
}
