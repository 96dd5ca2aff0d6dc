// Package align finds for each action of one recipe the action that does its
// job in another. A log-linear model chooses among the candidates and none. It
// runs twice: the second round also sees what the first made of the
// neighbouring actions, and of the opposite direction. A third round pairs the
// verbs that are no steps, such as "the cooked pasta".
package align

import (
	_ "embed"
	"encoding/json"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// Model has the weight of each clue, in each round.
type Model [3]map[string]float64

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
type Problem struct{ a, b side }

type side struct {
	actions  []action
	mentions []mention
}

func sideOf(r *graph.Recipe, o *skeleton.Skeleton) side {
	actions := actionsOf(r, o)
	return side{actions, mentionsOf(r, actions)}
}

func (s side) indexes() (indexes []int) {
	for i := range s.actions {
		indexes = append(indexes, s.actions[i].Index)
	}
	return indexes
}

// NewProblem takes two recipes, each with its skeleton.
func NewProblem(a, b *graph.Recipe, ofA, ofB *skeleton.Skeleton) *Problem {
	return &Problem{sideOf(a, ofA), sideOf(b, ofB)}
}

// Match is the counterpart of an action.
type Match struct {
	Concept    int // None if there is none
	Confidence float64
}

// None is the index of no concept.
const None = -1

// Align returns a match for each performed action and each mention of the first recipe, by its concept's index.
func (m Model) Align(p *Problem) map[int]Match {
	matches := map[int]Match{}
	actions := p.secondRound(m[0]).decide(m[1], matches)
	p.mentionRound(actions).decide(m[2], matches)
	return matches
}

func (p *Problem) firstRound() round {
	a, b := p.a.actions, p.b.actions
	return round{
		asked: p.a.indexes(), candidates: p.b.indexes(),
		allows: func(i, j int) bool { return canPair(&a[i], &b[j]) },
		clues: func(i, j int, clues []clue) []clue {
			if j == len(b) {
				return noneClues(&a[i], len(a), max(1, len(b)), clues)
			}
			return standingClues(&a[i], &b[j], pairClues(&a[i], &b[j], clues))
		},
	}
}

func (p *Problem) secondRound(weights map[string]float64) round {
	first := p.firstRound()
	forth, back := first.believe(weights), (&Problem{p.b, p.a}).firstRound().believe(weights)
	second := first
	second.clues = func(i, j int, clues []clue) []clue {
		if clues = first.clues(i, j, clues); j < len(p.b.actions) {
			return p.contextClues(i, j, forth, back, clues)
		}
		return append(clues, clue{"none: neighbours", (forth.none(i-1) + forth.none(i+1)) / 2})
	}
	return second
}

// canPair keeps "1 carrot, chopped" from "1 onion, chopped". The training data has no ingredient lists to teach that.
func canPair(a, b *action) bool {
	return a.Span.Part != graph.PartIngredient && b.Span.Part != graph.PartIngredient || a.all.cosine(b.all) > 0 && a.kinds.cosine(b.kinds) > 0
}
