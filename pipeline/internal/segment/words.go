package segment

import (
	"strings"
	"unicode"
)

// text is one step, by code point.
type text []rune

// at returns the code point at i; white space surrounds the text.
func (t text) at(i int) rune {
	if i < 0 || i >= len(t) {
		return ' '
	}
	return t[i]
}

func (t text) skipSpace(i int) int {
	for i < len(t) && IsSpace(t[i]) {
		i++
	}
	return i
}

// IsSpace reports whether r separates words. It counts the ASCII separators
// U+001C to U+001F, which other tools read as line ends.
func IsSpace(r rune) bool { return unicode.IsSpace(r) || 0x1c <= r && r <= 0x1f }

func inWord(r rune) bool {
	const degreeSigns, softHyphen = "°℃℉˚", '\u00ad'
	if r < 0x80 {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || '0' <= r && r <= '9'
	}
	return unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r) ||
		r == softHyphen || strings.ContainsRune(degreeSigns, r)
}

// wordEnd returns the end of the token that starts at start. Within quotation
// marks, a quote after a number closes them and does not mean inches.
func (t text) wordEnd(start int, quoted bool) int {
	if !inWord(t[start]) && !t.opensDecimal(start) {
		return t.symbolEnd(start)
	}
	end := max(t.dotted(start), start+1)
	for end < len(t) && (inWord(t[end]) || t.joins(end, quoted)) {
		end++
	}
	if t.ownsStop(start, end) {
		end++
	}
	return end
}

func (t text) opensDecimal(i int) bool {
	before := t.at(i - 1)
	return t[i] == '.' && unicode.IsDigit(t.at(i+1)) && (IsSpace(before) || before == '(')
}

// joins reports whether the punctuation mark at i belongs to the word before it.
func (t text) joins(i int, quoted bool) bool {
	before, after := t[i-1], t.at(i+1)
	switch t[i] {
	case '-', '‐', '‑':
		return inWord(after)
	case '\'', '’':
		return unicode.IsLetter(after)
	case '.', ',', ':', '/', '⁄', '–', '×':
		return unicode.IsNumber(before) && unicode.IsNumber(after)
	case '%':
		return unicode.IsNumber(before)
	case '"', '”', '″':
		return unicode.IsNumber(before) && !quoted
	}
	return false
}

// symbolEnd keeps a run of one mark, such as "..." or "--", together.
func (t text) symbolEnd(start int) int {
	end := start + 1
	for strings.ContainsRune(".-!?*_=", t[start]) && t.at(end) == t[start] {
		end++
	}
	return end
}
