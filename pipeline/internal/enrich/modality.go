package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// negationReach is how many words may separate "not" from its verb, as in "do not let the sauce boil".
const negationReach = 7

func (d *draft) assignModality() {
	for _, sentence := range d.sentences {
		if sentence.start < sentence.end && d.folded[sentence.start] == "(" {
			d.makeRemarkOptional(sentence.start)
		}
		for word := sentence.start; word < sentence.end; word++ {
			words := d.folded[word:sentence.end]
			if word == sentence.start && aheadWords.opening(words) > 0 {
				d.makeRemarkOptional(word)
			}
			if negationWords.opening(words) > 0 {
				d.negateFrom(word, sentence)
			} else if optionWords.opening(words) > 0 {
				d.makeOptional(word, sentence)
			}
		}
	}
}

// makeRemarkOptional marks the commands from a word to a closing bracket or the end of the step: "(Can be made ahead. Cover and chill.)"
func (d *draft) makeRemarkOptional(start int) {
	for word := start; word < len(d.Words) && d.Words[word].Step == d.Words[start].Step && d.folded[word] != ")"; word++ {
		if c := d.conceptAt[word]; c != none && d.mentions[c].acts() {
			d.concept(c).Modality = graph.Optional
		}
	}
}

// negateFrom negates the verb that a cue governs, and those joined to it by "or".
func (d *draft) negateFrom(cue int, sentence span) {
	if noNegationWords.within(d.folded[max(sentence.start, cue-1):min(sentence.end, cue+3)]) {
		return
	}
	// "without" and its like govern only a gerund right after them, not what follows a noun.
	reach := 3
	if length := forbiddingWords.opening(d.folded[cue:sentence.end]); length > 0 {
		reach = negationReach + length - 1
	}
	for word, limit := cue, cue+reach; word < sentence.end && word <= limit; word++ {
		if mark := d.folded[word]; mark == "," || mark == ";" || mark == ")" || mark == "and" || mark == "then" || mark == "but" {
			return
		}
		c := d.conceptAt[word]
		if c == none || !isVerb(d.concept(c)) || d.mentions[c].role == attribute {
			continue
		}
		if d.mentions[c].acts() && d.wordClauseDiffers(cue, c) {
			return
		}
		d.concept(c).Modality = graph.Negated
		word = d.mentions[c].end - 1
		switch {
		case d.mentions[c].role == light || lightActions[d.concept(c).Term]:
			limit = word + negationReach
		case d.next(d.mentions[c].span) == "or" && word+2 < sentence.end && d.conceptAt[word+2] != none:
			limit = word + 2
		default:
			return
		}
	}
}

// wordClauseDiffers reports whether a cue belongs to a state before a command: "when not too hot slice it".
func (d *draft) wordClauseDiffers(cue, command int) bool {
	return slices.ContainsFunc(d.conceptAt[cue:max(cue, d.mentions[command].start)], func(c int) bool {
		return c != none && (d.mentions[c].clause != mainClause || d.concept(c).Type == graph.FoodState)
	})
}

// makeOptional marks the commands after a cue that opens its clause, or else the command before it.
func (d *draft) makeOptional(cue int, sentence span) {
	var before, after []int
	for word := sentence.start; word < sentence.end; word++ {
		if c := d.conceptAt[word]; c != none && d.mentions[c].start == word && d.mentions[c].acts() {
			if word < cue {
				before = append(before, c)
			} else {
				after = append(after, c)
			}
		}
	}
	leads := d.folded[cue] != "if" && d.folded[cue] != "as" && d.folded[cue] != "optional" ||
		slices.ContainsFunc(d.before(cue, 2), func(word string) bool { return word == "and" || word == "then" || word == ";" })
	scope := after
	if len(before) > 0 && !leads {
		scope = before[len(before)-1:]
		// In "add the salt and the chilli, if using", only the last food is optional.
		if food := d.optionalFood(scope[0], cue); food != none {
			scope = []int{food}
		}
	}
	for _, c := range scope {
		if d.concept(c).Modality == graph.Required {
			d.concept(c).Modality = graph.Optional
		}
	}
}

func (d *draft) optionalFood(command, cue int) int {
	foods, last := 0, none
	for c := command + 1; c < len(d.mentions) && d.mentions[c].start < cue; c++ {
		if d.concept(c).Type == graph.Food {
			foods, last = foods+1, c
		}
	}
	if foods > 1 && d.folded[cue] != "as" && (d.previous(cue) == "(" || slices.Contains(d.folded[cue:min(cue+2, len(d.folded))], "using")) {
		return last
	}
	return none
}
