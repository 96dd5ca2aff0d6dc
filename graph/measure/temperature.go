package measure

import (
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Temperature returns the degrees Celsius, to one decimal place, of the first
// temperature in a phrase, such as "350°F", "180C", "gas mark 6" or "a moderate oven".
func Temperature(text string) (graph.Range, bool) { return first(Temperatures(text)) }

// Temperatures finds every temperature in a text, in degrees Celsius. One that
// is restated, as in "200C/180C fan/gas 6", is found once, with its first figure.
func Temperatures(text string) []Found {
	if isJapanese(text) {
		return japaneseTemperatures(text)
	}
	return findAll(text, readTemperature)
}

func readTemperature(text string, at int) (graph.Range, string, bool) {
	value, rest, named := namedOvens.read(text[at:])
	if named && cues["definite"].closes(text[:at]) {
		return value, rest, false // "The hot oven" is the one that was set earlier.
	}
	if !named {
		var ok bool
		if value, rest, ok = figure(text, at); !ok {
			return value, rest, false
		}
	}
	for {
		again, after, ok := restatement(text, rest)
		if !ok || !named && math.Abs(again.Min-value.Min) > restatedWithin {
			break
		}
		if named {
			value, named = again, false
		}
		rest = after
	}
	if stated := text[at : len(text)-len(rest)]; strings.Count(stated, "(") > strings.Count(stated, ")") {
		rest = strings.TrimPrefix(rest, ")")
	}
	return graph.Range{Min: math.Round(value.Min*10) / 10, Max: math.Round(value.Max*10) / 10}, rest, true
}

// restatedWithin allows for a fan oven's 20 degrees and for rounding.
const restatedWithin = 30

func restatement(text, rest string) (graph.Range, string, bool) {
	for more := true; more; {
		rest, more = cues["fan"].skip(strings.TrimLeft(rest, " /(),|"))
	}
	if rest == "" {
		return graph.Range{}, rest, false
	}
	return figure(text, len(text)-len(rest))
}

// figure reads a gas mark or a number of degrees.
func figure(text string, at int) (graph.Range, string, bool) {
	if _, rest, ok := cues["gas"].read(text[at:]); ok {
		mark, rest, _ := amount(skipSpace(rest))
		value := graph.Range{Min: gasMarks[mark.Min], Max: gasMarks[mark.Max]}
		return value, rest, value.Min > 0 && value.Max > 0 && !timeUnits.opens(rest)
	}
	if !isDigit(text[at]) {
		return graph.Range{}, "", false
	}
	value, rest, ok := openRange(text, at)
	if !ok {
		return value, rest, false
	}
	mark, rest := readMark(rest)
	value, mark, rest = upperEnd(value, mark, rest)
	if mark.scale == unknown {
		mark.scale = inferScale(value, mark, text[:at], rest)
	}
	// Without a degree sign, "2 c" is cups.
	if mark.scale == unknown || value.Max > hottest || !mark.degrees && value.Min < 30 {
		return value, rest, false
	}
	if before := text[:at]; before == "-" || strings.HasSuffix(before, " -") && value.Max <= 40 {
		value = graph.Range{Min: -value.Max, Max: -value.Min}
	}
	if mark.scale == fahrenheit {
		value = graph.Range{Min: (value.Min - 32) / 1.8, Max: (value.Max - 32) / 1.8}
	}
	return value, rest, true
}

// upperEnd reads the second half of "350°F to 375°F".
func upperEnd(value graph.Range, low mark, text string) (graph.Range, mark, string) {
	after, ok := cues["range"].skip(text)
	if !ok || low == (mark{}) {
		return value, low, text
	}
	n, after, ok := numeral(skipSpace(after))
	high, after := readMark(after)
	if !ok || n <= value.Max || high == (mark{}) || low.scale != unknown && high.scale != low.scale {
		return value, low, text
	}
	return graph.Range{Min: value.Min, Max: n}, high, after
}
