package profile

import (
	"fmt"
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Words says a feature as a cook might, or returns "" for one that has no words.
func (f Feature) Words() string {
	done := kinds.Participle
	switch {
	case f.A == "":
		return ""
	case f.Family == Does || f.Family == Says:
		return done(f.A)
	case f.Family == Uses:
		return f.A + " used"
	case f.Family == Makes || f.Family == Yields && f.A != dish:
		return f.A + " made"
	case f.Family == Suggests:
		return f.A + " mentioned"
	case (f.Family == Undergoes || f.Family == GroupUndergoes) && f.B == "":
		return f.A + " never heated"
	case f.Family == Undergoes || f.Family == GroupUndergoes || f.Family == Takes:
		return f.A + " " + done(f.B)
	case f.Family == StartsWith && f.N == 0:
		return f.A + " " + done(f.B) + " from raw"
	case f.Family == StartsWith:
		return f.A + " " + done(f.B) + " first"
	case f.Family == Precedes || f.Family == Leads:
		return done(f.A) + " then " + done(f.B)
	case f.Family == Lasts:
		return done(f.A) + " for " + bandWords(timeBands, f.N, timeWords)
	case f.Family == Heats:
		return done(f.A) + " at " + bandWords(heatBands, f.N, func(c float64) string { return fmt.Sprint(c, " °C") })
	case f.Family == Has || f.Family == HasKind || f.Family == HasStaple:
		return f.A
	}
	return ""
}

func bandWords(edges []float64, n uint64, say func(float64) string) string {
	switch int(n) {
	case 0:
		return "up to " + say(edges[0])
	case len(edges):
		return "over " + say(edges[n-1])
	}
	low, high := say(edges[n-1]), say(edges[n])
	_, unit, _ := strings.Cut(high, " ")
	return strings.TrimSuffix(low, " "+unit) + " to " + high
}

func timeWords(seconds float64) string {
	if seconds < 2*3600 {
		return fmt.Sprint(math.Round(seconds/6)/10, " min")
	}
	return fmt.Sprint(math.Round(seconds/360)/10, " h")
}
