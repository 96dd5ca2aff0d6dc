package measure

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// maxDigits keeps every value finite and exact.
const maxDigits = 9

// numeral reads a whole number, decimal or fraction in digits.
func numeral(text string) (value float64, rest string, ok bool) {
	if value, rest, ok = raisedFraction(text); ok {
		return value, rest, true
	}
	whole, rest := digits(text)
	if len(whole) > maxDigits || whole == "" && !strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, ",") {
		return 0, text, false
	}
	whole, rest = thousands(whole, rest)
	if part, after := decimals(rest); part != "" {
		// "1.1/2" has a point for its space.
		if value, after, ok := fraction(part, after); ok && whole != "" && len(part) == 1 {
			return toFloat(whole) + value, after, true
		}
		return toFloat(whole + "." + part), after, true
	}
	if whole == "" {
		return 0, text, false
	}
	if value, after, ok := fraction(whole, rest); ok {
		return value, after, true
	}
	return toFloat(whole), rest, true
}

func decimals(text string) (part, rest string) {
	if point, size := utf8.DecodeRuneInString(text); strings.ContainsRune(".,·", point) {
		if part, rest = digits(text[size:]); len(part) <= maxDigits {
			return part, rest
		}
	}
	return "", text
}

// thousands joins a group of three digits to the number before it, unless they are its decimals or another number.
func thousands(whole, text string) (joined, rest string) {
	separator, size := utf8.DecodeRuneInString(text)
	group, rest := digits(text[size:])
	if len(group) != 3 || whole == "" || whole[0] == '0' || len(whole) > 3 {
		return whole, text
	}
	unit := rest
	if after, ok := cues["range"].skip(rest); ok { // "1.000-1.200 g"
		unit = strings.TrimLeft(skipSpace(after), "0123456789.,")
	}
	part, _ := decimals(rest)
	switch {
	case separator == ',' && !cues["large unit"].opens(unit),
		separator == '.' && (part != "" || cues["small unit"].opens(unit)),
		separator == '\'' || separator == '’',
		isSpace(separator) && group[0] == '0': // "1 750 ml bottle" is two numbers.
		return whole + group, rest
	}
	return whole, text
}

func cutSlash(text string) (rest string, ok bool) {
	rest = skipSpace(text)
	if slash, size := utf8.DecodeRuneInString(rest); strings.ContainsRune("/⁄∕", slash) {
		return skipSpace(rest[size:]), true
	}
	return text, false
}

func fraction(above, text string) (value float64, rest string, ok bool) {
	rest, ok = cutSlash(text)
	below, rest := digits(rest)
	if !ok || len(below) > 2 || toFloat(below) == 0 {
		return 0, text, false
	}
	if after, ok := cues["ordinal"].skip(rest); ok {
		rest = after
	}
	n, d := toFloat(above), toFloat(below)
	if n < d {
		return n / d, rest, isUsualFraction(int(n), int(d))
	}
	// "11/2" is "1 1/2" that lost its space; "180/4" is no fraction at all.
	if last := math.Mod(n, 10); len(above) == 2 && d <= 4 && last > 0 && last < d {
		return math.Trunc(n/10) + last/d, rest, true
	}
	return 0, text, false
}

// isUsualFraction tells "5/8" from "6/8" and "10/15", which are ranges.
func isUsualFraction(above, below int) bool {
	if 2*above < below || below <= 4 {
		return true
	}
	reducible := slices.ContainsFunc([]int{2, 3, 5}, func(factor int) bool { return above%factor == 0 && below%factor == 0 })
	return !reducible && slices.Contains([]int{5, 6, 8, 10, 16, 32}, below)
}

// raisedFraction reads "¹⁄₂".
func raisedFraction(text string) (value float64, rest string, ok bool) {
	if text == "" || text[0] < utf8.RuneSelf {
		return 0, text, false
	}
	digit := func(text, forms string) (value int, rest string) {
		r, size := utf8.DecodeRuneInString(text)
		return slices.Index([]rune(forms), r) + 1, text[size:]
	}
	above, rest := digit(text, "¹²³⁴⁵⁶⁷⁸⁹")
	rest, ok = cutSlash(rest)
	below, rest := digit(rest, "₁₂₃₄₅₆₇₈₉")
	if !ok || above == 0 || below <= above {
		return 0, text, false
	}
	return float64(above) / float64(below), rest, true
}

func digits(text string) (run, rest string) {
	n := 0
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return text[:n], text[n:]
}

func toFloat(digits string) float64 {
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil {
		return 0
	}
	return value
}
