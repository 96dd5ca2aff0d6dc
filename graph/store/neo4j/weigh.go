package neo4j

import (
	"fmt"
	"math"
	"strings"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
)

// weight is how many FlowTerms a node has, and in how many recipes they are at most.
// It decides where a search starts, and never what it finds.
type weight struct {
	terms, recipes int
	taken          time.Time
}

// statistics keeps weights for a while, as a database does for its planner, since
// asking for them takes as long as a search for rare terms does.
type statistics = lru.Cache[string, weight]

const (
	mostWeights = 1024
	weightsLast = 10 * time.Second
)

func newStatistics() *statistics {
	known, _ := lru.New[string, weight](mostWeights) // fails only for a size below 1
	return known
}

// weigh finds how common each node's terms are, unless there is nothing to choose.
func (c *compiler) weigh(t tx, known *statistics) error {
	var seeks []*termSeek
	var counts []string
	fresh := true
	for _, seek := range c.terms {
		if seek != nil {
			seek.weight, _ = known.Get(seek.sought)
			seeks, fresh = append(seeks, seek), fresh && time.Since(seek.taken) < weightsLast
			counts = append(counts, fmt.Sprintf("COLLECT { %s WITH %s AS t RETURN %s }", seek.clause(), seek.variable, recipesOfTerm))
		}
	}
	if len(seeks) < 2 || fresh {
		return nil
	}
	rows, err := t.rows("RETURN "+strings.Join(counts, ", "), c.parameters)
	if err != nil {
		return err
	}
	for i, seek := range seeks {
		seek.weight = weight{taken: time.Now()}
		for _, recipes := range as[[]any](rows[0][i]) {
			seek.terms, seek.recipes = seek.terms+1, seek.recipes+asInt(recipes)
		}
		known.Add(seek.sought, seek.weight)
	}
	return nil
}

// recipes returns in how many a node can be bound at most.
func (c *compiler) recipes(n int) int {
	if c.terms[n] == nil {
		return math.MaxInt
	}
	return c.terms[n].recipes
}
