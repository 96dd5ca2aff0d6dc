package keyword

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kljensen/snowball/english"

	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Word is a word of a text, or a whole run of Japanese.
type Word struct {
	Text       string // folded, without apostrophes
	Start, End int    // in code points
	// Before is the punctuation between it and the word before, without spaces.
	Before string
	// Joined says that no space lies between the two, as in "no-bake".
	Joined bool
	// Minus says that a minus sign begins it, as in "chicken -mushrooms".
	Minus bool
}

// Stem returns what the word's inflections have in common.
func (w Word) Stem() string { return Stem(w.Text) }

// AfterBreak reports whether punctuation parts the word from the one before.
func (w Word) AfterBreak() bool {
	return strings.ContainsAny(w.Before, ",;:()[]/|.!?+、。・（）／") || !w.Joined && strings.ContainsAny(w.Before, "-–—")
}

// IsJapanese reports whether a word is in kana or kanji.
func IsJapanese(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return isJapanese(r)
}

func isJapanese(r rune) bool {
	return r > 0x3000 && (r == 'ー' || r == 'ｰ' || r == 'ﾞ' || r == 'ﾟ' || unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han))
}

func isApostrophe(r rune) bool { return r == '\'' || r == '’' || r == '`' || r == '´' }

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) }

// Words splits a text. An ampersand is the word "and".
func Words(text string) []Word {
	var words []Word
	source := []rune(text)
	next := Word{Joined: true}
	for at := 0; at < len(source); {
		end := at + 1
		switch r := source[at]; {
		case r == '&':
			next.Text = "and"
		case inWord(r):
			for end < len(source) && continues(source, at, end) {
				end++
			}
			next.Text = fold(source[at:end])
		case unicode.IsSpace(r):
			next.Joined = false
		default:
			next.Before += string(r)
		}
		if next.Text != "" {
			next.Start, next.End, next.Minus = at, end, at > 1 && source[at-1] == '-' && unicode.IsSpace(source[at-2])
			words, next = append(words, next), Word{Joined: true}
		}
		at = end
	}
	return words
}

func continues(source []rune, start, at int) bool {
	if isApostrophe(source[at]) {
		return at+1 < len(source) && unicode.IsLetter(source[at+1])
	}
	return unicode.IsMark(source[at]) || inWord(source[at]) && isJapanese(source[at]) == isJapanese(source[start])
}

func fold(word []rune) string {
	text := string(word)
	if slices.ContainsFunc(word, isApostrophe) {
		text = string(slices.DeleteFunc(slices.Clone(word), isApostrophe))
	}
	if len(text) == len(word) {
		return strings.ToLower(text)
	}
	return kinds.Fold(text)
}

var stems memo[string, string]

// Stem returns what a folded word's inflections have in common. Japanese is spelt in hiragana.
func Stem(word string) string {
	if IsJapanese(word) {
		return strings.Map(func(r rune) rune {
			if 'ァ' <= r && r <= 'ヶ' {
				return r - 'ァ' + 'ぁ'
			}
			return r
		}, word)
	}
	return stems.get(word, func() string { return english.Stem(word, true) })
}

// Grams returns what the index must have for a word to be in a text: its stem or,
// as Japanese has no spaces, each pair of its characters.
func Grams(word string) []string {
	stem := Stem(word)
	letters := []rune(stem)
	if !IsJapanese(word) || len(letters) < 2 {
		return []string{stem}
	}
	grams := make([]string, len(letters)-1)
	for i := range grams {
		grams[i] = string(letters[i : i+2])
	}
	return grams
}

// Texts returns the words as one phrase.
func Texts(words []Word) string {
	var phrase strings.Builder
	for i, w := range words {
		if i > 0 && (!IsJapanese(w.Text) || !w.Joined) {
			phrase.WriteByte(' ')
		}
		phrase.WriteString(w.Text)
	}
	return phrase.String()
}
