package sentence

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// builder makes a tree of Japanese phrases. All that belongs to a verb comes before it.
type builder struct {
	source  []rune
	clauses []clause
	absent  []pattern.Node

	next    step           // as far as it is known
	objects []pattern.Node // of the next verb
	listed  []pattern.Node // waiting for the particle at the end of their list
	joint   string         // the last word of the grammar since a verb
	waiting bool           // for a verb
}

func (b *builder) clause() *clause { return &b.clauses[len(b.clauses)-1] }

func (b *builder) build(phrases []japanesePhrase) *Error {
	phrases = slices.DeleteFunc(phrases, func(p japanesePhrase) bool { return p.role == "idle" })
	for i := 0; i < len(phrases); i++ {
		p := phrases[i]
		for next, taken := alternative(phrases[i:]); taken > 0; next, taken = alternative(phrases[i:]) {
			if next.node.Type != p.node.Type {
				return errorAt(b.source, next.start, next.end, "the words on both sides of か must be of one type")
			}
			p.node.Is, p.node.Exactly = slices.Concat(p.node.Is, next.node.Is), slices.Concat(p.node.Exactly, next.node.Exactly)
			p.role, p.end, i = next.role, next.end, i+taken
		}
		if !b.add(p) {
			fault := errorAt(b.source, p.start, p.end, "%q cannot stand here", string(b.source[p.start:p.end]))
			fault.Suggestions = japaneseExamples
			return fault
		}
	}
	if b.waiting || len(phrases) == 0 {
		fault := errorAt(b.source, len(b.source), len(b.source), "the search ends where an action should follow")
		fault.Suggestions = []string{"切る", "炒める", "煮る"}
		return fault
	}
	c := b.clause()
	c.foods = slices.Concat(c.foods, b.objects, b.listed)
	return nil
}

// alternative returns the phrase that か joins to the first, and how far on it is.
func alternative(phrases []japanesePhrase) (japanesePhrase, int) {
	switch {
	case len(phrases) > 1 && phrases[0].role == "noun or":
		return phrases[1], 1
	case len(phrases) > 2 && phrases[1].role == "or":
		return phrases[2], 2
	}
	return japanesePhrase{}, 0
}

// add reports whether a phrase can follow those before it.
func (b *builder) add(p japanesePhrase) bool {
	started := len(b.clause().steps)+len(b.clause().never) > 0
	switch p.role {
	case "verb", "negated":
		b.addVerb(p)
		return true
	case "limit":
		b.next.node.Seconds, b.next.node.Celsius = both(b.next.node.Seconds, p.node.Seconds), both(b.next.node.Celsius, p.node.Celsius)
	case "directly":
		b.next.direct = true
	case "comma":
		b.joint = cmp.Or(b.joint, p.role)
		return true
	case "then", "before":
		if b.joint = p.role; !started {
			return false
		}
	case "separately", "both":
		return b.open(p)
	default:
		return b.addNoun(p)
	}
	b.waiting = true
	return true
}

func both(a, b *pattern.Bounds) *pattern.Bounds {
	if a == nil || b == nil {
		return cmp.Or(a, b)
	}
	return &pattern.Bounds{AtLeast: cmp.Or(b.AtLeast, a.AtLeast), Above: cmp.Or(b.Above, a.Above), AtMost: cmp.Or(b.AtMost, a.AtMost), Below: cmp.Or(b.Below, a.Below)}
}

// open begins another clause. 別に may come before its foods or after them.
func (b *builder) open(p japanesePhrase) bool {
	c := b.clause()
	if len(c.steps)+len(c.never) == 0 {
		c.foods, b.objects = append(c.foods, b.objects...), nil
	}
	separately := p.role == "separately"
	if len(c.foods)+len(c.steps)+len(c.never) > 0 {
		b.clauses, b.joint = append(b.clauses, clause{}), ""
	}
	if b.clause().separately = separately; separately {
		b.waiting = true
	}
	return !separately || len(b.clauses) > 1 && len(b.clauses[len(b.clauses)-2].steps) > 0
}

func (b *builder) addNoun(p japanesePhrase) bool {
	role, isNoun := strings.CutPrefix(p.role, "noun ")
	if b.listed = append(b.listed, p.node); role == "and" || !isNoun || role == "or" {
		return role == "and"
	}
	nodes := slices.DeleteFunc(b.listed, func(n pattern.Node) bool { return len(n.Is)+len(n.Exactly) == 0 })
	b.listed = nil
	switch c := b.clause(); {
	case role == "absent":
		b.absent = append(b.absent, nodes...)
	case role == "using", p.node.Type == graph.Tool:
		b.next.using, b.waiting = append(b.next.using, nodes...), true
	case b.joint == "" && len(c.foods) == 0 && len(c.steps)+len(c.never) > 0 && strings.ContainsRune("ただるいう", b.source[p.start-1]):
		c.foods = nodes // 切った玉ねぎを
	default:
		b.objects = append(b.objects, nodes...)
	}
	return true
}

func (b *builder) addVerb(p japanesePhrase) {
	c, s := b.clause(), b.next
	s.node.Type, s.node.Is, s.node.Exactly = graph.Action, p.node.Is, p.node.Exactly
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
	case p.role == "negated" && len(c.foods) == 0:
		b.absent = append(b.absent, s.node)
	case p.role == "negated":
		c.never = append(c.never, s)
	case b.joint == "before" && last >= 0:
		c.steps[last].direct, s.direct = s.direct, c.steps[last].direct
		c.steps = slices.Insert(c.steps, last, s)
	default:
		c.steps = append(c.steps, s)
	}
	b.next, b.objects, b.joint, b.waiting = step{}, nil, "", false
}
