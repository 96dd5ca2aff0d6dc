package measure

import (
	"math"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// maxDigits keeps every value finite and exact.
const maxDigits = 9

// Number reads the number or range that opens the text, and returns what
// follows it. It knows "1 1/2", "1-1/2", "1½", "1,5", "1,000", "two and a
// half", "2-3" and "2 to 3".
func Number(text string) (value graph.Range, rest string, ok bool) {
	value, rest, ok = amount(skipSpace(lower(text)))
	if !ok {
		return graph.Range{}, text, false
	}
	return value, text[len(text)-len(rest):], true
}

// amount reads a number or a rising range.
func amount(text string) (value graph.Range, rest string, ok bool) {
	low, rest, ok := mixed(text)
	if !ok {
		return value, text, false
	}
	if after, ok := cues["range"].skip(rest); ok {
		if high, after, ok := mixed(skipSpace(after)); ok && high > low {
			return graph.Range{Min: low, Max: high}, after, true
		}
	}
	return exactly(low), rest, true
}

// mixed reads a number with what adds to it: "1 1/2", "twenty-five".
func mixed(text string) (value float64, rest string, ok bool) {
	value, rest, ok = simple(text)
	if !ok || value < 1 || value != math.Trunc(value) {
		return value, rest, ok
	}
	after, joined := cues["and"].skip(rest)
	after = skipJoin(after)
	part, end, ok := simple(after)
	if !ok {
		return value, rest, true
	}
	inWords := isLetter(after[0])
	// "Three 1/4-inch slices" and "2 half loaves" are two numbers each.
	adjacent := !inWords && !isLetter(text[0]) && !strings.ContainsAny(after[:len(after)-len(end)], ".,")
	isFraction := 0 < part && part < 1 && (joined || adjacent)
	isUnits := inWords && isLetter(text[0]) && !joined && value >= 20 && part >= 1 && part < 10
	if isFraction || isUnits {
		return value + part, end, true
	}
	return value, rest, true
}

func simple(text string) (value float64, rest string, ok bool) {
	if value, rest, ok = numeral(text); ok {
		return value, rest, true
	}
	word, rest, ok := numberWords.read(text)
	return word.Min, rest, ok
}

// numeral reads a whole number, decimal or fraction in digits.
func numeral(text string) (value float64, rest string, ok bool) {
	whole, rest := digits(text)
	if len(whole) > maxDigits || whole == "" && !strings.HasPrefix(rest, ".") {
		return 0, text, false
	}
	if rest != "" && (rest[0] == '.' || rest[0] == ',') {
		switch part, after := digits(rest[1:]); {
		case part == "" || len(part) > maxDigits:
		case rest[0] == ',' && len(part) == 3 && whole != "0":
			return toFloat(whole + part), after, true
		default:
			return toFloat(whole + "." + part), after, true
		}
	}
	if whole == "" {
		return 0, text, false
	}
	if value, after, ok := fraction(whole, rest); ok {
		return value, after, true
	}
	return toFloat(whole), rest, true
}

func fraction(above, text string) (value float64, rest string, ok bool) {
	if rest, ok = strings.CutPrefix(text, "/"); !ok {
		rest, ok = strings.CutPrefix(text, "⁄")
	}
	below, rest := digits(rest)
	if !ok || len(below) > 2 || toFloat(below) == 0 {
		return 0, text, false
	}
	n, d := toFloat(above), toFloat(below)
	if n < d {
		return n / d, rest, true
	}
	// "11/2" is "1 1/2" that lost its space; "180/4" is no fraction at all.
	if last := math.Mod(n, 10); len(above) == 2 && d <= 4 && last > 0 && last < d {
		return math.Trunc(n/10) + last/d, rest, true
	}
	return 0, text, false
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

// openRange reads an amount at a place in the text, and also "10 and 15" after "between".
func openRange(text string, at int) (value graph.Range, rest string, ok bool) {
	// A full stop straight after a word ends a sentence: "well.5 minutes".
	if text[at] == '.' && at > 0 && isLetter(text[at-1]) {
		return value, "", false
	}
	if value, rest, ok = amount(text[at:]); !ok {
		return value, rest, false
	}
	if after, ok := cues["and"].skip(rest); ok && cues["between"].closes(text[:at]) {
		if high, after, ok := mixed(skipSpace(after)); ok && high > value.Max {
			return graph.Range{Min: value.Min, Max: high}, after, true
		}
	}
	return value, rest, true
}
