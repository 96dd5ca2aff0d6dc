// Package align finds for each action of one recipe the action that does its
// job in another. A log-linear model chooses among the candidates and none. It
// runs twice: the second round also sees what the first made of the
// neighbouring actions, and of the opposite direction.
package align

import (
	_ "embed"
	"encoding/json"
	"math"
	"slices"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/outline"
)

// Model has the weight of each clue, in each round.
type Model [2]map[string]float64

//go:embed model.json
var builtin []byte

// Builtin returns the model that comes with the program.
var Builtin = sync.OnceValue(func() (m Model) {
	if err := json.Unmarshal(builtin, &m); err != nil {
		panic(err)
	}
	return m
})

// Problem is two recipes to align.
type Problem struct{ a, b []action }

// NewProblem takes two recipes, each with its outline.
func NewProblem(a, b *graph.Recipe, ofA, ofB *outline.Outline) *Problem {
	return &Problem{actionsOf(a, ofA), actionsOf(b, ofB)}
}

// Match is the counterpart of an action.
type Match struct {
	Concept    int // None if there is none
	Confidence float64
}

// None is the index of no concept.
const None = -1

// Align returns a match for each performed action of the first recipe, by its concept's index.
func (m Model) Align(p *Problem) map[int]Match {
	matches := make(map[int]Match, len(p.a))
	for i, chances := range p.believe(m[1], p.secondRound(m[0])) {
		match := Match{None, slices.Max(chances)}
		if j := slices.Index(chances, match.Confidence); j < len(p.b) {
			match.Concept = p.b[j].Index
		}
		matches[p.a[i].Index] = match
	}
	return matches
}

// evidence appends the clues for giving action i the counterpart j, or none if j is past the last.
type evidence func(i, j int, clues []clue) []clue

func (p *Problem) firstRound(i, j int, clues []clue) []clue {
	if j == len(p.b) {
		return noneClues(&p.a[i], len(p.a), max(1, len(p.b)), clues)
	}
	return pairClues(&p.a[i], &p.b[j], clues)
}

func (p *Problem) secondRound(first map[string]float64) evidence {
	reverse := &Problem{p.b, p.a}
	forth, back := p.believe(first, p.firstRound), reverse.believe(first, reverse.firstRound)
	return func(i, j int, clues []clue) []clue {
		if clues = p.firstRound(i, j, clues); j < len(p.b) {
			return p.contextClues(i, j, forth, back, clues)
		}
		return append(clues, clue{"none: neighbours", (forth.none(i-1) + forth.none(i+1)) / 2})
	}
}

func (b beliefs) none(i int) float64 {
	if i < 0 || i >= len(b) {
		return 0.5
	}
	return b[i][len(b[i])-1]
}

func (p *Problem) believe(weights map[string]float64, cluesFor evidence) beliefs {
	all := make(beliefs, len(p.a))
	var clues []clue
	for i := range all {
		all[i] = make([]float64, len(p.b)+1)
		for j := range all[i] {
			if j < len(p.b) && !canPair(&p.a[i], &p.b[j]) {
				all[i][j] = math.Inf(-1)
				continue
			}
			clues = cluesFor(i, j, clues[:0])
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

// canPair keeps "1 carrot, chopped" from "1 onion, chopped". The training data has no ingredient lists to teach that.
func canPair(a, b *action) bool {
	return a.Span.Part != graph.PartIngredient && b.Span.Part != graph.PartIngredient || a.all.cosine(b.all) > 0 && a.kinds.cosine(b.kinds) > 0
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
