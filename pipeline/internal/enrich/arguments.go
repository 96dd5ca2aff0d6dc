package enrich

import (
	"github.com/recipeflow/recipeflow/graph"
)

// linkMembers joins each concept of a frame to its command, by the model's arcs where they stay inside the frame.
func (d *draft) linkMembers(f *frame) {
	lastAttribute := map[int]int{}
	for _, c := range f.members {
		if m := d.mentions[c]; m.role == attribute && d.concept(c).Type == graph.Action {
			source, chained := lastAttribute[m.head]
			if !chained {
				source = m.head
			}
			d.link(graph.Arc{Source: source, Target: c, Label: graph.Target, Confidence: sure})
			lastAttribute[m.head] = c
		}
	}
	for _, c := range f.members {
		switch m := d.mentions[c]; {
		case m.role == attribute && d.concept(c).Type == graph.Action:
		case isNoun(d.concept(c)) && m.clause == mainClause:
			source, described := lastAttribute[c]
			if !described {
				source = c
			}
			d.linkNoun(c, source, f.action)
		case !d.keepSuggestions(c):
			d.linkLoosely(c, f.action)
		}
	}
	for _, noun := range f.members {
		if last, described := lastAttribute[noun]; described && d.mentions[noun].clause != mainClause && !d.reaches(last, f.action) {
			d.linkLoosely(last, f.action)
		}
	}
}

// linkNoun joins a noun to its command; source is the noun or its last attribute.
func (d *draft) linkNoun(noun, source, action int) {
	m := d.mentions[noun]
	arc := graph.Arc{Source: source, Target: action, Label: graph.Target, Confidence: likely}
	isTool := d.concept(noun).Type == graph.Tool
	switch {
	case m.preposition == "":
	case originWords.has(m.preposition), exceptionWords.has(m.preposition):
		arc.Label, arc.Incidental = graph.Modifier, exceptionWords.has(m.preposition)
	case goalWords.has(m.preposition) && addingActions.covers(d.concept(action)):
		arc.Label = graph.Destination
	case isTool:
		arc.Label = graph.ToolComplement
	default:
		arc.Label = graph.FoodComplement
	}
	d.link(arc)
	for _, suggested := range d.suggested[noun] {
		if target := d.mentions[suggested.Target]; target.owner == action && !arc.Incidental && suggested.Target != action &&
			target.clause != whileClause && (suggested.Label == graph.Agent || target.role == attribute && !isTool && target.head == noun-1 && d.previous(m.start) == "and") {
			d.insert(suggested)
		}
	}
}

func (d *draft) keepSuggestions(c int) (kept bool) {
	m := d.mentions[c]
	for _, arc := range d.suggested[c] {
		target := d.mentions[arc.Target]
		if target.owner == m.owner && (m.owner != none || target.sentence == m.sentence) {
			arc.Incidental = m.clause == whileClause && target.clause != whileClause
			kept = d.insert(arc) || kept
		}
	}
	return kept
}

func (d *draft) linkLoosely(c, action int) {
	m := d.mentions[c]
	arc := graph.Arc{Source: c, Target: action, Label: graph.Modifier, Incidental: m.clause == whileClause, Confidence: possible}
	switch {
	case m.clause != mainClause:
		arc.Label = graph.Timing
	case m.role == light:
		arc.Label, arc.Confidence = graph.ActionEqual, sure
	case m.role == attribute:
		arc.Target = m.head
	}
	if !d.insert(arc) {
		arc.Target = action
		d.insert(arc)
	}
}

// linkRemarks hangs the concepts of sentences with no command, such as "Makes 12.", on the command before them.
func (d *draft) linkRemarks() {
	latest := none
	for c, m := range d.mentions {
		if m.acts() {
			latest = c
		}
		if m.owner == none && !d.keepSuggestions(c) && latest != none {
			d.insert(graph.Arc{Source: c, Target: latest, Label: graph.Modifier, Incidental: true, Confidence: possible})
		}
	}
}
