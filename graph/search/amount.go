package search

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/measure"
)

var ingredientCount = regexp.MustCompile(`^(\d+|two|three|four|five|six|few) ingredients?\b`)

// amountEnd returns the place after a time, temperature or number of ingredients that begins at a place, and why it cannot be used.
func (r *reader) amountEnd(at int) (end int, reason string) {
	p := &r.phrases[at]
	first, rest := p.Words[0], string(r.source[p.Words[0].Start:])
	if first.Text[0] > '9' && !slices.Contains(strings.Fields("a an one two three four five six ten few half fifteen twenty thirty"), first.Text) {
		return at, ""
	}
	length := 0
	if found := measure.Durations(rest); len(found) > 0 && found[0].Start == 0 {
		length, reason = found[0].End, `a recipe's whole time is not known, only that of an action, as in "simmered for under 30 minutes"`
	} else if found := measure.Temperatures(rest); len(found) > 0 && found[0].Start == 0 {
		length, reason = found[0].End, `a temperature needs an action, as in "baked at 350 F"`
	} else if found := ingredientCount.FindString(strings.ToLower(strings.ReplaceAll(rest, "-", " "))); found != "" {
		length, reason = len(found), "recipes cannot be chosen by their number of ingredients"
	} else if at+1 < len(r.phrases) && r.phrases[at+1].Start == p.Start {
		length, reason = 1, `a temperature needs an action, as in "baked at 350 F"` // its scale was added
	}
	for end = at; end < len(r.phrases) && length > 0 && r.phrases[end].Words[0].Start < first.Start+length; {
		end++
	}
	return end, reason
}

func (r *reader) isAmount(at int) bool {
	end, _ := r.amountAt(at)
	return end > at || r.phrases[at].Text() == "overnight"
}

// amountAt also takes the words around an amount: "in less than 20 minutes", "5 ingredients or less".
func (r *reader) amountAt(at int) (end int, reason string) {
	isAround := func(i int) bool {
		return i < len(r.phrases) && !r.phrases[i].Denied && wordlist.Has("around amounts", r.phrases[i].Text())
	}
	start := at
	for isAround(start) {
		start++
	}
	if start == len(r.phrases) || r.isName() && start > at {
		return at, ""
	}
	if end, reason = r.amountEnd(start); end == start {
		return at, ""
	}
	for next := end; isAround(next); next++ {
		if slices.Contains([]string{"less", "fewer", "under", "more", "max"}, r.phrases[next].Text()) {
			end = next + 1
		}
	}
	return end, reason
}
