package sentence

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func (b *builder) addNoun(p japanesePhrase) bool {
	role, isNoun := strings.CutPrefix(p.role, "noun ")
	if b.listed = append(b.listed, p.node); role == "and" || !isNoun || role == "or" {
		return role == "and"
	}
	nodes := slices.DeleteFunc(b.listed, func(n pattern.Node) bool { return len(n.Is)+len(n.Exactly) == 0 })
	b.listed, b.marksGoal = nil, b.source[p.end-1] == 'に'
	switch c := b.clause(); {
	case role == "absent" && p.node.Type == graph.Tool && slices.Equal(p.node.Is, []string{"heat"}): // 火を使わない
		b.absent = append(b.absent, pattern.Node{Type: graph.Action, Is: strings.Split(japaneseLists()["on a flame"], ", ")})
	case role == "absent":
		b.absent = append(b.absent, nodes...)
	case b.raw:
		b.keepRaw(nodes)
	case role == "having":
		b.clauses = slices.Insert(b.clauses, 0, clause{foods: nodes})
	case b.unaimed != nil && p.node.Type == graph.Food && b.joint == "" && len(c.foods)+len(nodes) > 0 && b.source[p.start-1] == 'い': // 加熱しないにんにく
		c.foods, c.never, b.unaimed = nodes, append(c.never, *b.unaimed), nil
	case role == "using", p.node.Type == graph.Tool:
		b.next.using, b.waiting = append(b.next.using, nodes...), true
	case b.joint == "" && len(c.foods) == 0 && len(c.steps)+len(c.never) > 0 && strings.ContainsRune("ただるいう", b.source[p.start-1]):
		c.foods = nodes // 切った玉ねぎを
	default:
		b.objects = append(b.objects, nodes...)
	}
	return true
}

// keepRaw begins a clause about foods that are never heated.
func (b *builder) keepRaw(foods []pattern.Node) {
	if c := b.clause(); len(c.foods)+len(c.steps) > 0 {
		b.clauses = append(b.clauses, clause{})
	}
	b.clause().foods, b.raw = foods, false
	b.clause().never = []step{{node: pattern.Node{Type: graph.Action, Is: []string{"heat"}}}}
}

func (b *builder) addVerb(p japanesePhrase) {
	// フライパンで作る names no action.
	if p.role == "verb" && (slices.Equal(p.node.Is, []string{"use"}) || slices.Equal(p.node.Is, []string{"make"}) && b.hasOnlyTools() && len(b.objects) == 0) {
		b.use()
		return
	}
	c, s := b.clause(), b.next
	s.node.Type, s.node.Is, s.node.Exactly = graph.Action, p.node.Is, p.node.Exactly
	// In にんにくに火を通す and 鶏肉に下味をつける the verb has its を within it.
	if len(c.foods)+len(c.steps)+len(b.objects) == 0 && len(s.using) == 1 && s.using[0].Type == graph.Food && b.marksGoal &&
		slices.Contains(b.source[p.start:p.end], 'を') {
		b.objects, s.using = s.using, nil
	}
	for ; b.each && len(b.objects) > 1; b.objects = b.objects[1:] {
		own := s
		own.using = slices.Clone(s.using)
		c.foods, c.steps = b.objects[:1], []step{own}
		b.clauses = append(b.clauses, clause{separately: true})
		c = b.clause()
	}
	switch {
	case len(c.steps)+len(c.never) == 0:
		c.foods = append(c.foods, b.objects...)
	case len(b.objects) == 0:
	case b.joint == "then" || b.joint == "before" || slices.Contains(s.node.Is, "add"):
		s.using = append(s.using, b.objects...)
	default: // 卵を泡立て、バターを溶かす
		b.clauses = append(b.clauses, clause{foods: b.objects})
		c = b.clause()
	}
	switch last := len(c.steps) - 1; {
	case p.role == "negated" && last >= 0 && (b.joint == "then" || len(c.foods) == 0):
		c.steps[last].neverNext = append(c.steps[last].neverNext, s)
	case p.role == "negated" && len(c.foods) == 0 && len(s.using) > 0: // 油で揚げない
		b.forbidden = append(b.forbidden, s)
	case p.role == "negated" && len(c.foods) == 0:
		if b.unaimed != nil {
			b.absent = append(b.absent, b.unaimed.node)
		}
		b.unaimed = &s
	case p.role == "negated":
		c.never = append(c.never, s)
	case b.joint == "before" && last >= 0:
		c.steps[last].direct, s.direct = s.direct, c.steps[last].direct
		c.steps = slices.Insert(c.steps, last, s)
	default:
		c.steps = append(c.steps, s)
	}
	b.next, b.objects, b.joint, b.waiting, b.each = step{}, nil, "", false, false
}
