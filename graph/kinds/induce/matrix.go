package induce

import (
	"maps"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// matrix counts in which contexts the words of one concept type occur.
type matrix struct {
	rows    []*row
	byTerm  map[string]*row
	columns map[string]int32
}

type row struct {
	term       string
	written    string // as in its first use
	example    string
	listed     int // mentions in ingredient lists
	recipes    int
	lastRecipe int
	counts     map[int32]int32 // by column
}

// enoughRecipes bounds time and memory: more uses of "salt" teach nothing new.
const enoughRecipes = 200

// damping is the power of a count that gives a cell its weight.
const damping = 0.75

func newMatrix() *matrix {
	return &matrix{byTerm: map[string]*row{}, columns: map[string]int32{}}
}

func (m *matrix) add(term string, recipe int, use mention) {
	r := m.byTerm[term]
	if r == nil {
		r = &row{term: term, written: use.headWord(), example: use.excerpt(), counts: map[int32]int32{}}
		m.rows, m.byTerm[term] = append(m.rows, r), r
		m.count(r, spelling(term))
	}
	if r.lastRecipe != recipe {
		r.recipes, r.lastRecipe = r.recipes+1, recipe
	}
	if use.recipe.Graph.Concepts[use.concept].Span.Part == graph.PartIngredient {
		r.listed++
	}
	if r.recipes <= enoughRecipes {
		m.count(r, use.contexts())
	}
}

func (m *matrix) count(r *row, contexts []string) {
	for _, context := range contexts {
		column, ok := m.columns[context]
		if !ok {
			column = int32(len(m.columns))
			m.columns[context] = column
		}
		r.counts[column]++
	}
}

// fact is a cell of the matrix that was observed.
type fact struct{ row, column, count int32 }

// facts lists the observed cells, a frequent one several times. A context that
// only one word has says nothing about likeness, and is left out.
func (m *matrix) facts() []fact {
	users := make([]int32, len(m.columns))
	for _, r := range m.rows {
		for column := range r.counts {
			users[column]++
		}
	}
	var facts []fact
	for i, r := range m.rows {
		for _, column := range slices.Sorted(maps.Keys(r.counts)) {
			if users[column] < 2 {
				continue
			}
			for range int(math.Round(math.Pow(float64(r.counts[column]), damping))) {
				facts = append(facts, fact{int32(i), column, r.counts[column]})
			}
		}
	}
	return facts
}
