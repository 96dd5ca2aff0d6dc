package collection

import (
	"math"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
)

// Duration is a length of time in some unit.
type Duration struct {
	graph.Range
	Unit TimeUnit `json:"-"`
}

// TimeUnit is a unit of time.
type TimeUnit string

// The units of time that Go code names.
const (
	seconds TimeUnit = "SECONDS"
	Minutes TimeUnit = "MINUTES"
)

var secondsIn = map[TimeUnit]float64{seconds: 1, Minutes: 60, "HOURS": 3600, "DAYS": 86400}

// Of converts seconds, which may be nil.
func (u TimeUnit) Of(seconds *graph.Range) *Duration {
	if seconds == nil {
		return nil
	}
	return &Duration{graph.Range{Min: u.fromSeconds(seconds.Min), Max: u.fromSeconds(seconds.Max)}, u}
}

func (u TimeUnit) fromSeconds(value float64) float64 { return value / secondsIn[u] }

// toSeconds rounds off the error of binary fractions, so that 1.1 hours is exactly 66 minutes.
func (u TimeUnit) toSeconds(value float64) float64 { return math.Round(value*secondsIn[u]*1e3) / 1e3 }

// Temperature is a temperature in some scale.
type Temperature struct {
	graph.Range
	Unit TemperatureUnit `json:"-"`
}

// TemperatureUnit is a scale of temperature.
type TemperatureUnit string

// The scales.
const (
	Celsius    TemperatureUnit = "CELSIUS"
	Fahrenheit TemperatureUnit = "FAHRENHEIT"
)

// Of converts degrees Celsius, which may be nil.
func (u TemperatureUnit) Of(celsius *graph.Range) *Temperature {
	if celsius == nil {
		return nil
	}
	return &Temperature{graph.Range{Min: u.fromCelsius(celsius.Min), Max: u.fromCelsius(celsius.Max)}, u}
}

// fromCelsius gives whole degrees Fahrenheit, which is what the recipe said.
func (u TemperatureUnit) fromCelsius(value float64) float64 {
	if u == Celsius {
		return value
	}
	return math.Round(value*1.8 + 32)
}

// toCelsius rounds as the parser does, so that a recipe at 350 F is at least and at most 350 F.
func (u TemperatureUnit) toCelsius(value float64) float64 {
	if u == Celsius {
		return value
	}
	return math.Round((value-32)/1.8*10) / 10
}

// SayTime puts a number of seconds into words.
func SayTime(seconds graph.Range) string {
	const minute, hour = 60, 3600
	switch {
	case seconds.Min >= 2*hour:
		return SayAmount(seconds, "h", hour)
	case seconds.Max > 2*hour && seconds.Min >= minute:
		return SayAmount(graph.Range{Min: seconds.Min, Max: seconds.Min}, "min", minute) + " to " + SayTime(graph.Range{Min: seconds.Max, Max: seconds.Max})
	case seconds.Max >= minute:
		return SayAmount(seconds, "min", minute)
	}
	return SayAmount(seconds, "s", 1)
}

// sayHeat gives both scales, as a search and a recipe may each use either.
func sayHeat(celsius graph.Range) string {
	whole := func(r graph.Range) graph.Range { return graph.Range{Min: math.Round(r.Min), Max: math.Round(r.Max)} }
	return SayAmount(whole(celsius), "°C", 1) + " / " + SayAmount(whole(Fahrenheit.Of(&celsius).Range), "°F", 1)
}

// SayAmount puts an amount into words, in a unit of some size and to one decimal.
func SayAmount(amount graph.Range, unit string, size float64) string {
	number := func(value float64) string { return strconv.FormatFloat(math.Round(10*value/size)/10, 'f', -1, 64) }
	if number(amount.Min) == number(amount.Max) {
		return number(amount.Min) + " " + unit
	}
	return number(amount.Min) + " to " + number(amount.Max) + " " + unit
}
