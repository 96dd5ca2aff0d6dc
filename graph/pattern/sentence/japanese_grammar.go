package sentence

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// builder makes a tree of Japanese phrases. All that belongs to a verb comes before it.
type builder struct {
	source  []rune
	clauses []clause
	absent  []pattern.Node
	// What is done to nothing in the recipe, with its tools and further foods.
	forbidden []step

	next      step           // as far as it is known
	objects   []pattern.Node // of the next verb
	listed    []pattern.Node // waiting for the particle at the end of their list
	joint     string         // the last word of the grammar since a verb
	waiting   bool           // for a verb
	marksGoal bool           // the last noun had に
	each      bool           // 肉と野菜を別々に: the next verb is done to each object apart
	raw       bool           // the next food is
	unaimed   *step          // a negated verb that has had no food yet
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
	if !b.waiting || b.next.node.Seconds == nil && b.next.node.Celsius == nil && !b.next.direct && b.joint == "" && b.hasOnlyTools() {
		b.use()
	}
	if b.waiting || b.raw || len(phrases) == 0 {
		fault := errorAt(b.source, len(b.source), len(b.source), "the search ends where an action should follow")
		fault.Suggestions = []string{"切る", "炒める", "煮る"}
		return fault
	}
	c := b.clause()
	if c.foods = slices.Concat(c.foods, b.objects, b.listed); b.unaimed != nil {
		b.absent = append(b.absent, b.unaimed.node)
	}
	return nil
}

func (b *builder) hasOnlyTools() bool {
	return len(b.next.using) > 0 && !slices.ContainsFunc(b.next.using, func(n pattern.Node) bool { return n.Type != graph.Tool })
}

// use reads 圧力鍋を使う, which asks only that the recipe has it.
func (b *builder) use() {
	if len(b.next.using) > 0 && len(b.clause().steps) > 0 {
		b.clauses = append(b.clauses, clause{})
	}
	b.objects, b.next.using, b.waiting = append(b.objects, b.next.using...), nil, false
}

// alternative returns the phrase that か joins to the first, and how far on it is.
func alternative(phrases []japanesePhrase) (japanesePhrase, int) {
	switch {
	case len(phrases) > 1 && (phrases[0].role == "noun or" || phrases[0].role == "verb or"):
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
	case "verb", "verb or", "negated":
		b.addVerb(p)
		return true
	case "raw":
		b.raw = true
		if len(b.objects) > 0 {
			b.keepRaw(b.objects)
			b.objects = nil
		}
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
		if b.each = p.role == "separately" && len(c.foods) == 0 && len(b.objects) > 1; b.each {
			b.waiting = true
			return true
		}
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
