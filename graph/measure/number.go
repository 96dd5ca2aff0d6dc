package measure

import (
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Number reads the number or range that opens the text, and returns what
// follows it. It knows "1 1/2", "1-1/2", "1½", "1,5", "1,000", "1/3rd", "two
// and a half", "2-3" and "2 to 3". The unit that follows settles "1.250": it is
// 1250 in "1.250 g", and 1.25 in "1.250 kg".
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
	// "10/15" is no fraction. The ends of a range lie nearer than those of "180/350", which are in two scales.
	if after, ok := cutSlash(rest); ok {
		if high, after, ok := numeral(after); ok && high > low && (high <= 1.5*low || high <= 2*low && high < 100) {
			return graph.Range{Min: low, Max: high}, after, true
		}
	}
	return exactly(low), rest, true
}

// slashedPair reads "3/4" as a range, for where a fraction makes no sense.
func slashedPair(text string) (value graph.Range, rest string, ok bool) {
	low, rest := digits(text)
	if len(low) != 1 {
		return value, text, false
	}
	rest, ok = cutSlash(rest)
	high, rest := digits(rest)
	value = graph.Range{Min: toFloat(low), Max: toFloat(high)}
	return value, rest, ok && len(high) <= 2 && value.Min > 1 && value.Max > value.Min
}

// mixed reads a number with what adds to it: "1 1/2", "twenty-five".
func mixed(text string) (value float64, rest string, ok bool) {
	value, rest, ok = simple(text)
	if !ok || value < 1 || value != math.Trunc(value) {
		return value, rest, ok
	}
	if isLetter(text[0]) {
		if sum, after, ok := hundreds(value, rest); ok {
			return sum, after, true
		}
	}
	after, joined := cues["and"].skip(rest)
	after = skipJoin(strings.TrimPrefix(after, "–"))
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

// hundreds reads on from the "two" of "two hundred and fifty".
func hundreds(count float64, text string) (value float64, rest string, ok bool) {
	if rest, ok = cues["hundred"].skip(skipJoin(text)); ok && count < 10 {
		count *= 100
	} else if rest = text; count != 100 {
		return 0, text, false
	}
	after, _ := cues["and"].skip(rest)
	// Only a number below a hundred may follow, which also ends the recursion.
	after = skipSpace(after)
	if word, end, ok := numberWords.read(after); ok && word.Min >= 1 && word.Min < 100 && !cues["hundred"].opens(skipJoin(end)) {
		more, end, _ := mixed(after)
		return count + more, end, true
	}
	return count, rest, true
}

func simple(text string) (value float64, rest string, ok bool) {
	if value, rest, ok = numeral(text); ok {
		return value, rest, true
	}
	word, rest, ok := numberWords.read(text)
	return word.Min, rest, ok
}

// openRange reads an amount at a place in the text, and also "10 and 15" after "between".
func openRange(text string, at int) (value graph.Range, rest string, ok bool) {
	// A full stop or comma straight after a word is no decimal point: "well.5 minutes".
	if text[at] == '.' && at > 0 && isLetter(text[at-1]) || text[at] == ',' && at > 0 && text[at-1] != ' ' {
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
