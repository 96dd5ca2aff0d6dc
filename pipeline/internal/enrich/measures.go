package enrich

import (
	"slices"
	"sort"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

// assignMeasures gives each time and temperature in the steps to its concept and its command.
func (d *draft) assignMeasures(steps []string) {
	for step, text := range steps {
		for _, found := range measure.Durations(text) {
			words := d.wordsOf(step, found)
			if c := d.conceptIn(words, graph.Duration); c != none {
				d.concept(c).Seconds = &found.Range
			}
			if words.start == words.end || d.tellsWhen(words) {
				continue
			}
			for _, action := range d.measured(words) {
				d.concept(action).Seconds = widened(d.concept(action).Seconds, found.Range)
			}
		}
		for _, found := range measure.Temperatures(text) {
			words := d.wordsOf(step, found)
			c := d.conceptIn(words, graph.ToolState, graph.FoodState)
			if c != none {
				d.concept(c).Celsius = &found.Range
			}
			// "Until a thermometer reads 165 F" is the food's temperature, not the oven's.
			if words.start == words.end || d.inUntilClause(words.start) {
				continue
			}
			for _, action := range d.measured(words) {
				if d.concept(action).Celsius == nil {
					d.concept(action).Celsius = &found.Range
				}
			}
		}
	}
}

// tellsWhen reports whether a time is not how long something takes: "every 10 minutes", "2 hours ahead".
func (d *draft) tellsWhen(words span) bool {
	return noDurationBefore.within(d.before(words.start, 2)) && d.previous(words.start) != "for" ||
		noDurationAfter.opening(d.after(words)) > 0 && !d.beforeGerund(words)
}

// beforeGerund tells "10 minutes before slicing" from "10 minutes before the end".
func (d *draft) beforeGerund(words span) bool {
	rest := d.after(words)
	commanded := slices.ContainsFunc(d.conceptAt[d.sentenceOf(words.start).start:words.start], func(c int) bool { return c != none && d.mentions[c].acts() })
	return commanded && len(rest) > 1 && rest[0] == "before" && (formOf(rest[1]) == gerund || rest[1] == "you")
}

func widened(old *graph.Range, more graph.Range) *graph.Range {
	if old != nil {
		more = graph.Range{Min: min(old.Min, more.Min), Max: max(old.Max, more.Max)}
	}
	return &more
}

func (d *draft) wordsOf(step int, found measure.Found) span {
	firstPast := func(position int) int {
		return sort.Search(len(d.Words), func(i int) bool {
			return d.Words[i].Step > step || d.Words[i].Step == step && d.Words[i].End > position
		})
	}
	start := firstPast(found.Start)
	return span{start, max(start, min(firstPast(found.End-1)+1, len(d.Words)))}
}

func (d *draft) conceptIn(words span, types ...graph.ConceptType) int {
	for _, c := range d.conceptAt[words.start:words.end] {
		if c != none && slices.Contains(types, d.concept(c).Type) {
			return c
		}
	}
	return none
}

func (d *draft) inUntilClause(word int) bool {
	for word--; word >= 0 && word >= d.sentenceOf(word+1).start; word-- {
		if c := d.conceptAt[word]; c != none && d.mentions[c].acts() {
			return false
		}
		if d.folded[word] == "until" || d.folded[word] == "thermometer" || d.folded[word] == "internal" {
			return true
		}
	}
	return false
}

// measured returns the commands that a time or temperature belongs to.
func (d *draft) measured(words span) []int {
	sentence := d.Words[words.start].Sentence
	next := sort.Search(len(d.mentions), func(c int) bool { return d.mentions[c].start >= words.start })
	var commands []int
	for c := next - 1; c >= 0 && d.mentions[c].sentence == sentence; c-- {
		if d.mentions[c].role == command && d.concept(c).Modality != graph.Negated {
			commands = append(commands, c)
		}
	}
	if len(commands) == 0 {
		return d.commandNear(next, sentence)
	}
	// In "put in the fridge to marinate for 5 hours" the time is the chilling's too.
	if len(commands) > 1 && lastingActions.covers(d.concept(commands[0])) && !d.concept(commands[0]).Is("heat") && fridgeWords.within(d.stretchOf(commands[1])) &&
		!d.concept(commands[1]).Is("remove") && !slices.Contains(d.stretchOf(commands[1]), "then") && !slices.ContainsFunc(d.stretchOf(commands[1]), startsWithDigit) {
		return commands[:2]
	}
	if main := d.servedBy(commands); main != none {
		return []int{commands[0], main}
	}
	// In "simmer and cover for 5 minutes" the time is the simmering's too.
	if len(commands) > 1 && d.concept(commands[1]).Is("heat") && d.mentions[commands[0]].start-d.mentions[commands[1]].end <= 2 &&
		(d.concept(commands[0]).Is("stir") || d.concept(commands[0]).Is("cover") || d.concept(commands[0]).Is("turn")) {
		return commands[:2]
	}
	return commands[:1]
}

// servedBy returns the cooking or waiting that the nearest of some commands is only a part of:
// "Simmer, adding water to keep the beans covered, 2 hours". The commands run backwards.
func (d *draft) servedBy(commands []int) int {
	for i, c := range commands {
		m, action := d.mentions[c], d.concept(c)
		isPurpose := d.previous(m.start) == "to" || d.folded[m.start] == "to" || slices.Contains(d.before(m.start, 5), "let")
		isBracketed := slices.Contains(d.before(m.start, m.start), "(") && slices.Contains(d.after(m.span), ")")
		switch {
		case lastingActions.covers(action) && i > 0:
			return c
		case lastingActions.covers(action), !isPurpose && !isBracketed && d.form(c) != gerund && !action.Is("react"):
			return none
		}
	}
	return none
}

// commandNear returns the next command in a sentence or, if it has none, the last before it: "This takes an hour."
func (d *draft) commandNear(next, sentence int) []int {
	for c := next; c < len(d.mentions) && d.mentions[c].sentence == sentence; c++ {
		if d.mentions[c].role == command {
			return []int{c}
		}
	}
	if first := d.folded[d.sentences[sentence].start]; !pronounWords.has(first) && first != "about" && first != "(" {
		return nil
	}
	for c := next - 1; c >= 0 && d.mentions[c].sentence >= sentence-1; c-- {
		if d.mentions[c].role == command && d.concept(c).Seconds == nil {
			return []int{c}
		}
	}
	return nil
}
