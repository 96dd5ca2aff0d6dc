package measure

import (
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

const (
	minute = 60
	hour   = 60 * minute
)

// Duration returns the seconds of the first duration in a phrase, such as "10
// to 15 minutes", "1 hr and 15 mins", "half an hour" or "overnight".
func Duration(text string) (graph.Range, bool) { return first(Durations(text)) }

// Durations finds every duration in a text, in seconds. Two that bound one
// wait, as in "4 hours or overnight", are one range.
func Durations(text string) []Found {
	if isJapanese(text) {
		return japaneseDurations(text)
	}
	return findAll(text, readDuration)
}

func readDuration(text string, at int) (graph.Range, string, bool) {
	value, rest, ok := compoundTime(text, at)
	if !ok {
		return value, rest, false
	}
	after, ok := cues["span"].skip(strings.TrimPrefix(rest, ","))
	if !ok && cues["between"].closes(text[:at]) {
		after, ok = cues["and"].skip(rest)
	}
	if after = skipSpace(after); ok && after != "" {
		if high, after, ok := compoundTime(text, len(text)-len(after)); ok && high.Max > value.Max {
			value.Max, rest = high.Max, after
		}
	}
	return graph.Range{Min: math.Round(value.Min), Max: math.Round(value.Max)}, rest, true
}

// compoundTime reads amounts in falling units: "1 hour and 30 minutes".
func compoundTime(text string, at int) (graph.Range, string, bool) {
	if value, rest, ok := timePhrases.read(text[at:]); ok {
		return value, rest, true
	}
	if value, rest, ok := clockTime(text[at:]); ok {
		return value, rest, true
	}
	value, unit, rest, ok := timeInOneUnit(text, at, false)
	for ok {
		after, _ := cues["and"].skip(strings.TrimLeft(rest, ".,"))
		if after = skipSpace(after); after == "" || unit > minute && strings.HasPrefix(rest, ".") && !isDigit(after[0]) {
			break
		}
		part, smaller, after, found := timeInOneUnit(text, len(text)-len(after), true)
		if !found || smaller >= unit || part.Max >= unit || unit == minute && strings.HasPrefix(rest, ".") {
			break
		}
		value, unit, rest = graph.Range{Min: value.Min + part.Min, Max: value.Max + part.Max}, smaller, after
	}
	if extra, after, found := bareMinutes(rest); ok && unit == hour && found {
		return graph.Range{Min: value.Min + extra, Max: value.Max + extra}, after, true
	}
	return value, rest, ok
}

// timeInOneUnit reads a count and its unit. It goes on from a larger unit, or stands first.
func timeInOneUnit(text string, at int, goesOn bool) (value graph.Range, unit float64, rest string, ok bool) {
	count, rest, numbered := slashedMinutes(text[at:])
	if !numbered {
		count, rest, numbered = openRange(text, at)
	}
	if !numbered {
		if count, rest, ok = vagueAmounts.read(text[at:]); !ok {
			return value, 0, rest, false
		}
	}
	rest = skipFillers(rest, numbered && count.Max >= 1)
	size, rest, ok := timeUnits.read(skipJoin(rest))
	if !ok && isDigit(text[at]) {
		size, rest, ok = timeSigns.read(rest)
		ok = ok && !strings.HasPrefix(rest, "-") && !strings.HasPrefix(rest, "'") && (goesOn || opensSeconds(rest) || cues["lasting"].closes(text[:at]) && endsPhrase(rest))
	}
	if !ok || cues["age"].opens(rest) {
		return value, 0, rest, false
	}
	count, end := timeTail(count, rest)
	// "A second bowl" is no time.
	if !numbered && size.Min == 1 && count.Max == 1 && leadingWord(skipSpace(end)) != "" {
		return value, 0, rest, false
	}
	return graph.Range{Min: count.Min * size.Min, Max: count.Max * size.Min}, size.Min, end, true
}

// opensSeconds finds the "30s" of "2m 30s".
func opensSeconds(text string) bool {
	count, rest := digits(skipSpace(text))
	return count != "" && leadingWord(rest) == "s"
}

// skipFillers steps over the "more" of "5 more minutes" and the "of an" of "a
// quarter of an hour". After a whole number an article tells a rate: "2 a day".
func skipFillers(text string, whole bool) string {
	for {
		rest, ok := cues["filler"].skip(strings.TrimPrefix(text, "-"))
		if !ok || whole && vagueAmounts.opens(text) {
			return text
		}
		text = rest
	}
}

// timeTail reads what follows the unit in "an hour and a half" and "a minute or two".
func timeTail(count graph.Range, text string) (graph.Range, string) {
	after, adds := cues["and"].skip(text)
	if !adds {
		var ranges bool
		if after, ranges = cues["range"].skip(text); !ranges {
			return count, text
		}
	}
	after = skipSpace(after)
	n, end, ok := mixed(after)
	switch {
	case !ok || timeUnits.opens(skipJoin(skipFillers(end, false))):
	case adds && n < 1 && leadingWord(after) == "a":
		return graph.Range{Min: count.Min + n, Max: count.Max + n}, end
	case !adds && n == count.Max+1:
		return graph.Range{Min: count.Min, Max: n}, end
	}
	return count, text
}
