package align

import (
	"math"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

const stemLength = 5

// addWords gives each action the words of its sentence and of its clause, which
// mend what the graph has missed. The clause runs to the next action, and takes
// in the opening of the sentence if the action is the first there.
func addWords(r *graph.Recipe, actions []action) {
	const farthest = 200
	clauses, sentences := make([]*bag, len(actions)), make([]*bag, len(actions))
	for i := range actions {
		a := &actions[i]
		text, _ := r.Line(a.Span)
		line := []rune(text)
		start, end := a.Span.Start, a.Span.End
		for start > max(0, a.Span.Start-farthest) && !endsSentence(line, start-1) {
			start--
		}
		for end < min(len(line), a.Span.End+farthest) && !endsSentence(line, end) {
			end++
		}
		a.sentence, a.opens = stems(string(line[start:end])), true
		for j := range actions {
			switch s := actions[j].Span; {
			case s.Part != a.Span.Part || s.Index != a.Span.Index:
			case s.Start >= a.Span.End:
				end = min(end, s.Start)
			case start <= s.Start && s.Start < a.Span.Start:
				start, a.opens = a.Span.Start, false
			}
		}
		a.words = stems(string(line[start:a.Span.Start]) + " " + string(line[a.Span.End:end]))
		clauses[i], sentences[i] = &a.words, &a.sentence
	}
	discount(clauses)
	discount(sentences)
}

func stems(text string) (b bag) {
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }) {
		if word = strings.TrimSuffix(word, "s"); word != "" {
			b = append(b, item{word[:min(stemLength, len(word))], 1})
		}
	}
	return b.unit()
}

// discount makes a word count less if it is short, or in many of the bags.
func discount(bags []*bag) {
	counts := map[string]float64{}
	for _, b := range bags {
		for _, word := range *b {
			counts[word.name]++
		}
	}
	for _, b := range bags {
		for w, word := range *b {
			(*b)[w].value = float64(min(len(word.name), stemLength-1)) / math.Sqrt(counts[word.name])
		}
		*b = b.unit()
	}
}

func endsSentence(line []rune, at int) bool {
	return unicode.Is(unicode.Sentence_Terminal, line[at]) && (at+1 == len(line) || !unicode.IsDigit(line[at+1]))
}
