package align

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// mention is a verb that is no step of its own. It recalls one ("the cooked
// pasta"), or tells when one is over ("until browned", "comes out clean").
type mention struct {
	*graph.Concept
	index    int // of the concept
	verb     string
	kinds    bag
	about    bag // the food or tool that it is said of
	host     int // the place of the action that it belongs to
	recalled int // the place of the last earlier action with its verb, or None
}

// mostMentions bounds the work for a text that is all states.
const mostMentions = 300

func mentionsOf(r *graph.Recipe, actions []action) (mentions []mention) {
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		verb := verbOf(c)
		if verb == "" || c.Modality == graph.Negated || c.Span.Part == graph.PartIngredient || len(mentions) == mostMentions {
			continue
		}
		m := mention{c, i, verb, kindsBag(verb, kinds.Builtin().Kinds(graph.Action, verb)), subject(&r.Graph, i), hostOf(&r.Graph, i, actions), None}
		for place, a := range actions[:max(0, m.host)] {
			if a.does(verb) {
				m.recalled = place
			}
		}
		if m.host != None {
			mentions = append(mentions, m)
		}
	}
	return mentions
}

// verbOf returns what a food or a tool does, or the action that a participle names; or else "".
func verbOf(c *graph.Concept) string {
	switch c.Type {
	case graph.FoodAction, graph.ToolAction:
		return skeleton.NameOf(c)
	case graph.FoodState, graph.ToolState:
		if entry, ok := kinds.Builtin().Lookup(graph.Action, c.Term); ok && entry.Name != c.Term {
			return entry.Name
		}
	}
	return ""
}

// subject returns the foods and tools that have an arc to a concept, or stand right after it.
func subject(f *graph.Flow, concept int) bag {
	b, own := slices.Concat(arguments(f, concept, graph.Food), arguments(f, concept, graph.Tool)), f.Concepts[concept].Span
	own.End += 2
	for i := range f.Concepts {
		if c := &f.Concepts[i]; (c.Type == graph.Food || c.Type == graph.Tool) && c.Span.Overlaps(own) {
			b = append(b, kindsBag(skeleton.NameOf(c), c.Kinds)...)
		}
	}
	return b.unit()
}

// hostOf returns the place of the first action that a concept's arcs lead to, or None.
func hostOf(f *graph.Flow, concept int, actions []action) int {
	const farthest = 4
	for range farthest {
		arc := slices.IndexFunc(f.Arcs, func(arc graph.Arc) bool { return arc.Source == concept })
		if arc < 0 {
			break
		}
		concept = f.Arcs[arc].Target
		if place := slices.IndexFunc(actions, func(a action) bool { return a.Index == concept }); place >= 0 {
			return place
		}
	}
	return None
}

func (a *action) does(verb string) bool { return a.Name == verb || a.Is(verb) }

// mentionRound asks for the counterparts of the mentions, among the other
// recipe's mentions and then its actions, given what is believed of the actions.
func (p *Problem) mentionRound(actions beliefs) round {
	r := round{candidates: slices.Concat(mentionIndexes(p.b.mentions), p.b.indexes()), asked: mentionIndexes(p.a.mentions)}
	r.allows = func(i, j int) bool {
		m := &p.a.mentions[i]
		if j < len(p.b.mentions) {
			return m.kinds.cosine(p.b.mentions[j].kinds) > 0
		}
		other := &p.b.actions[j-len(p.b.mentions)]
		return other.Span.Part != graph.PartIngredient && m.kinds.cosine(other.kinds) > 0
	}
	r.clues = func(i, j int, clues []clue) []clue {
		m := &p.a.mentions[i]
		switch {
		case j == len(r.candidates):
			return append(clues, clue{"none", 4}, clue{"none: recalls", yes(m.recalled != None)}, clue{"none: host", actions.none(m.host)})
		case j < len(p.b.mentions):
			other := &p.b.mentions[j]
			clues = append(clues, clue{"mention", 2}, clue{"same mention", 2 * yes(m.verb == other.verb)}, clue{"same type", yes(m.Type == other.Type)})
			clues = append(clues, clue{"same subject", 2 * m.about.cosine(other.about)})
			return p.hostClues(m, other.kinds, other.host, actions, clues)
		}
		j -= len(p.b.mentions)
		other := &p.b.actions[j]
		clues = append(clues, clue{"same verb", 2 * yes(other.does(m.verb))}, clue{"counterpart of the recalled", 2 * actions.at(m.recalled, j)})
		clues = append(clues, clue{"same subject", 2 * max(m.about.cosine(other.foods), m.about.cosine(other.tools))})
		return p.hostClues(m, other.kinds, j, actions, clues)
	}
	return r
}

func (p *Problem) hostClues(m *mention, verb bag, host int, actions beliefs, clues []clue) []clue {
	a, b := &p.a.actions[m.host], &p.b.actions[host]
	return append(clues,
		clue{"kinds", 2 * m.kinds.cosine(verb)},
		clue{"hosts paired", 2 * actions.at(m.host, host)},
		clue{"hosts' words", 2 * a.words.cosine(b.words)},
		clue{"hosts' distance", 2 * math.Abs(a.place-b.place)},
	)
}

func mentionIndexes(mentions []mention) (indexes []int) {
	for _, m := range mentions {
		indexes = append(indexes, m.index)
	}
	return indexes
}
