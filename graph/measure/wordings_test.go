package measure_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

// Each test draws values, writes them in every way that it knows, and reads them back.

// wordings writes values into layouts, which "|" parts, with each kind of space.
type wordings struct {
	*testing.T
	*rand.Rand
	read func(string) (graph.Range, bool)
}

func eachDraw(t *testing.T, read func(string) (graph.Range, bool), draw func(wordings)) {
	w := wordings{t, rand.New(rand.NewPCG(1, 2)), read}
	for i := 0; i < 100 && !t.Failed(); i++ {
		draw(w)
	}
}

func (w wordings) between(low, high int) int { return low + w.IntN(high-low+1) }

func (w wordings) expect(low, high float64, layouts string, values ...any) {
	w.Helper()
	for layout := range strings.SplitSeq(layouts, "|") {
		for _, space := range []string{" ", "\u00A0", "\u202F"} {
			text := strings.ReplaceAll(fmt.Sprintf(layout, values...), " ", space)
			if got, ok := w.read(text); !ok || math.Abs(got.Min-low) > 0.051*min(1, math.Abs(low)/10) || math.Abs(got.Max-high) > 0.051*min(1, math.Abs(high)/10) {
				w.Errorf("%q: got %v, %v; want %v to %v", text, got, ok, low, high)
				break
			}
		}
	}
}

func TestAmountsReadBack(t *testing.T) {
	fractions := []struct {
		above, below                 int
		sign, raised, words, ordinal string
	}{
		{1, 2, "½", "¹⁄₂", "a half", ""}, {1, 3, "⅓", "¹/₃", "a third", "rd"}, {2, 3, "⅔", "²⁄₃", "two thirds", "rds"},
		{1, 4, "¼", "¹⁄₄", "a quarter", "th"}, {3, 4, "¾", "³⁄₄", "three-quarters", "ths"}, {3, 8, "⅜", "³⁄₈", "three eighths", "th"},
	}
	eachDraw(t, func(text string) (graph.Range, bool) {
		value, rest, ok := measure.Number(text)
		return value, ok && len(strings.Fields(rest)) == 2 && !strings.ContainsAny(rest, "0123456789") // the unit and the food
	}, func(w wordings) {
		f, whole := fractions[w.IntN(len(fractions))], w.between(1, 9)
		part := float64(f.above) / float64(f.below)
		w.expect(part, part, "%d/%d cup oil|%d / %d cup oil|%d /%d cup oil|%d/ %d cup oil|%d⁄%d cup oil|%d∕%d cup oil|%d/%d"+f.ordinal+" cup oil", f.above, f.below)
		for _, written := range []string{f.sign, f.raised, f.words} {
			w.expect(part, part, "%s cup oil", written)
		}
		sum := float64(whole) + part
		w.expect(sum, sum, "%d %d/%d cups oil|%d-%d/%d cups oil|%d and %d/%d cups oil|%d & %d/%d cups oil|%d+%d/%d cups oil|%d %d / %d cups oil|%d–%d/%d cups oil|%d.%d/%d cups oil",
			whole, f.above, f.below)
		w.expect(sum, sum, "%d%s cups oil|%d %s cups oil", whole, f.sign)
		w.expect(sum, sum, "%d%s cups oil", whole, f.raised)
		w.expect(sum, sum, "%d and %s cups oil", whole, f.words)

		rest := 5 * w.between(0, 199)
		large := float64(1000*whole + rest)
		w.expect(large, large, "%d%03d g oats|%d,%03d g oats|%d.%03d g oats|%d.%03dg oats|%d.%03d ml milk|%d'%03d g oats|%d.%03d grams oats|%d,%03d.0 g oats|%d.%03d,0 g oats", whole, rest)
		w.expect(float64(1000*whole), float64(1000*whole), "%d 000 ml milk", whole)
		w.expect(large/1000, large/1000, "%d.%03d kg oats|%d,%03d kg oats|%d,%03d l milk|%d.%03d cups oats|%d,%03d litres milk|%d,%03dkg oats", whole, rest)
		tenths := w.between(1, 9)
		decimal := float64(whole) + float64(tenths)/10
		w.expect(decimal, decimal, "%d.%d kg oats|%d,%d kg oats|%d·%d kg oats|%d.%d0 g salt|%d,%d0 g salt", whole, tenths)

		low := 50 * w.between(2, 12)
		w.expect(float64(low), float64(low+50), "%d-%d g oats|%d - %d g oats|%d–%d g oats|%d‒%d g oats|%d to %d g oats|%d or %d g oats|%d~%d g oats|%d/%d g oats|%d--%d g oats", low, low+50)
		w.expect(large, large+500, "%d.%03d-%d.%03d g oats|%d,%03d to %d,%03d g oats", whole, rest, int(large+500)/1000, int(large+500)%1000)
		w.expect(part, float64(whole), "%d/%d-%d cups oil|%d/%d to %d cups oil", f.above, f.below, whole)
		w.expect(float64(whole), sum, "%[1]d-%[1]d %[2]d/%[3]d cups oil|%[1]d to %[1]d-%[2]d/%[3]d cups oil", whole, f.above, f.below)

		hundreds := []string{"a", "two", "three"}
		n := w.IntN(len(hundreds))
		w.expect(float64(100*n+100), float64(100*n+100), "%s hundred grams oats", hundreds[n])
		w.expect(float64(100*n+125), float64(100*n+125), "%s hundred and twenty-five grams oats|%s hundred twenty five grams oats", hundreds[n])
	})
}

