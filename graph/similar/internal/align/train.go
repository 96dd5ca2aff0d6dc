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
	m[0] = fit(examples, func(p *Problem) evidence { return p.firstRound })
	m[1] = fit(examples, func(p *Problem) evidence { return p.secondRound(m[0]) })
	return m
}

// option is one answer to one question, with its clues by number.
type option struct {
	clues  []int
	values []float64
	right  bool
}

func fit(examples []Example, round func(*Problem) evidence) map[string]float64 {
	numbers := map[string]int{}
	var questions [][]option
	for _, e := range examples {
		cluesFor := round(e.Problem)
		for i := range e.a {
			if options := e.options(i, cluesFor, numbers); slices.ContainsFunc(options, func(o option) bool { return o.right }) {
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

func (e Example) options(i int, cluesFor evidence, numbers map[string]int) []option {
	options := make([]option, len(e.b)+1)
	for j := range options {
		o, concept := &options[j], None
		if j < len(e.b) {
			concept = e.b[j].Index
		}
		o.right = slices.Contains(e.Answers[e.a[i].Index], concept)
		for _, c := range cluesFor(i, j, nil) {
			if _, ok := numbers[c.name]; !ok {
				numbers[c.name] = len(numbers)
			}
			if c.value != 0 {
				o.clues, o.values = append(o.clues, numbers[c.name]), append(o.values, c.value)
			}
		}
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
