// Package quantile picks a value by its rank.
package quantile

import "math"

// Of returns the least of some sorted values that the share of them does not exceed. There must be one.
func Of(sorted []float64, share float64) float64 {
	return sorted[max(0, int(math.Ceil(share*float64(len(sorted))))-1)]
}
