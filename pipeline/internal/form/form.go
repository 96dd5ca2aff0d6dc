// Package form describes words by what can be seen in their spelling.
package form

import (
	_ "embed"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Class is a closed class of words, or Open.
type Class string

// The classes in classes.txt.
const (
	Open         Class = ""
	Determiner   Class = "determiner"
	Coordinator  Class = "coordinator"
	Preposition  Class = "preposition"
	Subordinator Class = "subordinator"
	Pronoun      Class = "pronoun"
	Boundary     Class = "boundary"
)

//go:embed classes.txt
var classList string

var classes = func() map[string]Class {
	table := map[string]Class{}
	for line := range strings.Lines(classList) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0] != "#" {
			for _, word := range fields[1:] {
				table[word] = Class(fields[0])
			}
		}
	}
	return table
}()

// Word is a word's forms. The zero value stands for the edge of a sentence.
type Word struct {
	Folded string // in lower case, with every number as 0
	Class  Class
	Ending Ending

	Written, Lower, Stem, Shape learn.Atom
}

// Describe returns the forms of each word.
func Describe(words []doc.Word) []Word {
	forms := make([]Word, len(words))
	for i, w := range words {
		folded := collapse(w.Text, fold)
		stem, ending := Stem(folded)
		forms[i] = Word{
			Folded: folded, Class: classes[folded], Ending: ending,
			Written: learn.Text(w.Text), Lower: learn.Text(folded), Stem: learn.Text(stem),
			Shape: learn.Text(collapse(w.Text, shape)),
		}
	}
	return forms
}

// collapse maps each character, and keeps one of each run that may be merged.
func collapse(word string, mapping func(rune) (to rune, merge bool)) string {
	last := rune(-1)
	return strings.Map(func(r rune) rune {
		to, merge := mapping(r)
		if merge && to == last {
			return -1
		}
		last = to
		return to
	}, word)
}

func fold(r rune) (to rune, merge bool) {
	switch {
	case unicode.IsNumber(r):
		return '0', true
	case r == '’':
		return '\'', false
	case r == 'º':
		return '°', false
	}
	return unicode.ToLower(r), false
}

func shape(r rune) (to rune, merge bool) {
	switch {
	case unicode.IsNumber(r):
		return '0', true
	case unicode.IsUpper(r):
		return 'A', true
	case unicode.IsLetter(r):
		return 'a', true
	}
	return r, true
}
