package ingredient

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

// token is a word, a phrase of the lexicon, a number or a mark.
type token struct {
	entry
	word       string // in lower case
	start, end int    // bytes in the line
	value      graph.Range
	used       bool // it went into a field, and so stays out of the note
}

// grammar are the classes of word that cannot be part of a food's name.
const grammar = number | punctuation | and | or | preposition | remark | optional | divided | negation

func (t *token) isWord() bool { return !t.is(grammar) }

// isNoun reports whether the token can be the last word of a food's name.
func (t *token) isNoun() bool {
	return t.is(name) || !t.is(grammar|article|hedge|size|quality|shop|adjective|manner|verb|measured|length)
}

// numberBytes is more than the longest number or range takes.
const numberBytes = 40

func (l *lexicon) tokenize(text string) []token {
	lower := foldCase(text)
	hasLinks := strings.Contains(text, "](") // Markdown's brackets hold the food, not an aside
	tokens := make([]token, 0, min(len(text)/4+2, 64))
	for at := 0; at < len(text); {
		r, width := utf8.DecodeRuneInString(text[at:])
		afterNumber := len(tokens) > 0 && tokens[len(tokens)-1].is(number)
		joins := r == '-' && afterNumber && at+1 < len(text) && text[at+1] != ' '
		abbreviates := r == '.' && len(tokens) > 0 && abbreviated(&tokens[len(tokens)-1], at)
		if abbreviates {
			tokens[len(tokens)-1].end++
		}
		if strings.HasPrefix(text[at:], "](") {
			width = max(strings.IndexByte(text[at:], ')')+1, 1) // the link's address
		}
		if strings.HasPrefix(lower[at:], "(s)") {
			at += len("(s)")
			continue
		}
		link := (r == '[' || r == ']') && hasLinks
		if joins || abbreviates || link || unicode.IsSpace(r) || strings.ContainsRune("*_®™†\u200b\ufeff", r) {
			at += width
			continue
		}
		t := l.next(lower, at, afterNumber)
		if text[t.start:t.end] == "T" {
			t.unit = "tablespoon"
		}
		if t.is(count) && afterNumber {
			t.class = count | hedge
		} else if t.class == count {
			t.class = 0
		}
		tokens, at = append(tokens, t), t.end
	}
	return tokens
}

func abbreviated(t *token, at int) bool {
	return t.end == at && (t.is(unit) && len(t.word) <= 6 && !strings.HasPrefix(t.word, t.unit) ||
		t.is(hedge|example|size|name) && len(t.word) <= 6 && t.word != "taste")
}

func (l *lexicon) next(lower string, at int, afterNumber bool) token {
	t := token{start: at, end: wordEnd(lower, at)}
	l.lookUp(lower, &t)
	if t.is(name) {
		return t
	}
	if end, value, ok := l.number(lower, at); ok {
		t = token{entry: entry{class: number}, word: lower[at:end], start: at, end: end, value: value}
		if strings.HasPrefix(lower[end:], "%") {
			t.class, t.end = adjective, end+1
		}
		return t
	}
	r, _ := utf8.DecodeRuneInString(t.word)
	switch {
	case t.is(unit) && !unicode.IsLetter(r) && (!afterNumber || r == '#' && !strings.HasPrefix(lower[t.end:], " ")), t.class == 0 && !inWord(r):
		t.entry = entry{class: punctuation}
	case t.class == 0:
		l.compound(&t)
	}
	return t
}

// number reads a number, unless it only opens a word such as "three-cheese".
func (l *lexicon) number(lower string, at int) (end int, value graph.Range, ok bool) {
	if lower[at] == ',' && at > 0 { // Only at the start is ",5" a half.
		return 0, value, false
	}
	window := lower[at:min(len(lower), at+numberBytes)]
	value, rest, ok := measure.Number(window)
	end = at + len(window) - len(rest)
	if ok && unicode.IsLetter(rune(lower[at])) && lower[at] < utf8.RuneSelf && strings.HasPrefix(rest, "-") {
		following, _, _ := strings.Cut(lower[end+1:wordEnd(lower, end+1)], "-")
		ok = l.classOfNoun(following)&unit != 0
	}
	return end, value, ok
}

// lookUp gives the token its entry, and stretches it over the longest phrase that it opens.
func (l *lexicon) lookUp(lower string, t *token) {
	t.word = lower[t.start:t.end]
	first := l.words[t.word]
	if first == nil {
		return
	}
	t.entry = *first
	for n, end := 1, t.end; n < first.longest && end < len(lower); n++ {
		if lower[end] == ' ' {
			end++
		}
		end = wordEnd(lower, end)
		if phrase := l.words[lower[t.start:end]]; phrase != nil && phrase.class != 0 {
			t.entry, t.word, t.end = *phrase, lower[t.start:end], end
		}
	}
}

// compound classes a hyphenated word by its parts: "finely-chopped", "inch-thick", "medium-sized".
func (l *lexicon) compound(t *token) {
	cut := strings.LastIndexByte(t.word, '-')
	if cut < 0 {
		return
	}
	opening, _, _ := strings.Cut(t.word, "-")
	first, last := l.words[opening], l.words[t.word[cut+1:]]
	switch {
	case first != nil && first.is(length):
		t.class = length | size
	case last == nil && strings.HasSuffix(t.word, "ed") && !strings.HasSuffix(t.word, "eed"):
		t.class = adjective // "lemon-flavoured"
	case last == nil:
	case last.is(verb) && first != nil && first.is(manner|size) && last.term != "cut":
		t.entry = *last
		t.class |= first.class & freshly
	case last.term == "cut" && first != nil && first.shape != "": // "matchstick-cut"
		t.class, t.term = last.class, first.shape
	case last.is(verb) && last.is(preserving):
		t.class, t.term = adjective, last.term // "sun-dried": a name, and how it was made
	case last.is(size):
		t.class = size
	case last.is(quality):
		t.class = quality
	}
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }

// wordEnd returns the end of the word, or else the one character, at a byte.
func wordEnd(text string, at int) int {
	r, width := utf8.DecodeRuneInString(text[at:])
	if !inWord(r) {
		return at + width
	}
	if r == 'x' && at+1 < len(text) && unicode.IsDigit(rune(text[at+1])) {
		return at + 1 // "2x400g"
	}
	for end := at + width; ; end += width {
		r, width = utf8.DecodeRuneInString(text[end:])
		if inWord(r) {
			continue
		}
		following, _ := utf8.DecodeRuneInString(text[end+width:])
		initial := end-at == 1 && (r == '.' || r == '&') && inWord(following)
		slashed := r == '/' && (strings.HasPrefix(text[at:], "and/or") || strings.HasPrefix(text[at:], "n/a"))
		if !initial && !slashed && (!strings.ContainsRune("-'’", r) || !unicode.IsLetter(following)) {
			return end
		}
	}
}

// foldCase lowers the letters whose two cases take the same bytes, so that offsets hold.
func foldCase(text string) string {
	folded := []byte(text)
	for i, r := range text {
		if low := unicode.ToLower(r); low != r && utf8.RuneLen(low) == utf8.RuneLen(r) {
			utf8.EncodeRune(folded[i:], low)
		}
	}
	return string(folded)
}
