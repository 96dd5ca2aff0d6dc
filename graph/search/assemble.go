package search

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/store"
)

// reach is how far a reading looks for its words.
type reach int

const (
	inName   reach = iota // nowhere else
	asDish                // the words of a dish's name in a name that is about that dish
	strict                // where each is most likely meant
	inText                // other words also in the steps
	anywhere              // dishes also among the ingredients
	loose                 // and stray words need not be there
)

// assembler makes the parts of one reading. A new kind of part is one more case of its next.
type assembler struct {
	*reader
	reach   reach
	parts   []Part
	leftOut []Omission
	others  []string
}

// assemble makes a reading of the flow, if there is any, and of the phrases outside it.
func (r *reader) assemble(flow *Part, reach reach) *Reading {
	a := &assembler{reader: r, reach: reach}
	for at := 0; at < len(r.phrases); {
		if p := &r.phrases[at]; flow != nil && p.Start < flow.End && flow.Start < p.End {
			at++
		} else {
			at = a.next(at)
		}
	}
	// The parts that one word was corrected to share its place.
	for i, p := range a.parts {
		isShared := func(c Correction) bool { return strings.Contains(c.To, " ") && c.Start < p.End && p.Start < c.End }
		if p.alone == "" && slices.ContainsFunc(r.corrections, isShared) {
			if a.parts[i].alone = p.phrase.Text(); p.Kind == Without {
				a.parts[i].alone = "without " + p.phrase.Text()
			}
		}
	}
	if flow != nil {
		a.parts = append(a.parts, *flow)
		slices.SortStableFunc(a.parts, func(x, y Part) int { return x.Start - y.Start })
	}
	// With nothing else to go by, the last of "easy weeknight dinner" has to be said of a recipe.
	if len(a.parts) > 0 && !slices.ContainsFunc(a.parts, func(p Part) bool { return p.Kind != Preferred }) {
		last := len(a.parts) - 1
		for last > 0 && !r.goesOn(slices.IndexFunc(r.phrases, func(p keyword.Phrase) bool { return p.Start == a.parts[last].Start })) {
			last--
		}
		a.parts[last] = claimPart(a.parts[last].phrase)
	}
	if reach == asDish {
		a.others = append(a.others, a.beyondDish()...)
	}
	reading := newReading(string(r.source), a.parts)
	reading.LeftOut, reading.others, reading.reach = a.leftOut, a.others, reach
	return reading
}

// next takes the phrase at a place, and any that go with it. It returns the place after them.
func (a *assembler) next(at int) int {
	if end, reason := a.amountAt(at); end > at {
		// "30 minute chili" is what some recipes call themselves.
		if said := a.together(at, end); a.namesHave(said.Words) && !wordlist.Has("around amounts", said.Words[0].Text) {
			a.add(at, namePart(said, false))
			a.parts[len(a.parts)-1].Kind = Claim
		} else {
			a.leaveOut(at, end, reason)
		}
		return end
	}
	p := a.phrases[at]
	switch text := p.Text(); {
	case p.Denied:
		a.parts = append(a.parts, a.withoutPart(p))
	case wordlist.Has("beside", text) && !a.isName() && !slices.ContainsFunc(a.phrases[:at], narrows):
		side := newPart(Claim, keyword.Phrase{Words: keyword.Words("side"), Start: p.Start, End: p.End}, "side dish", "in the name or tags")
		side.require([]store.Choice{{Key: keyword.InTag.Key(keyword.Stem("side"))}, {Key: keyword.NamePair.Key(keyword.Stem("side"), "dish")}})
		side.alone = "sides"
		a.parts = append(a.parts, side)
	case !p.Matters():
	case a.reach == inName || a.mode(at) == "named" || a.mode(at) == "called":
		a.add(at, namePart(p, a.isHead(at)))
	case p.Role != keyword.Entry && a.isPurpose(at):
		a.parts = append(a.parts, preferredPart(p))
	case p.Role == keyword.Claim || a.mode(at) == "tagged":
		a.add(at, claimPart(p))
	case p.Role == keyword.Preferred, a.isName() && wordlist.Has("flow words", text), text[0] >= '0' && text[0] <= '9':
		a.parts = append(a.parts, preferredPart(p))
	case wordlist.Has("flow words", text):
		a.leaveOut(at, at+1, "it joins no two actions here")
	case a.isManner(at) && !a.isName():
		a.add(at, mannerPart(p))
	case wordlist.Has("narrow words", text):
		a.add(at, textPart(p))
	case p.Type == graph.Food && a.isBeside(at):
		a.leaveOut(at, at+1, "recipes do not say what they go with")
	case a.isOfDish(at):
		a.add(at, ofDishPart(p, at == a.dish.head))
	case p.Type == graph.Food:
		a.add(at, a.foodPart(at))
	case p.Role == keyword.Entry:
		a.add(at, a.doingPart(p))
	case slices.ContainsFunc(keyword.Grams(text), func(gram string) bool { return a.counts[keyword.Anywhere.Key(gram)] == 0 }) && !a.vocabulary().words[text]:
		a.leaveOut(at, at+1, "no recipe has this word")
	case a.reach == loose && a.standsApart(at) && !a.isHead(at):
		a.leaveOut(at, at+1, "no recipe has it together with the rest")
	case a.reach >= inText:
		a.add(at, textPart(p))
	default:
		a.add(at, wordPart(p, a.isHead(at)))
	}
	return at + 1
}

