package measure

import (
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

type scale int

const (
	unknown scale = iota
	celsius
	fahrenheit
)

// hottest is a pizza oven in Fahrenheit.
const hottest = 1000

// mark is what follows a number to make it a temperature.
type mark struct {
	degrees bool
	scale   scale
}

func readMark(text string) (m mark, rest string) {
	if rest, m.degrees = cues["degree"].skip(skipJoin(text)); !m.degrees {
		rest = text
	}
	if after, ok := cues["celsius"].skip(rest); ok {
		return mark{m.degrees || strings.HasSuffix(text[:len(text)-len(after)], "℃"), celsius}, after
	}
	if after, ok := cues["fahrenheit"].skip(rest); ok {
		return mark{true, fahrenheit}, after
	}
	if after, ok := strings.CutPrefix(text, "of"); ok && leadingWord(after) == "" { // "350oF", but not "2 of them"
		return mark{true, fahrenheit}, after
	}
	return m, rest
}

// contextBytes bounds how far cues are looked for, and so the work on a long text.
const contextBytes = 80

// inferScale decides what "350 degrees" and "bake at 180" mean. It returns
// unknown for what is no temperature, such as "rotate the pan 180 degrees".
func inferScale(value graph.Range, m mark, before, after string) scale {
	before, after = before[max(0, len(before)-contextBytes):], after[:min(len(after), contextBytes)]
	if m.degrees && isAngle(value, before, after) || !m.degrees && !isOvenSetting(value, before, after) {
		return unknown
	}
	// European ovens are set in tens, and no American one bakes as low as this.
	inTens := math.Mod(value.Min, 10) == 0 && value.Min >= 140 && value.Max <= 240
	if !inTens || cues["thermometer"].occursIn(before) || cues["thermometer"].occursIn(after) {
		return fahrenheit
	}
	if value.Min >= 170 || cues["oven"].occursIn(before) || cues["oven"].opens(after) {
		return celsius
	}
	return fahrenheit
}

func isAngle(value graph.Range, before, after string) bool {
	if cues["angle"].opens(after) {
		return true
	}
	clause := before[strings.LastIndexAny(before, ".;,")+1:]
	setsOven := cues["heating"].occursIn(clause) && cues["setting"].closes(clause)
	return math.Mod(value.Min, 45) == 0 && value.Max <= 180 && cues["turning"].occursIn(clause) && !setsOven
}

func isOvenSetting(value graph.Range, before, after string) bool {
	if value.Min < 100 || value.Max > 550 || math.Mod(value.Min, 5) != 0 {
		return false
	}
	if leadingWord(skipSpace(after)) == "oven" {
		return true
	}
	ends := leadingWord(skipJoin(after)) == "" || cues["after setting"].opens(after)
	return ends && cues["setting"].closes(before) && cues["oven"].occursIn(before)
}
