package skeleton

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
)

// Readings is the text of the file that says how a cook reads some steps.
//
//go:embed readings.txt
var Readings string

type reading struct {
	from       Techniques
	to         Technique
	conditions []condition
}

type condition struct {
	word  string
	names []string
}

var readings = sync.OnceValue(func() (all []reading) {
	for line := range strings.Lines(Readings) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		parts := strings.Split(line, "; ")
		from, to, _ := strings.Cut(parts[0], " > ")
		r := reading{to: Named(to)}
		for name := range strings.SplitSeq(from, ", ") {
			r.from |= Named(name).Bit
		}
		for _, part := range parts[1:] {
			word, names, _ := strings.Cut(part, " ")
			r.conditions = append(r.conditions, condition{word, strings.Split(names, ", ")})
		}
		all = append(all, r)
	}
	return all
})

// AsCooked is like [Of], but gives a step the technique that it amounts to:
// to bring a pot to the boil and then simmer it is only to simmer it.
func AsCooked(f *graph.Flow) *Skeleton {
	o, changed := Of(f), false
	for i := range o.Steps {
		s := &o.Steps[i]
		for _, r := range readings() {
			if r.from&s.Technique.Bit != 0 && !slices.ContainsFunc(r.conditions, func(c condition) bool { return !o.holds(c, i) }) {
				s.Technique, changed = r.to, true
				break
			}
		}
	}
	if changed {
		o.trace(f)
	}
	return o
}

func (o *Skeleton) holds(c condition, step int) bool {
	s := &o.Steps[step]
	switch c.word {
	case "before":
		return slices.ContainsFunc(o.Steps[step:], func(later Step) bool { return later.Technique.Name == c.names[0] && later.Before.Has(step) })
	case "next", "mostly":
		return slices.ContainsFunc(o.Steps[step:], func(later Step) bool {
			return later.Technique.Name == c.names[0] && (c.word == "next" || 2*s.Foods.Len() > later.Foods.Len()) &&
				(later.Changed.Has(step) || later.Before.Has(step) && later.Foods.Len() == s.Foods.Len())
		})
	case "after":
		return s.Undergone&Named(c.names[0]).Bit != 0
	}
	named := 0
	for i := range s.Foods.All() {
		if food := &o.Foods[i]; slices.Contains(c.names, food.Name) || slices.ContainsFunc(c.names, food.Is) {
			named++
		}
	}
	if c.word == "only" {
		return named == s.Foods.Len()
	}
	return named > 0
}
