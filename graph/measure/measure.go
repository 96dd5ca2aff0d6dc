// Package measure reads the numbers, durations and temperatures of English
// recipe text, and the durations and temperatures of Japanese.
package measure

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
)

// Found is a value and the code points of the text that state it.
type Found struct {
	Start, End int // End is exclusive
	Range      graph.Range
}

// reader reads a value that starts at a byte of lower-case text.
type reader func(text string, at int) (value graph.Range, rest string, ok bool)

// findAll tries a reader at the start of every word and number.
func findAll(text string, read reader) []Found {
	text = lower(text)
	var found []Found
	counted, points := 0, 0
	for at := 0; at < len(text); {
		value, rest, ok := read(text, at)
		if !ok {
			at = nextWord(text, at)
			continue
		}
		end := len(text) - len(rest)
		start := points + utf8.RuneCountInString(text[counted:at])
		counted, points = end, start+utf8.RuneCountInString(text[at:end])
		found = append(found, Found{start, points, value})
		at = end
	}
	return found
}

func first(found []Found) (graph.Range, bool) {
	if len(found) == 0 {
		return graph.Range{}, false
	}
	return found[0].Range, true
}

// nextWord steps over one word, number or other character, and the space after it.
func nextWord(text string, at int) int {
	rest := text[at:]
	switch {
	case isLetter(rest[0]):
		rest = rest[len(leadingWord(rest)):]
	case isDigit(rest[0]):
		rest = strings.TrimLeft(rest, "0123456789")
	default:
		_, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
	}
	return len(text) - len(skipSpace(rest))
}

// lower folds ASCII letters only, so that every byte keeps its place.
func lower(text string) string {
	folded := []byte(text)
	for i, b := range folded {
		if 'A' <= b && b <= 'Z' {
			folded[i] = b + 'a' - 'A'
		}
	}
	return string(folded)
}

func isLetter(b byte) bool { return 'a' <= b && b <= 'z' }
func isDigit(b byte) bool  { return '0' <= b && b <= '9' }

func leadingWord(text string) string {
	n := 0
	for n < len(text) && isLetter(text[n]) {
		n++
	}
	return text[:n]
}

// isSpace leaves out line ends, which no value runs over.
func isSpace(r rune) bool {
	return r == ' ' || r == '	' || r >= utf8.RuneSelf && unicode.Is(unicode.Zs, r)
}

func skipSpace(text string) string { return strings.TrimLeftFunc(text, isSpace) }

// skipJoin steps over the space or hyphen between a number and its unit.
func skipJoin(text string) string {
	return skipSpace(strings.TrimPrefix(skipSpace(text), "-"))
}

func exactly(value float64) graph.Range { return graph.Range{Min: value, Max: value} }
