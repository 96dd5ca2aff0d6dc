package enrich

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// none stands for no concept.
const none = -1

// text gives the rules the words of a document in a form that cues match.
type text struct {
	*doc.Document
	folded    []string
	conceptAt []int  // by word
	sentences []span // by sentence number
}

// span is a run of words; end is exclusive.
type span struct{ start, end int }

func newText(d *doc.Document) *text {
	t := &text{Document: d, folded: make([]string, len(d.Words)), conceptAt: make([]int, len(d.Words))}
	for i, word := range d.Words {
		t.folded[i], t.conceptAt[i] = fold(word.Text), none
		for len(t.sentences) <= word.Sentence {
			t.sentences = append(t.sentences, span{i, i})
		}
		t.sentences[word.Sentence].end = i + 1
	}
	for c, concept := range d.Concepts {
		for i := concept.Start; i < concept.End; i++ {
			t.conceptAt[i] = c
		}
	}
	return t
}

func fold(word string) string {
	if folded := kinds.Fold(word); folded != "" {
		return strings.ReplaceAll(folded, "’", "'")
	}
	return word
}

func (t *text) sentenceOf(word int) span { return t.sentences[t.Words[word].Sentence] }

// before returns up to n words of the same sentence that precede a word.
func (t *text) before(word, n int) []string {
	return t.folded[max(t.sentenceOf(word).start, word-n):word]
}

// after returns the rest of the sentence that a span ends in.
func (t *text) after(s span) []string { return t.folded[s.end:t.sentenceOf(s.end-1).end] }

func (t *text) previous(word int) string {
	if words := t.before(word, 1); len(words) > 0 {
		return words[0]
	}
	return ""
}

func (t *text) next(s span) string {
	if words := t.after(s); len(words) > 0 {
		return words[0]
	}
	return ""
}

// inFootnote reports whether a word's sentence opens with the star of "*Available at Asian markets."
func (t *text) inFootnote(word int) bool {
	sentence := t.sentenceOf(word)
	return t.Words[sentence.start].Text == "*" && sentence.start+1 < sentence.end && t.Words[sentence.start+1].Start == t.Words[sentence.start].End
}

// endsPhrase reports whether only a mark, a conjunction or a preposition follows a word.
func (t *text) endsPhrase(word int) bool {
	next := t.next(span{word, word + 1})
	return next == "" || boundaryWords.has(next) || prepositionWords.has(next)
}

// opensClause reports whether a command could start at a word: only adverbs
// stand between it and the sentence's start, a mark or a conjunction.
func (t *text) opensClause(word int) bool {
	for isAdverb(t.previous(word)) {
		word--
	}
	return t.previous(word) == "" || boundaryWords.has(t.previous(word))
}

type verbForm int

const (
	base verbForm = iota
	gerund
	participle
	finite
)

// formOf tells a verb's form from its spelling.
func formOf(word string) verbForm {
	word = word[strings.LastIndexByte(word, ' ')+1:]
	switch {
	case strings.HasSuffix(word, "ing") && strings.ContainsAny(word[:len(word)-len("ing")], "aeiouy"):
		return gerund
	case strings.HasSuffix(word, "ed") && !strings.HasSuffix(word, "eed") && strings.ContainsAny(word[:len(word)-len("ed")], "aeiouy"),
		strings.HasSuffix(word, "eeded"), strings.HasSuffix(word, "reed"), strings.HasSuffix(word, "sauteed"), irregularParticiples.has(word):
		return participle
	case strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ss"):
		return finite
	}
	return base
}

func isAdverb(word string) bool { return strings.HasSuffix(word, "ly") && !notAdverbs.has(word) }

func startsWithDigit(word string) bool { return word != "" && word[0] >= '0' && word[0] <= '9' }

func startsWithLetter(word string) bool { return word != "" && word[0] >= 'a' && word[0] <= 'z' }

// splitHyphens parts the words that folding has left with a space inside, as it does "deep-fryer".
func splitHyphens(words []string) []string { return strings.Fields(strings.Join(words, " ")) }
