package learn

import "math"

// Calibration maps a model's probability to how often such an answer is right,
// by a straight line between their log-odds (Platt scaling). The zero value
// changes nothing.
type Calibration struct {
	Tilt  float64 // the slope, less one
	Shift float64
}

// Outcome is an answer on held-out data.
type Outcome struct {
	Probability float64
	Right       bool
}

// Apply returns the calibrated probability.
func (c Calibration) Apply(p float64) float64 {
	return 1 / (1 + math.Exp(-(1+c.Tilt)*logOdds(p)-c.Shift))
}

func logOdds(p float64) float64 {
	const margin = 1e-5
	p = min(max(p, margin), 1-margin)
	return math.Log(p / (1 - p))
}

// Calibrate fits a calibration. With few outcomes it stays near no change.
func Calibrate(outcomes []Outcome) Calibration {
	const steps, prior = 200, 5.0
	// A bound on the curvature makes every step an improvement.
	xx, x1, ones := prior, 0.0, prior
	for _, o := range outcomes {
		x := logOdds(o.Probability)
		xx, x1, ones = xx+x*x/4, x1+x/4, ones+0.25
	}
	determinant := xx*ones - x1*x1
	var c Calibration
	for range steps {
		byTilt, byShift := prior*c.Tilt, prior*c.Shift
		for _, o := range outcomes {
			miss := c.Apply(o.Probability) - float64(Flag(o.Right))
			byTilt, byShift = byTilt+miss*logOdds(o.Probability), byShift+miss
		}
		c.Tilt -= (ones*byTilt - x1*byShift) / determinant
		c.Shift -= (xx*byShift - x1*byTilt) / determinant
	}
	return c
}
