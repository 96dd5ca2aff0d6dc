package form

import "strings"

// Ending is the inflection that a word seems to have.
type Ending uint8

// The endings.
const (
	Bare Ending = iota
	Plural
	Past
	Gerund
)

// Stem returns a key that the regular inflections of a lower-case word share.
// It need not be a word: "slices" and "slicing" both give "slic".
func Stem(word string) (string, Ending) {
	const shortest = 3
	ending := Bare
	cut := func(suffix string) bool {
		stem, found := strings.CutSuffix(word, suffix)
		if found = found && len(stem) >= shortest && strings.ContainsAny(stem, "aeiouy"); found {
			word = stem
		}
		return found
	}
	switch {
	case cut("ing"):
		ending = Gerund
	case !strings.HasSuffix(word, "eed") && cut("ed"):
		ending = Past
	case !strings.HasSuffix(word, "ss") && cut("s"):
		ending = Plural
	}
	cut("e")
	if n := len(word); n > shortest && word[n-1] == word[n-2] {
		word = word[:n-1]
	}
	if stem, found := strings.CutSuffix(word, "y"); found {
		word = stem + "i"
	}
	return word, ending
}
