package align

import (
	"math"
	"slices"
)

// round is a set of questions: for each concept asked about, which of the candidates is its counterpart?
type round struct {
	asked, candidates []int // the indexes of their concepts
	allows            func(i, j int) bool
	// clues appends those for giving i the counterpart j, or none if j is past the last.
	clues func(i, j int, clues []clue) []clue
}

// beliefs holds for each question the chance of each candidate, and last that of none.
type beliefs [][]float64

func (b beliefs) at(i, j int) float64 {
	if i < 0 || i >= len(b) || j < 0 || j >= len(b[i])-1 {
		return 0
	}
	return b[i][j]
}

func (b beliefs) none(i int) float64 {
	if i < 0 || i >= len(b) {
		return 0.5
	}
	return b[i][len(b[i])-1]
}

func (r round) answer(j int) int {
	if j == len(r.candidates) {
		return None
	}
	return r.candidates[j]
}

func (r round) believe(weights map[string]float64) beliefs {
	all := make(beliefs, len(r.asked))
	var clues []clue
	for i := range all {
		all[i] = make([]float64, len(r.candidates)+1)
		for j := range all[i] {
			if j < len(r.candidates) && !r.allows(i, j) {
				all[i][j] = math.Inf(-1)
				continue
			}
			clues = r.clues(i, j, clues[:0])
			for _, c := range clues {
				if c.value != 0 {
					all[i][j] += weights[c.name] * c.value
				}
			}
		}
		softmax(all[i])
	}
	return all
}

// decide adds the likeliest answers to matches, and returns the chances of all.
func (r round) decide(weights map[string]float64, matches map[int]Match) beliefs {
	all := r.believe(weights)
	for i, chances := range all {
		best := slices.Max(chances)
		matches[r.asked[i]] = Match{r.answer(slices.Index(chances, best)), best}
	}
	return all
}

func softmax(scores []float64) {
	top, sum := slices.Max(scores), 0.0
	for i, score := range scores {
		scores[i] = math.Exp(score - top)
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
}
