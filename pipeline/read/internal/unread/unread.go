// Package unread checks a document against the recipes that were read from it,
// for what looks like part of a recipe and is in none.
package unread

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

// Finding is something that was left out.
type Finding struct {
	Recipe  int    // the index of the recipe that it stands with
	Text    string // its first line, by which to find it in the document
	Message string
}

// used holds the words of the recipes that were read.
type used struct {
	recipes []*graph.Recipe
	// Gathered on first use, as most records have nothing to look up.
	listed, pairs map[string]bool
}

// names returns the words of a text that are no amount.
func names(text string) []string {
	var kept []string
	for _, word := range cue.Words(text) {
		if word = strings.TrimLeftFunc(word, unicode.IsNumber); len(word) > 2 && !cue.Units.Has(word) && !cue.Joiners.Has(word) {
			kept = append(kept, strings.TrimSuffix(strings.TrimSuffix(word, "s"), "e"))
		}
	}
	return kept
}

func (u *used) gather() {
	if u.listed != nil {
		return
	}
	u.listed, u.pairs = map[string]bool{}, map[string]bool{}
	for _, r := range u.recipes {
		lines := append([]string{r.Name}, r.Steps...)
		for i := range r.Ingredients {
			lines = append(lines, r.Ingredients[i].Text)
			for _, word := range names(r.Ingredients[i].Text) {
				u.listed[word] = true
			}
		}
		words := names(strings.Join(lines, " "))
		for i, word := range words {
			u.pairs[word], u.pairs[word+" "+words[min(i+1, len(words)-1)]] = true, true
		}
	}
}

// lists reports whether a recipe has the ingredient, though perhaps in other units or words, or holds the line as it is.
func (u *used) lists(ingredient string) bool {
	u.gather()
	words := names(ingredient)
	return 2*count(words, func(word string) bool { return u.listed[word] }) >= len(words) || len(words) > 1 && u.quotes(ingredient)
}

// says reports whether a recipe has a text, more or less word for word.
func (u *used) says(text string) bool {
	u.gather()
	return u.share(names(text)) >= 0.5
}

// quotes reports whether a recipe has a text word for word.
func (u *used) quotes(text string) bool {
	u.gather()
	return u.share(names(text)) == 1
}

// share returns how many of the neighbouring words are neighbours in a recipe too.
func (u *used) share(words []string) float64 {
	if len(words) > 1 {
		pairs := make([]string, len(words)-1)
		for i := range pairs {
			pairs[i] = words[i] + " " + words[i+1]
		}
		words = pairs
	}
	if len(words) == 0 {
		return 1
	}
	return float64(count(words, func(pair string) bool { return u.pairs[pair] })) / float64(len(words))
}

func count[T any](all []T, holds func(T) bool) (n int) {
	for _, one := range all {
		if holds(one) {
			n++
		}
	}
	return n
}

// leftOut words a finding of some lines, which look like "an ingredient" or "a step" each.
func leftOut(lines []string, what string) Finding {
	message := fmt.Sprintf("%s looks like %s, but was not read", record.Quote(lines[0]), what)
	if len(lines) > 1 {
		message = fmt.Sprintf("%s and %d more look like %ss, but were not read", record.Quote(lines[0]), len(lines)-1, what[strings.Index(what, " ")+1:])
	}
	return Finding{Text: lines[0], Message: message}
}

func missing(lines []string, present func(string) bool) []string {
	return slices.DeleteFunc(slices.Clone(lines), present)
}

const (
	anIngredient = "an ingredient"
	aStep        = "a step"
)
