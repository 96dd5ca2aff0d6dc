package segment

import (
	_ "embed"
	"strings"
	"unicode"
)

//go:embed abbreviations.txt
var abbreviationList string

// leadsOn holds every abbreviation, and whether it can never end a sentence.
var leadsOn = func() map[string]bool {
	table := map[string]bool{}
	for line := range strings.Lines(abbreviationList) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0] != "#" {
			table[fields[0]] = len(fields) > 1
		}
	}
	return table
}()

// dotted returns the end of an abbreviation such as "e.g" that starts at i, or i.
func (t text) dotted(i int) int {
	if t.at(i+1) != '.' || !unicode.IsLetter(t.at(i+2)) || inWord(t.at(i+3)) {
		return i
	}
	if _, known := leadsOn[strings.ToLower(string(t[i:i+3]))]; known {
		return i + 3
	}
	return i
}

// ownsStop reports whether the word t[start:end] is followed by a full stop
// that abbreviates it and does not end the sentence.
func (t text) ownsStop(start, end int) bool {
	if t.at(end) != '.' || t.at(end+1) == '.' {
		return false
	}
	// The unit may be glued to its number, as in "10oz." and "350°F."
	unit := strings.TrimLeftFunc(string(t[start:end]), func(r rune) bool { return !unicode.IsLetter(r) || r == 'º' })
	always, known := leadsOn[strings.ToLower(unit)]
	if !known {
		return false
	}
	next := t.skipSpace(end + 1)
	if t.at(next) == '(' {
		next++
	}
	r := t.at(next)
	return always && next < len(t) || unicode.IsLower(r) || unicode.IsNumber(r) || strings.ContainsRune(",;:)/", r)
}
