package link

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// kitchen is how things stand partway through a recipe: where the results of
// the actions read so far have gone.
type kitchen struct {
	*text
	chosen   []dag.Candidate // each concept's head, or dag.Root while it has none
	feeders  [][]int         // the concepts that flow into each
	supplies []int           // for each clause, the actions of earlier ones that flow into it
	demand   []float64       // for each concept, the probability of all actions' arcs into it
}

// newKitchen starts with all but the verbs joined as the likeliest tree has them.
func newKitchen(d *doc.Document, candidates [][]dag.Candidate) *kitchen {
	t, n := newText(d), len(candidates)
	k := &kitchen{
		text: t, chosen: slices.Repeat([]dag.Candidate{{Head: dag.Root}}, n),
		feeders: make([][]int, n), supplies: make([]int, len(t.clauses)), demand: make([]float64, n),
	}
	for _, arc := range dag.Tree(candidates) {
		if !t.nodes[arc.Source].verb {
			k.join(arc.Source, dag.Candidate{Head: arc.Target, Label: arc.Label})
		}
	}
	for source, heads := range candidates {
		for _, c := range heads {
			if t.nodes[source].Type == graph.Action && c.Head != dag.Root {
				k.demand[c.Head] += c.Probability
			}
		}
	}
	return k
}

// join gives a concept a head, in place of the one it had.
func (k *kitchen) join(source int, c dag.Candidate) {
	if old := k.chosen[source].Head; old != dag.Root {
		k.feeders[old] = slices.DeleteFunc(k.feeders[old], func(i int) bool { return i == source })
		if k.carriesOver(source, old) {
			k.supplies[k.nodes[old].clause]--
		}
	}
	if k.chosen[source] = c; c.Head != dag.Root {
		k.feeders[c.Head] = append(k.feeders[c.Head], source)
		if k.carriesOver(source, c.Head) {
			k.supplies[k.nodes[c.Head].clause]++
		}
	}
}

// carriesOver reports whether an arc takes an action's result to a later clause.
func (k *kitchen) carriesOver(source, head int) bool {
	return k.nodes[source].Type == graph.Action && k.nodes[source].clause < k.nodes[head].clause
}

// mixture is the result of an action: all that has flowed into it.
type mixture struct {
	members      map[int]bool
	foods, tools map[atom]bool // by stem
	size, verbs  int
	vessel       atom // the tool that was named last
}

// mixtureAt follows arcs back from an action that has no head, as far as a
// bounded number of concepts.
func (k *kitchen) mixtureAt(action int) *mixture {
	m := &mixture{members: map[int]bool{}, foods: map[atom]bool{}, tools: map[atom]bool{}}
	lastTool := -1
	for queue := []int{action}; len(queue) > 0 && len(m.members) < reachForward; queue = queue[1:] {
		i, n := queue[0], &k.nodes[queue[0]]
		m.members[i] = true
		queue = append(queue, k.feeders[i][:min(len(k.feeders[i]), 2*mostItems)]...)
		switch {
		case n.Type == graph.Food:
			m.size += len(n.stems)
			include(m.foods, n.stems)
		case n.Type == graph.Tool:
			include(m.tools, n.stems)
			if i > lastTool {
				lastTool, m.vessel = i, n.stem
			}
		case n.verb:
			m.verbs++
		}
	}
	return m
}

func include(set map[atom]bool, stems []atom) {
	for _, stem := range stems {
		set[stem] = true
	}
}

func (m *mixture) holds(stems []atom) (count int) {
	for _, stem := range stems {
		if m.foods[stem] {
			count++
		}
	}
	return count
}
