package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// takesParticle reports whether a verb is followed by a word that makes it one of adding: "stir in".
func (d *draft) takesParticle(action int) bool {
	words := d.after(d.mentions[action].span)
	n := particleWords.opening(words)
	if n == 0 || words[0] == "over" || words[0] == "on" {
		return false
	}
	noun := d.firstNoun(d.mentions[action].end + n)
	verb := d.concept(action)
	// The "in" of "Dip in egg" is a preposition.
	addsIn := verb.Is("mix") || addingActions.covers(verb) && verb.Term != "put" && verb.Term != "place" && verb.Term != "dip" && verb.Term != "dredge"
	if noun == none {
		// Nor is that of "Cut in half" or "Fry in batches".
		return addsIn && !shapeWords.has(d.next(span{0, d.mentions[action].end + n})) || d.endsPhrase(d.mentions[action].end+n-1) || n < len(words) && words[n] == "until"
	}
	friesIn := slices.Equal(d.before(d.mentions[action].start, 2), []string{"cook", "and"}) && greasyFoods.covers(d.concept(noun))
	return d.concept(noun).Type == graph.Food && addsIn && !friesIn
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
			case d.folded[m.start] == "to" && d.concept(other).Type == graph.ActionPart && !m.acts() && m.role != light && d.concept(other).Term != "taste":
				return "to" // "Add water to cover the fruit"
			case m.role == aside && d.form(other) == base:
			case m.role == aside && d.mentions[c].owner != other && slices.Contains(d.folded[m.end:d.mentions[c].start], ","):
			case m.acts() || m.role == light:
				if last := d.folded[m.end-1]; m.end-m.start > 1 && (companyWords.has(last) || originWords.has(last) && last != "off" || last == "into" || last == "to" || last == "over" && d.folded[m.start] == "set") {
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
	// "All but 2 tablespoons of the fat" leaves out no food.
	next := d.next(span{word, word + 1})
	if d.folded[word] == "but" && d.previous(word) == "all" && (startsWithDigit(next) || fewWords.has(next)) {
		return ""
	}
	// The "to" of "salt to taste" and "2 to 3 eggs" governs no food.
	if d.folded[word] == "to" && (next == "taste" || startsWithDigit(next) && startsWithDigit(d.previous(word))) {
		return ""
	}
	return d.folded[word]
}

// modifiers returns the words between a noun and the verb, preposition, comma or noun before it.
func (d *draft) modifiers(noun int) []string {
	end := d.mentions[noun].start
	start := end
	for first := d.sentenceOf(end).start; start > first; start-- {
		c, word := d.conceptAt[start-1], d.folded[start-1]
		if c != none && (isNoun(d.concept(c)) || d.mentions[c].acts()) || c == none && (word == "and" || word == "or" || prepositionWords.has(word)) {
			break
		}
		if word == "," && (start-2 < first || d.conceptAt[start-2] == none || isNoun(d.concept(d.conceptAt[start-2]))) {
			break
		}
	}
	return d.folded[start:end]
}

func (d *draft) lastWord(c int) string { return d.folded[d.mentions[c].end-1] }
