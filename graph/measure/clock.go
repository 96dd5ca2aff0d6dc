package measure

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// clockTime reads a time as a timer shows it: "1:30 hours", "2:30-3:00 min", "1:30:00".
// With two figures and no unit it may be the time of day, and is not read.
func clockTime(text string) (value graph.Range, rest string, ok bool) {
	low, figures, rest := clock(text)
	if figures == 0 {
		return value, text, false
	}
	value = exactly(low)
	if after, ok := cues["range"].skip(rest); ok {
		if high, n, after := clock(skipSpace(after)); n > 0 && high > low {
			value.Max, figures, rest = high, max(figures, n), after
		}
	}
	unit, after, named := timeUnits.read(skipJoin(rest))
	switch {
	case figures == 3 && !named:
		unit, after = exactly(hour), rest
	case figures == 3:
		unit = exactly(hour)
	case figures == 1 || unit.Min != hour && unit.Min != minute, text[len(text)-len(rest)-3] == '.' && unit.Min != hour:
		return value, text, false
	}
	return graph.Range{Min: value.Min * unit.Min, Max: value.Max * unit.Min}, after, true
}

// clock reads up to three figures, in the unit of the first.
func clock(text string) (value float64, figures int, rest string) {
	first, rest := digits(text)
	if first == "" || len(first) > 2 {
		return 0, 0, text
	}
	value, figures = toFloat(first), 1
	for size := 1.0 / 60; figures < 3 && rest != ""; size /= 60 {
		next, after := digits(rest[1:])
		// Nobody means 78 minutes by "1.30 hours".
		quarter := rest[0] == '.' && figures == 1 && (next == "15" || next == "30" || next == "45")
		if rest[0] != ':' && !quarter || len(next) != 2 || next[0] > '5' {
			break
		}
		value, figures, rest = value+toFloat(next)*size, figures+1, after
	}
	return value, figures, rest
}

// bareMinutes reads the "30" of "1h30" and "1 hr 30, until soft".
func bareMinutes(text string) (seconds float64, rest string, ok bool) {
	minutes, rest := digits(skipSpace(text))
	if len(minutes) != 2 || minutes[0] > '5' {
		return 0, text, false
	}
	if isDigit(text[0]) {
		return toFloat(minutes) * minute, rest, true
	}
	_, _, counts := numeral(strings.TrimLeft(rest, " ./-"))
	return toFloat(minutes) * minute, rest, endsPhrase(rest) && !counts
}

// endsPhrase reports whether no noun follows, which a number before it might count.
func endsPhrase(text string) bool {
	text = skipSpace(text)
	return text == "" || strings.ContainsAny(text[:1], ".,;)") || cues["after setting"].opens(text) || cues["setting"].opens(text)
}

// slashedMinutes reads "3/4 minutes" as a range: three quarters would be of a minute.
func slashedMinutes(text string) (count graph.Range, rest string, ok bool) {
	if count, rest, ok = slashedPair(text); !ok {
		return count, text, false
	}
	word := leadingWord(skipSpace(rest))
	unit, _, _ := timeUnits.read(word)
	return count, rest, unit.Min == minute && word != "minute"
}
