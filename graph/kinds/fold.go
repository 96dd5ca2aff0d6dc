package kinds

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// Fold returns text in lower case, in its usual width and without accents, with each run of
// hyphens and white space as a single space.
func Fold(text string) string {
	text = strings.ToLower(text)
	if strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && !isPlainJapanese(r) }) {
		text = norm.NFC.String(strings.Map(dropAccent, norm.NFD.String(width.Fold.String(text))))
	}
	return strings.Join(strings.FieldsFunc(text, isGap), " ")
}

// dropAccent spares the marks of other scripts, where they make another letter.
func dropAccent(r rune) rune {
	const softHyphen = '\u00ad'
	if '\u0300' <= r && r <= '\u036f' || r == softHyphen {
		return -1
	}
	return r
}

func isGap(r rune) bool {
	return r == '-' || unicode.IsSpace(r) || r >= utf8.RuneSelf && !isPlainJapanese(r) && unicode.Is(unicode.Dash, r)
}

var spelledOut = strings.NewReplacer("'", "", "’", "", "&", " and ", "œ", "oe", "(r)", "", "(tm)", "", "(s)", "")

// split returns the folded words of a phrase, without punctuation or articles.
// What stands in brackets is left out, unless there is nothing else.
func split(text string) []string {
	if text = Fold(text); strings.ContainsAny(text, "'’&œ(") {
		text = spelledOut.Replace(text)
	}
	words := wordsOf(outsideBrackets(text))
	if len(words) == 0 {
		words = wordsOf(text)
	}
	return without(words, func(word string) bool { return english().articles[word] })
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(norm.NFC.String(text), func(r rune) bool {
		return !isPlainJapanese(r) && !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r)
	})
}

func outsideBrackets(text string) string {
	if !strings.Contains(text, "(") {
		return text
	}
	depth := 0
	return strings.Map(func(r rune) rune {
		switch {
		case r == '(':
			depth++
		case r == ')' && depth > 0:
			depth--
		case depth == 0:
			return r
		}
		return ' '
	}, text)
}

// without drops some words, unless that would leave none.
func without(words []string, drop func(string) bool) []string {
	kept := make([]string, 0, len(words))
	for _, word := range words {
		if !drop(word) {
			kept = append(kept, word)
		}
	}
	if len(kept) == 0 {
		return words
	}
	return kept
}

// key ignores spaces, so that "bread crumb" is "breadcrumb", and which kana a word is written in.
func key(words []string) string { return hiragana(strings.Join(words, "")) }

func phrase(words []string) string { return strings.Join(words, " ") }
