package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// scene is a command with the batch that it makes, as the conditions of techniques.txt see it.
type scene struct {
	*kitchen
	frame  *frame
	result *batch
}

var conditionTests = map[string]func(scene, *condition) bool{
	"is":    func(s scene, c *condition) bool { return c.kinds.covers(s.action()) },
	"verb":  func(s scene, c *condition) bool { return c.kinds[s.action().Term] },
	"means": func(s scene, c *condition) bool { return c.kinds[meaning(s.action())] },
	"names": func(s scene, c *condition) bool { return s.anyOf(s.nouns(s.frame, graph.Food), c.kinds) },
	"with":  func(s scene, c *condition) bool { return s.holds(s.result, c.kinds) },
	"only":  func(s scene, c *condition) bool { return s.holdsOnly(s.result, c.kinds) },
	"in":    func(s scene, c *condition) bool { return s.anyOf(s.places(), c.kinds) },
	"after": func(s scene, c *condition) bool { return s.anyOf(s.history(), c.kinds) },
	"before": func(s scene, c *condition) bool {
		return s.anyOf(s.following(3), c.kinds)
	},
	"says": func(s scene, c *condition) bool { return s.anySays([]int{s.frame.action}, c.words) },
	"next": func(s scene, c *condition) bool { return s.anySays(s.following(2), c.words) },
	"said": func(s scene, c *condition) bool { return s.anySays(s.result.actions, c.words) },
	"text": func(s scene, c *condition) bool { return s.textSays(c) },
	"fat": func(s scene, c *condition) bool {
		return slices.ContainsFunc(s.result.items, func(it *item) bool {
			return (it.is("oil") || it.is("lard") || it.is("shortening")) && c.words.within(it.written)
		})
	},
	"minutes": func(s scene, c *condition) bool {
		seconds := s.action().Seconds
		return seconds != nil && seconds.Max >= 60*c.numbers[0] && seconds.Max <= 60*c.numbers[1]
	},
	"celsius": func(s scene, c *condition) bool { return s.celsius() >= c.numbers[0] },
}

func (s scene) action() *graph.Concept { return s.concept(s.frame.action) }

func (s scene) anyOf(concepts []int, set class) bool {
	return slices.ContainsFunc(concepts, func(c int) bool { return c != none && set.covers(s.concept(c)) })
}

func (s scene) places() []int {
	return append([]int{s.result.vessel, s.namedAppliance(s.frame)}, s.otherNames[s.result.vessel]...)
}

func (s scene) history() []int {
	return slices.DeleteFunc(slices.Clone(s.result.actions), func(a int) bool { return a == s.frame.action })
}

// following returns up to n commands after this one, passing over asides.
func (s scene) following(n int) []int {
	var commands []int
	for _, f := range s.frames[s.now+1:] {
		if len(commands) == n {
			break
		}
		if s.mentions[f.action].role == command {
			commands = append(commands, f.action)
		}
	}
	return commands
}

func (s scene) anySays(actions []int, cues phrases) bool {
	return slices.ContainsFunc(actions, func(a int) bool {
		if a >= len(s.mentions) {
			return false
		}
		words := s.stretchOf(a)
		at := cues.find(words)
		return at >= 0 && !forbiddingWords.within(words[max(0, at-2):at])
	})
}

// stretchOf returns the words from a command to the next, or from the start of its sentence if it is the first there.
func (d *draft) stretchOf(action int) []string {
	m := d.mentions[action]
	stretch := d.sentenceOf(m.start)
	for word := stretch.start; word < stretch.end; word++ {
		switch c := d.conceptAt[word]; {
		case c == none || c == action || d.mentions[c].role != command:
		case word < m.start:
			stretch.start = m.start
		default:
			stretch.end = word
		}
	}
	return splitHyphens(d.folded[stretch.start:stretch.end])
}

// textSays remembers its answers, as looking again for each command would cost time squared.
func (s scene) textSays(c *condition) bool {
	said, known := s.saidAnywhere[c]
	if !known {
		said = c.words.within(splitHyphens(s.folded))
		s.saidAnywhere[c] = said
	}
	return said
}

// celsius returns the command's temperature, or else the latest that its pan was brought to.
func (s scene) celsius() float64 {
	for _, a := range slices.Backward(append(s.history(), s.frame.action)) {
		if c := s.concept(a); c.Celsius != nil && (a == s.frame.action || !ovenActions.covers(c)) {
			return c.Celsius.Max
		}
	}
	return 0
}
