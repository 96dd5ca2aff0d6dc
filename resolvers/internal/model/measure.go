package model

import "math"

// Duration is a length of time in some unit.
type Duration struct {
	Min, Max float64
	Unit     TimeUnit
}

// TimeUnit is a unit of time.
type TimeUnit string

const seconds TimeUnit = "SECONDS"

var secondsIn = map[TimeUnit]float64{seconds: 1, "MINUTES": 60, "HOURS": 3600, "DAYS": 86400}

func (u TimeUnit) fromSeconds(value float64) float64 { return value / secondsIn[u] }

// toSeconds rounds off the error of binary fractions, so that 1.1 hours is exactly 66 minutes.
func (u TimeUnit) toSeconds(value float64) float64 { return math.Round(value*secondsIn[u]*1e3) / 1e3 }

// Temperature is a temperature in some scale.
type Temperature struct {
	Min, Max float64
	Unit     TemperatureUnit
}

// TemperatureUnit is a scale of temperature.
type TemperatureUnit string

const celsius TemperatureUnit = "CELSIUS"

// fromCelsius gives whole degrees Fahrenheit, which is what the recipe said.
func (u TemperatureUnit) fromCelsius(value float64) float64 {
	if u == celsius {
		return value
	}
	return math.Round(value*1.8 + 32)
}

// toCelsius rounds as the parser does, so that a recipe at 350 F is at least and at most 350 F.
func (u TemperatureUnit) toCelsius(value float64) float64 {
	if u == celsius {
		return value
	}
	return math.Round((value-32)/1.8*10) / 10
}
