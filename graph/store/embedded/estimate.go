package embedded

import (
	"slices"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// estimate is what a segment knows about a part of a pattern.
type estimate struct {
	maybe *roaring.Bitmap // no other doc holds it
	sure  *roaring.Bitmap // these do
	// For a sure doc, the part costs no less than its lowest grade in these.
	costs []posting
}

// estimator reads one segment for one question. It keeps its first error, and goes on with empty postings.
type estimator struct {
	*question
	segment segment
	err     error
}

// mostPairs bounds the look-ups for one link; beyond it, the names alone narrow the search.
const mostPairs = 256

func (e *estimator) read(key string) posting {
	p, err := e.segment.posting(key)
	if err != nil {
		e.err, p = err, posting{docs: roaring.New()}
	}
	return p
}

// parts returns an estimate for each link of a scope, and for each of its nodes that is in none.
func (e *estimator) parts(scope *shape.Scope) []estimate {
	var parts []estimate
	var linked []int
	for _, step := range scope.Steps {
		for _, link := range step.Links {
			parts, linked = append(parts, e.link(link)), append(linked, link.From, link.To)
		}
	}
	for _, step := range scope.Steps {
		if !slices.Contains(linked, step.Node) {
			parts = append(parts, e.node(step.Node))
		}
	}
	return parts
}

// limit is a bound on an amount, as a fact and the highest grade that can meet it.
type limit struct {
	fact  byte
	grade byte
}

func limitsOf(node *pattern.Node) []limit {
	var limits []limit
	for measure, b := range []*pattern.Bounds{shape.Seconds: node.Seconds, shape.Celsius: node.Celsius} {
		if b == nil {
			continue
		}
		for _, least := range []*float64{b.AtLeast, b.Above} {
			if least != nil {
				limits = append(limits, limit{factHighest[measure], ^grade(*least)})
			}
		}
		for _, most := range []*float64{b.AtMost, b.Below} {
			if most != nil {
				limits = append(limits, limit{factLowest[measure], grade(*most)})
			}
		}
		if *b == (pattern.Bounds{}) {
			limits = append(limits, limit{factLowest[measure], ^byte(0)})
		}
	}
	return limits
}

func (e *estimator) node(n int) estimate {
	node, fact := e.plan.Nodes[n], byte(factHas)
	if node.Entry {
		fact = factEntry
	}
	limits := limitsOf(node)
	all := estimate{maybe: roaring.New(), sure: roaring.New()}
	for _, name := range e.names[n] {
		has := e.read(factKey(fact, name.key()))
		maybe, sure := has.docs, has.docs
		for _, limit := range limits {
			atMost, below := e.read(factKey(limit.fact, name.key())).graded(limit.grade)
			maybe, sure = roaring.And(maybe, atMost), below
		}
		all.maybe.Or(maybe)
		// Two conditions could each be met by another concept.
		if len(limits) == 0 || len(limits) == 1 && !node.Entry {
			all.sure.Or(sure)
		}
		all.costs = append(all.costs, has)
	}
	return all
}

func (e *estimator) link(link shape.Link) estimate {
	if len(e.names[link.From])*len(e.names[link.To]) > mostPairs {
		return estimate{maybe: roaring.And(e.node(link.From).maybe, e.node(link.To).maybe), sure: roaring.New()}
	}
	all, doubtful := estimate{maybe: roaring.New(), sure: roaring.New()}, roaring.New()
	for _, from := range e.names[link.From] {
		for _, to := range e.names[link.To] {
			pair, exact := e.pair(link, from, to)
			if exact {
				all.sure.Or(pair.docs)
				all.costs = append(all.costs, pair)
			} else {
				doubtful.Or(pair.docs)
			}
		}
	}
	// A doubtful pair could be the cheaper one.
	all.maybe = roaring.Or(all.sure, doubtful)
	all.sure.AndNot(doubtful)
	for _, n := range []int{link.From, link.To} {
		if node := e.plan.Nodes[n]; node.Entry || node.Seconds != nil || node.Celsius != nil {
			all.maybe.And(e.node(n).maybe)
			all.sure.Clear()
		}
	}
	return all
}

// pair returns the docs in which a link may join two names, and whether it does in all of them.
func (e *estimator) pair(link shape.Link, from, to name) (posting, bool) {
	fromKey, toKey := from.key(), to.key()
	if e.segment.paired(fromKey) && e.segment.paired(toKey) {
		for _, reach := range []pattern.Reach{link.Reach, pattern.Path} {
			k := slices.IndexFunc(pairings, func(p pairing) bool { return p.reach == reach && p.joins(from, to) })
			if k >= 0 {
				return e.read(pairKey(pairings[k].fact, fromKey, toKey)), reach == link.Reach && len(link.Labels) == 0
			}
		}
	}
	return posting{docs: roaring.And(e.read(factKey(factHas, fromKey)).docs, e.read(factKey(factHas, toKey)).docs)}, false
}

// narrow returns those of the docs that may hold the pattern, those that surely do, and the pattern's parts.
func (e *estimator) narrow(docs *roaring.Bitmap) (maybe, sure *roaring.Bitmap, parts []estimate) {
	maybe, sure, parts = docs, roaring.New(), e.parts(&e.plan.Top)
	for _, part := range parts {
		maybe.And(part.maybe)
	}
	if !e.separable {
		return maybe, sure, parts
	}
	sure = maybe.Clone()
	for _, part := range parts {
		sure.And(part.sure)
	}
	for i := range e.plan.Top.Without {
		extension, extensible := &e.plan.Top.Without[i], sure.Clone()
		parts := e.parts(extension)
		for _, part := range parts {
			extensible.And(part.maybe)
		}
		sure.AndNot(extensible)
		if absolute(extension) {
			maybe.AndNot(parts[0].sure)
		}
	}
	return maybe, sure, parts
}

// absolute reports whether an extension rules out every recipe that has its one node, as "without eggs" does.
func absolute(extension *shape.Scope) bool {
	return len(extension.Steps) == 1 && len(extension.Outer)+len(extension.Steps[0].Links)+len(extension.Without) == 0
}
