package embedded

import (
	"slices"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// question is a pattern in the store's own terms.
type question struct {
	plan   *shape.Plan
	names  [][]name          // by node, those that some word has
	words  []*roaring.Bitmap // by node; nil where any term will do
	byWord []shape.NodeSet
	// separable says that the pattern, but for its extensions, holds as soon as each
	// of its links and lone nodes does, and that it costs their sum.
	separable bool
}

func (t *tables) ask(p *pattern.Pattern) (*question, error) {
	q := &question{plan: shape.NewPlan(p)}
	for n, node := range q.plan.Nodes {
		var names []name
		words := roaring.New()
		for _, candidate := range namesOf(node) {
			found, err := t.wordsNamed(candidate.key())
			if err != nil {
				return nil, err
			}
			if candidate.class == anyTerm || !found.IsEmpty() {
				names = append(names, candidate)
				words.Or(found)
			}
		}
		if len(node.Is)+len(node.Exactly) == 0 {
			words = nil
		} else if err := q.accept(n, words, t.words.Sequence()); err != nil {
			return nil, err
		}
		q.names, q.words = append(q.names, names), append(q.words, words)
	}
	q.separable = q.separates(&q.plan.Top)
	return q, nil
}

func namesOf(node *pattern.Node) []name {
	var names []name
	for _, conceptType := range rules.NodeTypes(node) {
		for _, text := range node.Is {
			names = append(names, name{conceptType, termOrKind, text})
		}
		for _, text := range node.Exactly {
			names = append(names, name{conceptType, veryTerm, text})
		}
		if len(node.Is)+len(node.Exactly) == 0 {
			names = append(names, name{conceptType, anyTerm, ""})
		}
	}
	return names
}

func (q *question) accept(node int, words *roaring.Bitmap, allWords uint64) error {
	if words.IsEmpty() {
		return nil
	}
	last := words.Maximum()
	if uint64(last) >= allWords {
		return damaged("the index names word %d of %d", last, allWords)
	}
	if missing := int(last) + 1 - len(q.byWord); missing > 0 {
		q.byWord = append(q.byWord, make([]shape.NodeSet, missing)...)
	}
	for _, number := range words.ToArray() {
		q.byWord[number] |= 1 << node
	}
	return nil
}

// separates reports whether no node is in two links, and none can compete for a concept.
func (q *question) separates(scope *shape.Scope) bool {
	var linked []int
	for i, step := range scope.Steps {
		for _, link := range step.Links {
			if slices.Contains(linked, link.From) || slices.Contains(linked, link.To) {
				return false
			}
			linked = append(linked, link.From, link.To)
		}
		for _, earlier := range scope.Steps[:i] {
			joined := len(step.Links) == 1 && step.Links[0].From+step.Links[0].To == step.Node+earlier.Node
			if !joined && q.compete(step.Node, earlier.Node) {
				return false
			}
		}
	}
	return true
}

func (q *question) compete(a, b int) bool {
	if q.words[a] != nil && q.words[b] != nil {
		return q.words[a].Intersects(q.words[b])
	}
	typeA, typeB := q.plan.Nodes[a].Type, q.plan.Nodes[b].Type
	return typeA == "" || typeB == "" || typeA == typeB
}
