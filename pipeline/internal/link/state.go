package link

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// stateFeatures ask what an arc scored by itself cannot know: what the mixture
// holds, whether the head has been supplied already, and what the arc passes by.
func (k *kitchen) stateFeatures(f *learn.Features, source int, m *mixture, c dag.Candidate) {
	f.Reset(0)
	f.Add(learn.Bucket(int(-logProbability(c))))
	if c.Head == dag.Root {
		f.Add()
		f.Add(learn.Bucket(m.verbs))
		return
	}
	p := k.pair(source, c.Head)
	v, to := p.v, &k.clauses[p.v.clause]
	next, label := learn.Flag(p.verbsBetween() == 0), learn.Text(string(c.Label))
	fed, slots := k.filled(c.Head)
	supplied := learn.Flag(k.supplies[v.clause] > 0)
	rivals := atom(min(max(4*(k.demand[c.Head]-c.Probability)+0.5, 0), 5))
	holds := learn.Flag(m.foods[v.stem]).And(learn.Flag(m.tools[v.stem])).And(learn.Flag(m.holds(v.stems) > 0))
	empty, fresh := learn.Flag(m.size == 0), learn.Flag(v.previous == noConcept)
	crossed, mentions, waiting := k.passed(&p, m)

	f.Group(atom(v.kind).And(learn.Flag(v.verb)).And(learn.Flag(v.clause == p.u.clause)).And(learn.Flag(c.Head > source)))
	f.Add()
	f.Add(learn.Flag(m.members[c.Head]))
	f.Add(fed)
	f.Add(fed, next)
	f.Add(fed, supplied, next)
	f.Add(fed, v.stem)
	f.Add(supplied, v.role)
	f.Add(supplied, to.stem)
	f.Add(supplied, to.frame)
	f.Add(supplied, label, slots)
	f.Add(rivals)
	f.Add(rivals, next)
	f.Add(holds)
	f.Add(holds, fed, fresh)
	f.Add(holds, learn.Flag(mentions > 0), next)
	f.Add(fresh, learn.Flag(m.members[v.previous]))
	f.Add(learn.Bucket(m.holds(to.things)), next)
	f.Add(empty, learn.Bucket(min(m.size, mostItems)/2), next)
	f.Add(empty, learn.Flag(m.size > 2), v.stem)
	f.Add(empty, label, next)
	f.Add(learn.Bucket(m.verbs), next)
	f.Add(learn.Flag(m.vessel == 0), learn.Flag(to.vessel == 0), learn.Flag(to.vessel == m.vessel), next)
	f.Add(m.vessel, to.stem)
	f.Add(min(p.verbsBetween(), 3))
	f.Add(atom(min(crossed, 2)))
	f.Add(atom(min(mentions, 2)))
	f.Add(atom(min(waiting, 3)))
}

func logProbability(c dag.Candidate) float64 { return math.Log(max(c.Probability, 1e-30)) }

// filled says whether an earlier result flows into a concept, and whether it
// has a target and a destination.
func (k *kitchen) filled(head int) (fed, slots atom) {
	for _, i := range k.feeders[head] {
		fed |= learn.Flag(k.carriesOver(i, head))
		slots |= learn.Flag(k.chosen[i].Label == graph.Target) | learn.Flag(k.chosen[i].Label == graph.Destination)<<1
	}
	return fed, slots
}

// passed counts what a forward arc goes by: places where other open mixtures
// arrive, mentions of its own foods, and verbs that still lack something to work on.
func (k *kitchen) passed(p *pair, m *mixture) (crossed, mentions, waiting int) {
	for i := p.source + 1; i < min(p.head, p.source+reachForward); i++ {
		n, c := &k.nodes[i], &k.clauses[k.nodes[i].clause]
		if slices.ContainsFunc(k.feeders[i], func(from int) bool { return k.nodes[from].verb }) {
			crossed++
		}
		if n.clause == p.u.clause {
			continue
		}
		if n.Type == graph.Food && m.foods[n.stem] && !m.members[i] {
			mentions++
		}
		if n.verb && n.clause != p.v.clause && k.supplies[n.clause] == 0 && (c.object == 0 || c.known != 0) {
			waiting++
		}
	}
	return crossed, mentions, waiting
}
