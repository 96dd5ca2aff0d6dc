package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

func (d *draft) findClauses(sentence span) {
	current, fronted, commanded := mainClause, false, false
	for word := sentence.start; word < sentence.end; word++ {
		c := d.conceptAt[word]
		if opened := d.clauseAt(word, commanded); opened != mainClause && (c == none || !isVerb(d.concept(c))) {
			current, fronted = opened, !commanded || d.opensClause(word) && opened != untilClause
		}
		if mark := d.folded[word]; mark == ";" || mark == ":" || mark == "then" || mark == "," && fronted {
			current = mainClause
		}
		if slices.Equal(d.before(word, 3), []string{"and", "in", "it"}) || current == untilClause && d.opensNextCommand(word) {
			current = mainClause
		}
		if c == none || d.mentions[c].start != word {
			continue
		}
		if current != mainClause && d.resumesCommands(c, fronted) {
			current = mainClause
		}
		d.mentions[c].clause = current
		if commanded && isVerb(d.concept(c)) && d.form(c) == gerund && d.asAction(c).Is("ensure") {
			current, fronted = untilClause, false // "Stir, making sure the sugar has dissolved"
		}
		commanded = commanded || current == mainClause && isVerb(d.concept(c)) && d.mentions[c].role != attribute
	}
}

func (d *draft) clauseAt(word int, commanded bool) clause {
	words := d.folded[word:d.sentenceOf(word).end]
	beforeGerund := len(words) > 1 && formOf(words[1]) == gerund
	switch {
	case untilWords.opening(words) > 0:
		return untilClause
	case words[0] == "before" && (!commanded || !beforeGerund):
		return whileClause
	case beforeGerund && words[0] != "if" && words[0] != "once" && words[0] != "when":
		return mainClause
	case whenWords.opening(words) > 0 && (words[0] != "once" || d.opensClause(word)):
		if words[0] == "if" && commanded || words[0] == "after" && commanded {
			return untilClause
		}
		return whenClause
	case whileWords.opening(words) > 0 && (words[0] != "as" || !commanded):
		return whileClause
	}
	return mainClause
}

// resumesCommands reports whether a concept in a subordinate clause is really the next command.
func (d *draft) resumesCommands(c int, fronted bool) bool {
	m := d.mentions[c]
	if d.concept(c).Type != graph.Action || m.role == attribute {
		return false
	}
	previous := d.previous(m.start)
	if d.form(c) == gerund {
		return !fronted && (previous == "," || previous == "before")
	}
	if d.form(c) != base || subjectWords.has(previous) {
		return false
	}
	if !fronted {
		return d.opensClause(m.start)
	}
	return m.start == 0 || d.conceptAt[m.start-1] == none || d.concept(d.conceptAt[m.start-1]).Type != graph.Food
}

// opensNextCommand reports whether a word is the "in" of "until it foams, and in the fat sauté the veal".
func (d *draft) opensNextCommand(word int) bool {
	if d.folded[word] != "in" && d.folded[word] != "with" || d.previous(word) != "and" && d.previous(word) != "," {
		return false
	}
	noun := d.firstNoun(word + 1)
	if noun == none || d.next(d.mentions[noun].span) == "" {
		return false
	}
	verb := d.conceptAt[d.mentions[noun].end]
	return verb != none && d.concept(verb).Type == graph.Action && d.form(verb) == base
}
