// Package morph finds the words of Japanese text and their parts of speech, by
// the pointwise classifiers of Neubig, Nakata and Mori (2011).
package morph

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Script is the type of a character.
type Script uint8

// The six types of Maeta et al. (2015), and the edge of the text.
const (
	NoScript Script = iota
	Hiragana
	Katakana
	Kanji
	Digit
	Latin
	Sign
)

// ScriptOf returns the type of a character in either width.
func ScriptOf(r rune) Script {
	switch {
	case 'ぁ' <= r && r <= 'ゖ':
		return Hiragana
	case 'ァ' <= r && r <= 'ヺ', r == 'ー', 'ｦ' <= r && r <= 'ﾟ':
		return Katakana
	case '一' <= r && r <= '鿿', r == '々':
		return Kanji
	case unicode.IsDigit(r):
		return Digit
	case unicode.IsLetter(r):
		return Latin
	}
	return Sign
}

// IsJapanese reports whether a text has any kana or kanji.
func IsJapanese(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return ScriptOf(r) <= Kanji })
}

// Plain maps a character to its usual width, and all tildes to one.
func Plain(r rune) rune {
	if r == '〜' {
		return '~'
	}
	if r == '\u3000' || r >= '\uff00' {
		if folded := width.LookupRune(r).Folded(); folded != 0 {
			return folded
		}
	}
	return r
}

// abstract is a character as features see it.
func abstract(r rune) rune {
	switch r = Plain(r); {
	case '0' <= r && r <= '9':
		return '0'
	case '①' <= r && r <= '⑳', '❶' <= r && r <= '➓':
		return '①'
	case 'A' <= r && r <= 'Z':
		return unicode.ToLower(r)
	}
	return r
}

// Fold returns a key that the spellings of a word share, as far as they differ
// in width, in case, in their numbers, or between the two kana.
func Fold(word string) string {
	var last rune
	return strings.Map(func(r rune) rune {
		if r = abstract(r); 'ァ' <= r && r <= 'ヶ' {
			r -= 'ァ' - 'ぁ'
		}
		if r == '0' && last == '0' {
			return -1
		}
		last = r
		return r
	}, word)
}
