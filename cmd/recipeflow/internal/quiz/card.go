package quiz

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

// shownHeads is how many heads have a digit of their own.
const shownHeads = 5

type typeKey struct {
	key  key
	typ  graph.ConceptType
	name string
}

var typeKeys = []typeKey{
	{'f', graph.Food, "food"}, {'t', graph.Tool, "tool"}, {'a', graph.Action, "action"}, {'d', graph.Duration, "duration"},
	{'q', graph.Quantity, "quantity"}, {'s', graph.FoodState, "state of food"}, {'S', graph.ToolState, "state of tool"},
	{'F', graph.FoodAction, "action by food"}, {'T', graph.ToolAction, "action by tool"}, {'A', graph.ActionPart, "rest of action"},
	{'o', "", "no concept"},
}

// card is a question, with what the person has changed of its guess so far.
type card struct {
	*training.Question
	first, last int // of Pieces
	head        int // of Heads
}

func newCard(q *training.Question) *card {
	return &card{
		Question: q,
		first:    slices.IndexFunc(q.Pieces, func(p graph.Span) bool { return p.Start == q.Guess.Span.Start }),
		last:     slices.IndexFunc(q.Pieces, func(p graph.Span) bool { return p.End == q.Guess.Span.End }),
	}
}

func (c *card) span() graph.Span {
	span := c.Guess.Span
	if c.Topic != training.Arcs {
		span.Start, span.End = c.Pieces[c.first].Start, c.Pieces[c.last].End
	}
	return span
}

// press returns an answer if the key gives one.
func (c *card) press(k key) *training.Answer {
	if k == ' ' {
		return &training.Answer{}
	}
	if c.Topic == training.Arcs {
		return c.pressOnArc(k)
	}
	switch k {
	case enter, 'y':
		return &training.Answer{Concept: graph.Mark{Span: c.span(), Type: c.Guess.Type}}
	case up, '[':
		c.first = max(c.first-1, 0)
	case down, ']':
		c.first = min(c.first+1, c.last)
	case left, ',':
		c.last = max(c.last-1, c.first)
	case right, '.':
		c.last = min(c.last+1, len(c.Pieces)-1)
	}
	if at := slices.IndexFunc(typeKeys, func(t typeKey) bool { return t.key == k }); at >= 0 {
		return &training.Answer{Concept: graph.Mark{Span: c.span(), Type: typeKeys[at].typ}}
	}
	return nil
}

func (c *card) pressOnArc(k key) *training.Answer {
	if digit := int(k - '1'); digit >= 0 && digit < c.offered() {
		return &training.Answer{Head: &c.Heads[digit]}
	}
	switch k {
	case enter, 'y':
		return &training.Answer{Head: &c.Heads[c.head]}
	case left, ',':
		c.moveHead(-1)
	case right, '.':
		c.moveHead(+1)
	case up, '[':
		c.turnLabel(-1)
	case down, ']':
		c.turnLabel(+1)
	}
	return nil
}

// offered returns how many heads are listed: those that the model gives any chance.
func (c *card) offered() int {
	const chance = 0.001
	n := 1
	for n < min(len(c.Heads), shownHeads) && c.Heads[n].Probability >= chance {
		n++
	}
	return n
}

// moveHead points at the concept before or after in the text.
func (c *card) moveHead(by int) {
	inOrder := slices.SortedFunc(slices.Values(c.Heads), func(a, b training.Head) int {
		return cmp.Or(a.Span.Index-b.Span.Index, a.Span.Start-b.Span.Start)
	})
	at := slices.Index(inOrder, c.Heads[c.head]) + by
	c.head = slices.Index(c.Heads, inOrder[min(max(at, 0), len(inOrder)-1)])
}

func (c *card) turnLabel(by int) {
	labels, label := graph.ArcLabels(), &c.Heads[c.head].Label
	*label = labels[(slices.Index(labels, *label)+by+len(labels))%len(labels)]
}
