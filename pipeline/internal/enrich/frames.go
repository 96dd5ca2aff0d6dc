package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// frame is one command with the concepts that belong to it.
type frame struct {
	action  int
	members []int // in text order
	// apart is set if the command plainly starts a new line of work.
	apart bool
}

// frames shares out the concepts among the commands, and returns those in the order of the work.
func (d *draft) frames() []*frame {
	var frames []*frame
	byAction := map[int]*frame{}
	for c := range d.mentions {
		if d.mentions[c].acts() {
			d.mentions[c].owner, byAction[c] = c, &frame{action: c}
			frames = append(frames, byAction[c])
		}
	}
	for c := range d.mentions {
		if m := &d.mentions[c]; !m.acts() && m.role != attribute {
			m.owner, m.preposition = d.ownerOf(c), d.prepositionOf(c)
		}
	}
	d.reorder(frames)
	for c := range d.mentions {
		m := &d.mentions[c]
		if m.role == attribute {
			m.owner, m.clause = d.mentions[m.head].owner, d.mentions[m.head].clause
		}
		if m.owner != none && !m.acts() {
			byAction[m.owner].members = append(byAction[m.owner].members, c)
		}
	}
	return frames
}

// ownerOf picks between the commands on either side of a concept in its sentence.
func (d *draft) ownerOf(c int) int {
	m := d.mentions[c]
	if m.role == light {
		return m.head
	}
	before, after := d.commandBeside(c, -1), d.commandBeside(c, +1)
	owner := before
	if before == none || after != none && d.isFronted(c, before, after) {
		owner = after
	}
	if owner == none {
		return none
	}
	if d.mentions[owner].role == aside && !d.belongsToAside(c, owner) {
		for d.mentions[owner].role == aside {
			earlier := d.commandBeside(owner, -1)
			if earlier == none || earlier >= owner {
				break
			}
			owner = earlier
		}
	}
	// "Peel and dice the carrots": the carrots go through both.
	for isNoun(d.concept(c)) && m.clause == mainClause && d.prepositionOf(c) == "" && d.sharesObject(owner) {
		owner = d.commandBeside(owner, -1)
	}
	return owner
}

// commandBeside returns the nearest command in a direction within the sentence.
func (d *draft) commandBeside(c, direction int) int {
	for other := c + direction; other >= 0 && other < len(d.mentions) && d.mentions[other].sentence == d.mentions[c].sentence; other += direction {
		switch m := d.mentions[other]; {
		case m.acts():
			return other
		case m.role == light && m.head != c:
			return m.head
		}
	}
	return none
}

// isFronted reports whether a concept stands before the command it belongs to: "...; in a bowl, mix".
func (d *draft) isFronted(c, before, after int) bool {
	m := d.mentions[c]
	if before == after || d.mentions[after].role == aside || m.clause == untilClause {
		return false
	}
	if isNoun(d.concept(c)) && d.isPassiveSubject(c, after) {
		return true
	}
	between := d.folded[min(d.mentions[before].end, m.start):m.start]
	rest := d.folded[m.end:max(m.end, d.mentions[after].start)]
	adjoins := len(rest) == 0 || rest[len(rest)-1] != "and" && !slices.Contains(rest, "then") && !slices.Contains(rest, ";")
	if slices.Contains(between, ";") || slices.Contains(between, "then") || slices.Contains(between, ":") {
		return adjoins
	}
	if m.clause != mainClause {
		return slices.Contains(between, "and")
	}
	for i := 1; i < len(between); i++ {
		if between[i-1] == "and" && (between[i] == "in" || between[i] == "with" || between[i] == "using" || between[i] == ",") {
			return adjoins && !slices.Contains(rest, "and")
		}
	}
	return false
}

// belongsToAside tells the "spoon" of "stirring with a spoon" from what follows "stirring often,".
func (d *draft) belongsToAside(c, aside int) bool {
	m := d.mentions[c]
	return m.clause == mainClause && d.concept(c).Type != graph.Duration && d.form(aside) != base &&
		!slices.Contains(d.folded[min(d.mentions[aside].end, m.start):m.start], ",") &&
		(d.form(aside) == gerund || d.concept(c).Type == graph.Food)
}

// sharesObject reports whether a command follows another that has no object of its own.
func (d *draft) sharesObject(second int) bool {
	first := d.commandBeside(second, -1)
	if first == none || first == second || d.mentions[first].role != command || first != second-1 {
		return false
	}
	for _, word := range d.folded[d.mentions[first].end:d.mentions[second].start] {
		if word != "and" && word != "," && word != "or" && !isAdverb(word) {
			return false
		}
	}
	a, b := d.concept(first), d.concept(second)
	prepares := func(c *graph.Concept) bool { return solitaryActions.covers(c) || c.Is("separate out") || c.Is("coat") }
	switch {
	case addingActions.covers(b) && !b.Is("coat"), d.takesParticle(second):
		return false
	case d.previous(d.mentions[second].start) == "or", (a.Is("remove") || a.Is("drain")) && discardingActions.covers(b):
		return true
	case a.Is("heat") && d.commandBeside(first, -1) == none:
		return prepares(b) || b.Is("break") || b.Is("cool")
	case a.Is("drain") && b.Is("mix"):
		object := d.firstNoun(d.mentions[second].end)
		return object != none && principalFoods.covers(d.concept(object))
	}
	return prepares(a) && prepares(b) || a.Is("mix") && b.Is("mix")
}
