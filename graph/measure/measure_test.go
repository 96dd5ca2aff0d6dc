package measure_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

func check(t *testing.T, read func(string) (graph.Range, bool), unit float64, want map[string][2]float64, none ...string) {
	t.Helper()
	for text, ends := range want {
		got, ok := read(text)
		if !ok || math.Abs(got.Min-ends[0]*unit) > 1e-6 || math.Abs(got.Max-ends[1]*unit) > 1e-6 {
			t.Errorf("%q: got %v, %v; want %v times %v", text, got, ok, ends, unit)
		}
	}
	for _, text := range none {
		if got, ok := read(text); ok {
			t.Errorf("%q: got %v, want nothing", text, got)
		}
	}
}

func TestNumber(t *testing.T) {
	check(t, func(text string) (graph.Range, bool) {
		value, _, ok := measure.Number(text)
		return value, ok
	}, 1, map[string][2]float64{
		"1 1/2 cups": {1.5, 1.5}, "1-1/2": {1.5, 1.5}, "1½": {1.5, 1.5}, "1 ½": {1.5, 1.5}, "11/2": {1.5, 1.5},
		"⅓": {1. / 3, 1. / 3}, "1⁄2": {.5, .5}, "1,5 l": {1.5, 1.5}, "1,000 g": {1000, 1000}, ".25": {.25, .25},
		"2-3": {2, 3}, "2 to 2 1/2": {2, 2.5}, "1/4–1/2": {.25, .5}, "Two or three": {2, 3}, "2 14-oz cans": {2, 2},
		"twenty-five": {25, 25}, "one and a half": {1.5, 1.5}, "1 0.5-oz packet": {1, 1}, "2 half loaves": {2, 2},
		"1 750 ml bottle": {1, 1}, "0.125 g": {.125, .125}, "5/16 inch": {5. / 16, 5. / 16}, "1/12": {1. / 12, 1. / 12}, "180/4": {180, 180},
	}, "", "tender", "salt", ".", "99999999999999999999")
	if _, rest, _ := measure.Number(" 1½ Cups"); rest != " Cups" {
		t.Errorf("rest is %q", rest)
	}
}

func TestDuration(t *testing.T) {
	check(t, measure.Duration, 60, map[string][2]float64{
		"10 to 15 minutes": {10, 15}, "2 1/2 hours": {150, 150}, "1 hour 30 minutes": {90, 90},
		"1 hr and 15 mins": {75, 75}, "an hour and a half": {90, 90}, "half an hour": {30, 30},
		"45 minutes to 1 hour": {45, 60}, "a few minutes": {2, 5}, "5 more minutes": {5, 5}, "overnight": {480, 720},
		"1½ h": {90, 90}, "20-25min": {20, 25}, "two days": {2880, 2880}, "a minute or two": {1, 2}, "1h30": {90, 90},
		"three quarters of an hour": {45, 45}, "between 10 and 12 minutes": {10, 12}, "a 5-minute rest": {5, 5},
		"4 hours or overnight": {240, 720}, "1 hour to 1 hour 15 minutes": {60, 75}, "30 secs": {.5, .5},
		"a couple of hours": {120, 180}, "a half hour": {30, 30}, "an additional 10 minutes": {10, 10},
		"3/4 hour": {45, 45}, "10 till 12 minutes": {10, 12}, "stir,5 minutes": {5, 5}, "1/2 minute": {.5, .5}, "2 3/4 minutes": {2.75, 2.75}, "1.25 hours": {75, 75}, "after 1 hour 20 rolls are ready": {60, 60},
	}, "a second bowl", "2 day old bread", "2 minced shallots", "9x13", "serve at 6:30", "the display reads 0:00", "a 2 m length of string",
		"in the 1950s", "a 9' pan", "shape into 2 s-shapes")
}

func TestTemperature(t *testing.T) {
	check(t, measure.Temperature, 1, map[string][2]float64{
		"350°F": {176.7, 176.7}, "350 degrees F (175 degrees C)": {176.7, 176.7}, "180C": {180, 180},
		"180 C / Gas mark 4": {180, 180}, "gas 6": {200, 200}, "gas mark 4/5": {180, 190}, "gas 1/2": {120, 120}, "350 degrees": {176.7, 176.7}, "160C fan": {160, 160},
		"a 400-degree oven": {204.4, 204.4}, "moderate oven": {175, 190}, "a hot oven (425 F)": {218.3, 218.3},
		"Bake at 375 for an hour": {190.6, 190.6}, "oven to 180 degrees": {180, 180}, "gas mark ½": {120, 120},
		"until it registers 160 degrees": {71.1, 71.1}, "350°F to 375°F": {176.7, 190.6}, "200-220 ℃": {200, 220},
		"freeze at -18°C": {-18, -18}, "Turn the oven down to 180 degrees": {180, 180},
	}, "2 c flour", "9x13", "rotate the tray 180 degrees", "at a 45-degree angle", "in the hot oven",
		"bake for 90 to 120 minutes", "a gas grill", "200 g flour")
}

func TestFoundSpans(t *testing.T) {
	const text = "Sauté 5 min. Bake at 200°C (180°C fan/gas 6) for ½ hour, then at 300 F overnight."
	var got []string
	for _, found := range append(measure.Durations(text), measure.Temperatures(text)...) {
		got = append(got, string([]rune(text)[found.Start:found.End]))
	}
	if want := []string{"5 min", "½ hour", "overnight", "200°C (180°C fan/gas 6)", "300 F"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFindingsAreOrderedAndInTheText(t *testing.T) {
	piece := rapid.OneOf(rapid.StringN(0, 3, -1), rapid.SampledFrom(strings.Split(
		"1|350|0|½|/|.|,|-| | | |(|)|°|F|C|gas |to |and |or |a |half |hour|min|between |oven |hot |at |\xff", "|")))
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(piece, 0, 30).Draw(t, "pieces"), "")
		for _, all := range [][]measure.Found{measure.Durations(text), measure.Temperatures(text)} {
			end := 0
			for _, found := range all {
				if found.Start < end || found.End <= found.Start || found.End > len([]rune(text)) || !(found.Range.Min <= found.Range.Max) {
					t.Fatalf("%q: %v", text, all)
				}
				end = found.End
			}
		}
	})
}

func BenchmarkStep(b *testing.B) {
	const step = "Heat the oven to 200C/gas 6. Toss the roots with a little oil and roast for 35 to 40 minutes, turning once."
	for b.Loop() {
		measure.Durations(step)
		measure.Temperatures(step)
	}
}