func TestTimesReadBack(t *testing.T) {
	eachDraw(t, measure.Duration, func(w wordings) {
		hours, minutes := w.between(1, 12), 5*w.between(1, 11)
		total := float64(3600*hours + 60*minutes)
		w.expect(total, total, "for %d hours %d minutes|%d hr. and %d min.|%dh%dmin|%dh %dm|%d h %02d|%dh%02d|%d hr %02d, then|%d hours, %d mins|"+
			"%d:%02d hours|%d:%02d h|%d:%02dhrs|%d:%02d:00|%d hours & %d minutes|%d hrs + %d mins|%d-hour %d-minute", hours, minutes)
		w.expect(total/60, total/60, "%d:%02d minutes|%d:%02d min|%d min %d sec|%d minutes and %d seconds|%dm%ds|%dm %ds|0:%02d:%02d", hours, minutes)
		w.expect(total, total+3600, "%[1]d:%02[2]d-%[3]d:%02[2]d hours|%[1]d:%02[2]d to %[3]d:%02[2]d hours|%[1]dh%02[2]d to %[3]dh%02[2]d|%[1]d hr %[2]d min - %[3]d hr %[2]d min", hours, minutes, hours+1)
		half := float64(3600*hours + 1800)
		w.expect(half, half, "%d.5 hours|%d,5 hours|%d½ hrs|%d 1/2 hours|%d-1/2 hours|%d and a half hours|%d hours and a half|%d.30 hours|%d 1 / 2 hours", hours)

		one := float64(60 * minutes)
		w.expect(one, one, "%d minutes|%dmin|%d mins.|%d MINUTES|a %d-minute rest|%d more minutes|~%d min|%d+ minutes|%dish minutes|%d-ish minutes|%d or so minutes|"+
			"%d or more minutes|%d minuets|%d minute(s)|bake for %dm.|simmer for %d'", minutes)
		w.expect(one/60, one/60, "%d seconds|%d secs|whisk for %ds|whisk for %d s.", minutes)
		w.expect(one, one+300, "%d-%d minutes|%d – %d min|%d to %d minutes|%d or %d minutes|%d~%d mins|%d/%d minutes|between %d and %d minutes|%d min to %d min|"+
			"from %d to %d minutes|%dmin-%dmin|%d- to %d-minute|%d--%d minutes", minutes, minutes+5)
		w.expect(float64(60*hours+60), float64(60*hours+120), "%d/%d minutes", hours+1, hours+2)
		w.expect(one, 3600, "%d minutes to an hour|%d min-1 hr|%d minutes or up to 1 hour", minutes)
	})
}

func TestTemperaturesReadBack(t *testing.T) {
	celsius := func(fahrenheit int) float64 { return float64(fahrenheit-32) / 1.8 }
	eachDraw(t, measure.Temperature, func(w wordings) {
		c, f := 10*w.between(12, 48), 25*w.between(10, 20)
		w.expect(float64(c), float64(c), "%d°C|%d °C|%d° C|%dC|%d C|%dºc|%d℃|%d degrees Celsius|%d deg. C|%d centigrade|%doC|%d'C|%d*C|%d degrees (C)|%d° (Celsius)|%d degC|%d Celsius degrees", c)
		w.expect(celsius(f), celsius(f), "%d°F|%d F.|%dF|%d℉|%d degrees|%d°|a %d-degree oven|%d degrees Fahrenheit|%doF|%d'F|%d degrees (F)|%d degF|bake at %d.|%d deg.F", f)
		w.expect(float64(c), float64(c+20), "%d-%d°C|%d–%d °C|%d to %d degrees C|%d°C-%d°C|%d°-%d°C|%d/%d°C|%d / %d °C|between %d and %d°C|between %d°C and %d°C|%d or %d C|%d°/%d°C", c, c+20)
		w.expect(celsius(f), celsius(f+25), "%d-%d°F|%d/%d F|%d° to %d°|%d°F to %d°F|%d to %d degrees|between %d°F and %d°F", f, f+25)
		w.expect(float64(c), float64(c), "%d°C/%d°C fan|%d/%d°C fan|%dC (%dC fan)|%d°C (fan %d°C)|%d/%d C fan", c, c-20)
		oven := 10 * w.between(15, 23)
		w.expect(float64(oven), float64(oven), "%d°C/%d°F|%d C (%d F)|%dC / %dF", oven, oven*9/5+32)
		w.expect(float64(oven), float64(oven), "%d/%d°F", oven, oven*9/5+32)
		w.expect(float64(oven), float64(oven), "oven to %d fan|oven to fan %d.", oven)
		cold := float64(-w.between(2, 25))
		w.expect(cold, cold, "at -%v°C|at −%v °C|at –%v°C|at minus %v degrees C|(-%v°C)", -cold)
		w.expect(cold-3, cold, "at -%v to -%v°C", -cold, 3-cold)
		exact := float64(w.between(50, 70)) + 0.5
		w.expect(exact, exact, "%d.5°C|%d,5 °C", int(exact))
		w.expect(celsius(f/100*100), celsius(f/100*100), "%s hundred degrees Fahrenheit", []string{2: "two", "three", "four", "five"}[f/100])
	})
}
