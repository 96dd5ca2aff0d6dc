package sentence

import (
	"math"
	"strconv"

	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func limits(node pattern.Node) []string {
	var words []string
	add := func(lead string, bound *float64, say func(float64) string) {
		if bound != nil {
			words = append(words, lead, say(*bound))
		}
	}
	if b := node.Seconds; b != nil {
		if b.AtLeast != nil && b.AtMost != nil && *b.AtLeast == *b.AtMost {
			add("for", b.AtLeast, duration)
		} else {
			add("for at least", b.AtLeast, duration)
			add("for at most", b.AtMost, duration)
		}
		add("for over", b.Above, duration)
		add("for under", b.Below, duration)
		if *b == (pattern.Bounds{}) {
			add("for at least", new(float64), duration)
		}
	}
	if b := node.Celsius; b != nil {
		if setting, ok := ovenSetting(b); ok {
			words = append(words, "at", setting)
		} else {
			add("at least", b.AtLeast, temperature)
			add("at most", b.AtMost, temperature)
		}
		add("above", b.Above, temperature)
		add("below", b.Below, temperature)
		if *b == (pattern.Bounds{}) {
			add("above", new(absoluteZero), temperature)
		}
	}
	return words
}

// ovenSetting returns the "350 F" whose slack makes the bounds, if there is one.
func ovenSetting(b *pattern.Bounds) (string, bool) {
	if b.AtLeast == nil || b.AtMost == nil {
		return "", false
	}
	middle := (*b.AtLeast + *b.AtMost) / 2
	for _, text := range []string{number(math.Round(middle)) + " C", number(math.Round(middle*9/5+32)) + " F"} {
		if read, ok := measure.Temperature(text); ok && read.Min-ovenSlack == *b.AtLeast && read.Min+ovenSlack == *b.AtMost {
			return text, true
		}
	}
	return "", false
}

const absoluteZero = -273.15

func duration(seconds float64) string {
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"hour", 3600}, {"minute", 60}} {
		if count := seconds / unit.seconds; count >= 1 && count == math.Trunc(count) {
			text := number(count) + " " + unit.name
			if count > 1 {
				text += "s"
			}
			if read, ok := measure.Duration(text); ok && read.Min == seconds {
				return text
			}
		}
	}
	return number(seconds) + " seconds"
}

// temperature prefers the scale in which the number is whole.
func temperature(celsius float64) string {
	if celsius != math.Trunc(celsius) {
		text := number(math.Round(celsius*9/5+32)) + " F"
		if read, ok := measure.Temperature(text); ok && read.Min == celsius {
			return text
		}
	}
	return number(celsius) + " C"
}

func number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