// add joins a part to the one before it if "or" stands between them.
func (a *assembler) add(at int, part Part) {
	if mode := a.mode(at); mode != "" {
		part.again = mode + " "
	}
	last := len(a.parts) - 1
	if at < 2 || last < 0 || !isOr(a.phrases[at-1]) ||
		a.parts[last].End != a.phrases[at-2].End || !a.parts[last].join(part) {
		a.parts = append(a.parts, part)
	}
}

func isOr(p keyword.Phrase) bool { return p.Text() == "or" || p.Text() == "か" }

func (a *assembler) leaveOut(start, end int, reason string) {
	from, to := a.phrases[start].Start, a.phrases[end-1].End
	a.leftOut = append(a.leftOut, Omission{from, to, string(a.source[from:to]), reason})
}

// mode returns "named", "called" or "tagged" for a phrase that follows that word, up to a comma or what is denied.
func (r *reader) mode(at int) string {
	for ; at >= 0 && at < len(r.phrases) && !r.phrases[at].Denied; at-- {
		if text := r.phrases[at].Text(); text == "named" || text == "called" || text == "tagged" {
			return text
		}
		if r.phrases[at].Words[0].AfterBreak() {
			break
		}
	}
	return ""
}

func (r *reader) isHead(at int) bool { return at == keyword.Head(r.phrases) }

// goesOn reports whether the phrase at a place follows another that matters, with nothing between them.
func (r *reader) goesOn(at int) bool {
	if at <= 0 || at >= len(r.phrases) || !r.phrases[at-1].Matters() || !r.phrases[at].Matters() {
		return false
	}
	// In Japanese a space is a break.
	first := r.phrases[at].Words[0]
	return !first.AfterBreak() && (first.Joined || !keyword.IsJapanese(first.Text))
}

// isManner is true of "finely", of each word of "until golden brown", and of both of "low heat".
func (r *reader) isManner(at int) bool {
	for i := at; i >= 0; i-- {
		if text := r.phrases[i].Text(); text == "until" || text == "till" {
			return true
		}
		if !r.goesOn(i) {
			break
		}
	}
	text := r.phrases[at].Text()
	return wordlist.Has("manner", text) && r.phrases[at].Role != keyword.Entry ||
		text == "heat" && r.goesOn(at) || r.goesOn(at+1) && r.phrases[at+1].Text() == "heat"
}

// together makes one phrase of several.
func (r *reader) together(start, end int) keyword.Phrase {
	p := keyword.Phrase{Start: r.phrases[start].Start, End: r.phrases[end-1].End}
	for _, each := range r.phrases[start:end] {
		p.Words = append(p.Words, each.Words...)
	}
	return p
}

// namesHave reports whether each two of some words follow each other in some name.
func (r *reader) namesHave(words []keyword.Word) bool {
	pairs := keyword.Pairs(keyword.Stems(words))
	return len(pairs) > 0 && !slices.ContainsFunc(pairs, func(pair string) bool { return r.counts[pair] == 0 })
}

// isPurpose is true of the words after "for" in "birthday cake for a 5 year old".
func (r *reader) isPurpose(at int) bool {
	if wordlist.Has("needed after for", r.phrases[at].Text()) {
		return false
	}
	for ; at > 0 && !r.phrases[at].Words[0].AfterBreak() && r.phrases[at].Role != keyword.Entry; at-- {
		if r.phrases[at-1].Text() == "for" {
			return slices.ContainsFunc(r.phrases[:at], narrows)
		}
	}
	return false
}

// isBeside is true of the salmon of "what goes with salmon" and of "sides for salmon".
func (r *reader) isBeside(at int) bool {
	for ; at > 0 && !r.isName() && r.phrases[at-1].Role != keyword.Entry; at-- {
		isSide := func(p keyword.Phrase) bool { return p.Words[0].Stem() == "side" }
		if text := r.phrases[at-1].Text(); wordlist.Has("beside", text) || text == "for" && slices.ContainsFunc(r.phrases[:at], isSide) {
			return true
		}
	}
	return false
}

// standsApart reports whether no name has a phrase beside either of its neighbours.
func (r *reader) standsApart(at int) bool {
	isPair := func(second int) bool {
		return r.goesOn(second) && r.namesHave([]keyword.Word{r.phrases[second-1].Words[len(r.phrases[second-1].Words)-1], r.phrases[second].Words[0]})
	}
	return !isPair(at) && !isPair(at+1)
}
