package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// clause is an action, of the cook or of a food, and the mentions that belong to it.
type clause struct {
	verb     int // a concept
	at       int // the mention that it stands at
	members  []int
	noun     int // the mention that it describes, or none
	sentence int
	brought  []*mixture // its object, if the clause before has made that
	fills    bool       // food that it does not name goes into a pan
}

// findClauses lists the clauses in the order that they happen, and deals the other mentions among them.
func (r *reader) findClauses() {
	clauseAt := map[int]int{}
	for i := range r.mentions {
		verb := i
		if typ := r.concepts[i].Type; typ != graph.Action && typ != graph.FoodAction {
			if verb = r.impliedAction(i); verb == none {
				continue
			}
		}
		r.mentions[i].describes = max(r.described(i), r.describedWithNext(i))
		clauseAt[i] = len(r.clauses)
		r.clauses = append(r.clauses, clause{verb: verb, at: i, noun: r.mentions[i].describes, sentence: r.mentions[i].sentence})
	}
	for i := range r.mentions {
		if c, own := clauseAt[i]; own {
			r.link(i, r.clauses[c].verb, graph.Modifier, sure) // only an implied action is another concept
		} else if at := r.verbOf(i, clauseAt); at != none {
			r.clauses[clauseAt[at]].members = append(r.clauses[clauseAt[at]].members, i)
		}
	}
	for i := range r.clauses {
		r.passOver(&r.clauses[i])
		r.interpret(i)
	}
}

// passOver gives a list the particle of its last item, and not that of a word which describes the item: 卵、牛乳に浸したパン粉を.
func (r *reader) passOver(c *clause) {
	if c.noun < c.at || len(c.members) == 0 {
		return
	}
	for i := c.members[0] - 1; i >= 0 && r.mentions[i].inherits; i-- {
		r.mentions[i].particle = r.mentions[c.noun].particle
	}
}

// verbOf returns the mention whose clause a noun belongs to. The model decides
// whether the noun reaches past a verb; it never leaves its sentence.
func (r *reader) verbOf(noun int, clauseAt map[int]int) int {
	sentence, wanted := r.mentions[noun].sentence, noun
	for wanted != none && r.mentions[wanted].sentence == sentence {
		if _, found := clauseAt[wanted]; found {
			break
		}
		wanted = r.head(wanted)
	}
	if wanted != none && r.mentions[wanted].sentence != sentence {
		wanted = none
	}
	subject := r.mentions[noun].particle == "が"
	// 焼いて（約6分）、盛る
	_, afterVerb := clauseAt[noun-1]
	afterthought := afterVerb && r.concepts[noun].Type == graph.Duration && r.mentions[noun].bracketed
	for i := noun + 1; !afterthought && i < len(r.mentions) && r.mentions[i].sentence == sentence; i++ {
		c, found := clauseAt[i]
		if !found {
			continue
		}
		describes, byFood := r.clauses[c].noun, r.concepts[i].Type == graph.FoodAction
		switch {
		case describes == noun:
		case r.mentions[i].bracketed && !r.mentions[noun].bracketed:
		case r.concepts[noun].Type == graph.Duration && among("brief", &r.concepts[i]) && r.heatsNext(i):
		case r.makesObject(i) && r.mentions[noun].particle == "に" && (r.concepts[noun].Type == graph.Tool || slices.Contains(r.mentions[noun].after, "、")):
		case describes != none && !r.reachesInto(noun, i, wanted):
		case byFood && !subject && i != wanted && (isThing(&r.concepts[noun]) || wanted > i):
		case r.isAside(i) && r.concepts[i].Is("check") && r.next(i) != nil: // 様子を見ながら
		case !byFood && i < wanted && r.isAside(i) && i > noun+1:
		default:
			return i
		}
	}
	// What follows the last verb, such as a time in brackets, still belongs to it.
	for i := noun - 1; i >= 0 && (r.mentions[i].sentence == sentence || r.concepts[noun].Type == graph.Duration); i-- {
		if _, found := clauseAt[i]; found && r.concepts[i].Type != graph.FoodAction {
			return i
		}
	}
	return none
}

// reachesInto reports whether a noun belongs to a verb that describes another noun, as 塩 does in 塩を加えた湯.
func (r *reader) reachesInto(noun, verb, wanted int) bool {
	m, c := &r.mentions[noun], &r.concepts[noun]
	if len(r.mentions[verb].after) == 0 || m.particle == "は" || r.mentions[verb].describes < verb {
		return false
	}
	if among("apart", &r.concepts[verb]) && slices.ContainsFunc(r.mentions[noun:verb], func(m mention) bool { return slices.Contains(m.after, "、") }) {
		return false // ちくわ、油を切ったツナを
	}
	if noun+1 == verb && len(m.after) == 1 && c.Type == graph.Food && (m.particle == "に" || m.particle == "で") && among("immersing", &r.concepts[verb]) {
		return true
	}
	if noun+1 == verb && !slices.Contains(m.after, "、") && (m.particle == "を" || m.particle == "が" || c.Type == graph.FoodState) {
		return m.particle != "を" || wanted == verb || !among("apart", &r.concepts[verb]) || among("parts", c)
	}
	return wanted == verb && (!isThing(c) || m.particle == "を" || m.particle == "で")
}

// heatsNext reports whether the verb after this one heats, and has no time of its own.
func (r *reader) heatsNext(verb int) bool {
	for i := verb; r.next(i) != nil && r.next(i).Type != graph.Duration; i++ {
		if r.next(i).Type == graph.Action {
			return r.next(i).Is("heat")
		}
	}
	return false
}

// isAside reports whether a verb only says how the next one is done: 混ぜながら, 焦げないように.
func (r *reader) isAside(i int) bool {
	m := &r.mentions[i]
	return m.negated || strings.Contains(strings.Join(m.after, ""), "ながら")
}

// text returns the folded text of a clause, from the end of the one before it up to its verb.
func (r *reader) text(index int) string {
	c := &r.clauses[index]
	span, start := r.concepts[c.at].Span, r.sentenceStart(c.at)
	for i := index - 1; i >= 0 && r.clauses[i].sentence == c.sentence; i-- {
		if before := &r.clauses[i]; (before.noun == none || r.concepts[before.noun].Type == graph.Tool) &&
			r.concepts[before.verb].Type == graph.Action && !r.isAside(before.at) && (!r.mentions[before.at].bracketed || r.mentions[c.at].bracketed) {
			start = r.concepts[before.at].Span.End
			break
		}
	}
	return strings.Map(morph.Plain, string(r.steps[span.Index][min(start, span.Start):span.Start]))
}

func (r *reader) sentenceStart(mention int) int {
	words, word := r.labelled.Words, r.labelled.Concepts[mention].Start
	for word > 0 && words[word-1].Sentence == words[word].Sentence {
		word--
	}
	return words[word].Start
}
