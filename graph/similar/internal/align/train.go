package align

import (
	"math"
	"slices"
)

// Example is a problem with the right answers for some of its actions.
type Example struct {
	*Problem
	// Answers has, by the index of an action's concept, the concepts that would be right, or None.
	Answers map[int][]int
}

const (
	epochs      = 100
	stepSize    = 0.5
	penalty     = 2.5  // on the square of each weight
	leastWeight = 0.02 // below which a clue is left out
)

// Train fits a model by regularised maximum likelihood.
func Train(examples []Example) (m Model) {
	m[0] = fit(examples, (*Problem).firstRound)
	m[1] = fit(examples, func(p *Problem) round { return p.secondRound(m[0]) })
	m[2] = fit(examples, func(p *Problem) round { return p.mentionRound(p.secondRound(m[0]).believe(m[1])) })
	return m
}

// option is one answer to one question, with its clues by number.
type option struct {
	clues  []int
	values []float64
	right  bool
}

func fit(examples []Example, roundOf func(*Problem) round) map[string]float64 {
	numbers := map[string]int{}
	var questions [][]option
	for _, e := range examples {
		r := roundOf(e.Problem)
		for i, concept := range r.asked {
			if options := r.options(i, e.Answers[concept], numbers); slices.ContainsFunc(options, func(o option) bool { return o.right }) {
				questions = append(questions, options)
			}
		}
	}
	// AdaGrad, on all questions at once.
	weights, squares := make([]float64, len(numbers)), make([]float64, len(numbers))
	for range epochs {
		gradient := make([]float64, len(weights))
		for _, options := range questions {
			addGradient(gradient, weights, options)
		}
		for n, slope := range gradient {
			slope -= penalty * weights[n]
			squares[n] += slope * slope
			weights[n] += stepSize * slope / (math.Sqrt(squares[n]) + 1e-9)
		}
	}
	named := map[string]float64{}
	for name, n := range numbers {
		if math.Abs(weights[n]) >= leastWeight {
			named[name] = math.Round(weights[n]*1000) / 1000
		}
	}
	return named
}

func (r round) options(i int, right []int, numbers map[string]int) (options []option) {
	for j := range len(r.candidates) + 1 {
		if j < len(r.candidates) && !r.allows(i, j) {
			continue
		}
		o := option{right: slices.Contains(right, r.answer(j))}
		for _, c := range r.clues(i, j, nil) {
			if _, ok := numbers[c.name]; !ok {
				numbers[c.name] = len(numbers)
			}
			if c.value != 0 {
				o.clues, o.values = append(o.clues, numbers[c.name]), append(o.values, c.value)
			}
		}
		options = append(options, o)
	}
	return options
}

func addGradient(gradient, weights []float64, options []option) {
	chances, right := make([]float64, len(options)), 0.0
	for j, o := range options {
		for c, n := range o.clues {
			chances[j] += weights[n] * o.values[c]
		}
	}
	softmax(chances)
	for j, o := range options {
		right += chances[j] * yes(o.right)
	}
	for j, o := range options {
		for c, n := range o.clues {
			gradient[n] += (yes(o.right)/right - 1) * chances[j] * o.values[c]
		}
	}
}
