package measure

import (
	"math"
	"strings"
	"unicode/utf8"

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
		rest, more = cues["fan"].skip(strings.TrimLeft(rest, " \u00A0\u202F/(),|"))
	}
	if rest == "" {
		return graph.Range{}, rest, false
	}
	return figure(text, len(text)-len(rest))
}

// figure reads a gas mark or a number of degrees.
func figure(text string, at int) (graph.Range, string, bool) {
	if _, after, ok := cues["gas"].read(text[at:]); ok {
		mark, rest, _ := amount(skipSpace(after))
		if pair, after, ok := slashedPair(skipSpace(after)); ok {
			mark, rest = pair, after
		}
		value := graph.Range{Min: gasMarks[mark.Min], Max: gasMarks[mark.Max]}
		return value, rest, value.Min > 0 && value.Max > 0 && !timeUnits.opens(rest)
	}
	// Only hundreds are spelled out.
	if !isDigit(text[at]) && !cues["hundred"].opens(text[nextWord(text, at):]) {
		return graph.Range{}, "", false
	}
	value, rest, ok := openRange(text, at)
	if !ok {
		return value, rest, false
	}
	mark, rest := readMark(rest)
	belowZero := isBelowZero(text[:at]) && value.Max <= 40
	value, mark, rest = secondFigure(value, mark, rest, cues["between"].closes(text[:at]), belowZero)
	if mark.scale == unknown {
		mark.scale = inferScale(value, mark, text[:at], rest)
	}
	// Without a degree sign, "2 c" is cups.
	if mark.scale == unknown || value.Max > hottest || !mark.degrees && value.Min < 30 {
		return value, rest, false
	}
	if belowZero {
		value = graph.Range{Min: -value.Max, Max: -value.Min}
	}
	if mark.scale == fahrenheit {
		value = graph.Range{Min: toCelsius(value.Min), Max: toCelsius(value.Max)}
	}
	return value, rest, true
}

func toCelsius(fahrenheit float64) float64 { return (fahrenheit - 32) / 1.8 }

// isBelowZero reports whether a text ends in a minus sign, and not in a hyphen or a dash.
func isBelowZero(before string) bool {
	if cues["below zero"].closes(before) {
		return true
	}
	sign, size := utf8.DecodeLastRuneInString(before)
	last, _ := utf8.DecodeLastRuneInString(before[:len(before)-size])
	return cues["below zero"].opens(string(sign)) && (size == len(before) || isSpace(last) || last == '(')
}

// secondFigure reads the rest of "350°F to 375°F", and of "180/160°C fan", whose first figure has no scale of its own.
func secondFigure(value graph.Range, first mark, text string, between, belowZero bool) (graph.Range, mark, string) {
	after, slashed := cutSlash(text)
	joined := slashed
	if !joined {
		after, joined = cues["range"].skip(text)
	}
	if !joined && between {
		after, joined = cues["and"].skip(text)
	}
	if belowZero {
		after, _ = cues["below zero"].skip(after)
	}
	n, after, ok := numeral(skipSpace(after))
	second, after := readMark(after)
	switch {
	case !joined || !ok || second == (mark{}) || first.scale != unknown && (second.scale != first.scale || slashed):
	case slashed && second.scale == fahrenheit && math.Abs(toCelsius(n)-value.Max) <= restatedWithin/2:
		return value, mark{true, celsius}, after
	case slashed && second.scale == celsius && math.Abs(toCelsius(value.Max)-n) <= restatedWithin/2:
		return value, mark{true, fahrenheit}, after
	case slashed && n < value.Max && value.Max-n <= restatedWithin:
		return value, second, after
	case belowZero && n <= 40, n > value.Max && first != (mark{}) && (!slashed || n <= 1.5*value.Max):
		return graph.Range{Min: min(value.Min, n), Max: max(value.Max, n)}, second, after
	}
	return value, first, text
}
