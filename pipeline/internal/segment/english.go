// Package segment splits steps into sentences and words that keep their offsets.
package segment

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// English splits steps as the English flow graph corpus does: punctuation
// stands alone, while "medium-high", "1/2", "350°F" and "don't" are one word
// each. Every character but white space is in exactly one word.
func English(steps []string) *doc.Document {
	size := 0
	for _, step := range steps {
		size += len(step)
	}
	d := &doc.Document{Steps: steps, Words: make([]doc.Word, 0, size/4)}
	sentence := -1
	for index, step := range steps {
		t, offsets := text(step), byteOffsets(step)
		var quoted, ended bool
		previous := -1
		for start := t.skipSpace(0); start < len(t); start = t.skipSpace(previous) {
			end := t.wordEnd(start, quoted)
			word := step[offsets[start]:offsets[end]]
			trailing := isTerminator(word) || t.closes(start, quoted)
			if previous < 0 || !trailing && t.opensSentence(previous, start, ended) {
				sentence++
			}
			ended = isTerminator(word) || ended && trailing
			if word == `"` || word == "“" || word == "”" {
				quoted = word == "“" || word == `"` && !quoted
			}
			d.Words = append(d.Words, doc.Word{Text: word, Step: index, Sentence: sentence, Start: start, End: end})
			previous = end
		}
	}
	return d
}

// byteOffsets returns where each code point starts, and last the length.
func byteOffsets(s string) []int {
	offsets := make([]int, 0, len(s)+1)
	for i := range s {
		offsets = append(offsets, i)
	}
	return append(offsets, len(s))
}

func isTerminator(word string) bool { return strings.Trim(word, ".!?。…") == "" }

func (t text) closes(i int, quoted bool) bool {
	return strings.ContainsRune(")]”’", t[i]) || t[i] == '"' && quoted
}

// opensSentence reports whether the word at start begins a sentence, when the
// one before it stopped at previous, and ended says that a terminator has passed.
func (t text) opensSentence(previous, start int, ended bool) bool {
	first, last := t[start], t[previous-1]
	if !ended {
		return unicode.IsUpper(first) && last != ',' && slices.Contains(t[previous:start], '\n')
	}
	if strings.ContainsRune(",;:", first) {
		return false
	}
	// Many people open a sentence in lower case, but not in "example.com",
	// "wait... then" or "(it spits!) and".
	plainStop := strings.ContainsRune(".!?。", last) && t.at(previous-2) != '.' && previous < start
	return plainStop || !unicode.IsLower(first)
}
