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
	for c := range d.mentions {
		m := &d.mentions[c]
		if m.role == attribute {
			m.owner, m.clause = d.mentions[m.head].owner, d.mentions[m.head].clause
		}
		if m.owner != none && !m.acts() {
			byAction[m.owner].members = append(byAction[m.owner].members, c)
		}
	}
	for i := 1; i < len(frames); i++ {
		earlier, later := d.mentions[frames[i-1].action], d.mentions[frames[i].action]
		if d.previous(later.start) == "after" && earlier.sentence == later.sentence && !d.opensClause(later.start-1) {
			frames[i-1], frames[i] = frames[i], frames[i-1]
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
			owner = d.commandBeside(owner, -1)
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
	return (solitaryActions.covers(a) || a.Is("separate") || a.Is("coat")) && (solitaryActions.covers(b) || b.Is("coat") || b.Term == "flour" || b.Is("separate")) ||
		a.Is("mix") && b.Is("mix") && !addingActions.covers(b) && !d.takesParticle(second)
}

// takesParticle reports whether a verb is followed by a word that makes it one of adding: "stir in".
func (d *draft) takesParticle(action int) bool {
	words := d.after(d.mentions[action].span)
	n := particleWords.opening(words)
	if n == 0 || words[0] == "over" || words[0] == "on" {
		return false
	}
	noun := d.firstNoun(d.mentions[action].end + n)
	return noun == none || d.concept(noun).Type == graph.Food && (d.concept(action).Is("mix") || addingActions.covers(d.concept(action)) && d.concept(action).Term != "put" && d.concept(action).Term != "place" && d.concept(action).Term != "dip")
}

func (d *draft) firstNoun(word int) int {
	if word == 0 {
		return none
	}
	for end := d.sentenceOf(word - 1).end; word < end; word++ {
		switch c := d.conceptAt[word]; {
		case c != none && isNoun(d.concept(c)):
			return c
		case c != none && d.mentions[c].acts():
			return none
		}
	}
	return none
}

// prepositionOf returns the preposition that governs a concept, through any
// list or "of" that it is part of; it is empty for a direct object.
func (d *draft) prepositionOf(c int) string {
	start, depth := d.sentenceOf(d.mentions[c].start).start, 0
	for word := d.mentions[c].start - 1; word >= start; word-- {
		if other := d.conceptAt[word]; other != none {
			m := d.mentions[other]
			switch {
			case depth > 0:
			case m.role == aside && d.form(other) == base:
			case m.role == aside && d.mentions[c].owner != other && slices.Contains(d.folded[m.end:d.mentions[c].start], ","):
			case m.acts() || m.role == light:
				if last := d.folded[m.end-1]; m.end-m.start > 1 && (companyWords.has(last) || originWords.has(last) && last != "off" || last == "into" || last == "to") {
					return last
				}
				return ""
			}
			continue
		}
		switch d.folded[word] {
		case ")":
			depth++
		case "(":
			depth = max(0, depth-1)
		case ";", ":":
			return ""
		}
		if preposition := d.prepositionEndingAt(word, start); depth == 0 && preposition != "" {
			return preposition
		}
	}
	return ""
}

func (d *draft) prepositionEndingAt(word, sentenceStart int) string {
	if word > sentenceStart && prepositionWords.opening(d.folded[word-1:word+1]) == 2 {
		return d.folded[word-1] + " " + d.folded[word]
	}
	if !prepositionWords.has(d.folded[word]) {
		return ""
	}
	if word > sentenceStart && d.conceptAt[word-1] != none {
		if verb := d.conceptAt[word-1]; d.mentions[verb].acts() && d.takesParticle(verb) {
			return ""
		}
	}
	// The "to" of "salt to taste" and "2 to 3 eggs" governs no food.
	if d.folded[word] == "to" && word+1 < len(d.folded) && (d.folded[word+1] == "taste" || startsWithDigit(d.folded[word+1]) && startsWithDigit(d.previous(word))) {
		return ""
	}
	return d.folded[word]
}
