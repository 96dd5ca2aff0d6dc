package ingredient

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph/measure"
)

// finish turns the items into the line's fields.
func (p *parser) finish() {
	if len(p.items) > 0 && !p.marked && (p.isEquipment(p.items[0]) || p.isProse(p.items[0])) {
		p.items = nil
	}
	p.items = slices.DeleteFunc(p.items, p.isEquipment)
	p.line.Size = p.size()
	var listed []*step
	for _, it := range p.items {
		first, last := it.name[0], it.last()
		food := Food{Name: p.nameOf(it), Alternative: it.alternative}
		food.Start, food.End = p.points(first, last)
		p.use(first, last)
		if it.joiner != nil {
			it.joiner.used = true
		}
		p.line.Food += p.joiner(it) + p.written(first, last)
		for _, s := range it.steps {
			s.Start, s.End = p.points(s.verb, s.verb)
			if s.last != s.verb {
				if seconds, ok := measure.Duration(p.written(s.verb, s.last)); ok {
					s.Seconds = &seconds
				}
			}
			food.Actions = append(food.Actions, s.Action)
			if isPreparation(s, it) && !slices.Contains(listed, s) {
				listed = append(listed, s)
				p.use(s.first, s.last)
				p.line.Preparation = append(p.line.Preparation, p.written(s.first, s.last))
			}
		}
		p.line.Foods = append(p.line.Foods, food)
	}
	p.line.Note = p.note()
}

// isPreparation leaves out how a food was preserved or manufactured: dried figs, rolled oats.
func isPreparation(s *step, it *item) bool {
	return !s.Bought || s.verb.is(cutting) || s.verb.is(verb) && !s.verb.is(preserving) && !slices.Contains(it.name, s.verb)
}

func (p *parser) joiner(it *item) string {
	switch {
	case p.line.Food == "":
		return ""
	case it.alternative:
		return " or "
	}
	return " and "
}

func (p *parser) points(first, last *token) (start, end int) {
	start = utf8.RuneCountInString(p.text[:first.start])
	return start, start + utf8.RuneCountInString(p.written(first, last))
}

func (p *parser) use(first, last *token) {
	from, _ := slices.BinarySearchFunc(p.tokens, first.start, func(t token, start int) int { return t.start - start })
	for i := from; i < len(p.tokens) && p.tokens[i].end <= last.end; i++ {
		p.tokens[i].used = true
	}
}

// note gathers the words that went into no other field.
func (p *parser) note() string {
	if len(p.items) == 0 && p.line.Quantity == nil {
		return strings.TrimSpace(p.text)
	}
	var parts []string
	for start := 0; start < len(p.tokens); start++ {
		end := start
		for end < len(p.tokens) && !p.tokens[end].used && !strings.ContainsAny(p.tokens[end].word, "()[]") {
			end++
		}
		if run := trim(p.tokens[start:end]); len(run) > 0 {
			parts = append(parts, p.written(&run[0], &run[len(run)-1]))
		}
		start = end
	}
	return strings.Join(parts, "; ")
}

// trim takes off the marks and joining words that are left at the ends of a note.
func trim(run []token) []token {
	for len(run) > 0 && (run[0].is(punctuation) || run[0].word == "of" || run[0].word == "and" || run[0].word == "/") {
		run = run[1:]
	}
	for n := len(run); n > 0 && (run[n-1].is(punctuation|and|or|article) || run[n-1].word == "x" || run[n-1].word == "then"); n-- {
		run = run[:n-1]
	}
	return run
}
