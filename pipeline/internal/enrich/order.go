package enrich

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// turn says when a command is carried out among those of its sentence.
type turn int

const (
	early turn = iota - 1 // "Dice them after you have blanched them"
	asWritten
	late // "Before you peel them, grill them"
)

// findDeeds makes commands of the verbs in "before you ..." and "after you have ...",
// unless the recipe also asks for them outright.
func (d *draft) findDeeds(sentence span) {
	commanded := false
	for word := sentence.start; word+1 < sentence.end; word++ {
		if c := d.conceptAt[word]; c != none && d.mentions[c].clause == mainClause && d.mentions[c].role != attribute && d.concept(c).Type == graph.Action {
			commanded = true
		}
		cue, subject := d.folded[word], d.folded[word+1]
		if !opensDeed(cue, subject) {
			continue
		}
		clause := span{word + 1, word + 1}
		for clause.end < sentence.end && !slices.Contains([]string{",", ";", "then", "until"}, d.folded[clause.end]) {
			clause.end++
		}
		when := asWritten
		if cue == "before" && !commanded {
			when = late
		} else if cue != "before" && commanded && !slices.Contains([]string{"and", "then", ";"}, d.previous(word)) {
			when = early
		}
		if commanded && when == asWritten && subject != "you" || !commanded && clause.end == sentence.end {
			continue
		}
		d.promote(clause, when, cue == "before")
	}
}

func opensDeed(cue, next string) bool {
	you := next == "you" || next == "you've"
	switch cue {
	case "before", "after":
		return you || formOf(next) == gerund
	case "having":
		return next == "first" || formOf(next) == participle
	}
	return cue == "once" && you
}

func (d *draft) promote(clause span, when turn, ahead bool) {
	var inside, verbs []int
	for c, m := range d.mentions {
		if m.start < clause.start || m.start >= clause.end {
			continue
		}
		inside = append(inside, c)
		previous := d.folded[max(0, d.pastFillers(m.start))]
		if isVerb(d.concept(c)) && m.role != attribute && (m.start == clause.start || relativeWords.has(previous) || auxiliaryWords.has(previous) || previous == "and" && len(verbs) > 0) {
			verbs = append(verbs, c)
		}
	}
	if len(verbs) == 0 || !d.kinds.Knows(graph.Action, d.asAction(verbs[0]).Term) || d.asAction(verbs[0]).Is("allow") || d.isRestated(verbs[0], ahead) {
		return
	}
	for _, c := range inside {
		d.mentions[c].clause = mainClause
	}
	for _, c := range verbs {
		d.setType(c, graph.Action)
		d.mentions[c].role, d.mentions[c].turn = command, when
	}
}

// isRestated reports whether another sentence, later or earlier, asks for the same action.
func (d *draft) isRestated(verb int, ahead bool) bool {
	term, sentence := d.asAction(verb).Term, d.mentions[verb].sentence
	for c, m := range d.mentions {
		if m.sentence != sentence && (m.sentence > sentence) == ahead && d.concept(c).Type == graph.Action && d.concept(c).Is(term) {
			return true
		}
	}
	return false
}

// reorder puts the frames in the order of the work. What is done first takes
// the object of what is said first, if it has only "them".
func (d *draft) reorder(frames []*frame) {
	slices.SortStableFunc(frames, func(a, b *frame) int {
		x, y := d.mentions[a.action], d.mentions[b.action]
		return cmp.Or(cmp.Compare(x.sentence, y.sentence), cmp.Compare(x.turn, y.turn))
	})
	for i, first := range frames {
		sentence := d.mentions[first.action].sentence
		if i > 0 && d.mentions[frames[i-1].action].sentence == sentence {
			continue
		}
		for _, f := range frames[i+1:] {
			if d.mentions[f.action].sentence != sentence {
				break
			}
			if f.action < first.action && len(d.objectsOf(first.action)) == 0 {
				for _, c := range d.objectsOf(f.action) {
					d.mentions[c].owner = first.action
				}
			}
		}
	}
}

func (d *draft) objectsOf(action int) []int {
	var objects []int
	for c, m := range d.mentions {
		if m.owner == action && m.preposition == "" && m.clause == mainClause && isNoun(d.concept(c)) && !pronounWords.has(d.lastWord(c)) {
			objects = append(objects, c)
		}
	}
	return objects
}
