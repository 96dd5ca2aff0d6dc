package search

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/measure"
)

// reach is how far a reading looks for its words.
type reach int

const (
	inName   reach = iota // nowhere else
	strict                // where each is most likely meant
	inText                // other words also in the steps
	anywhere              // dishes also among the ingredients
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
	reading := newReading(string(r.source), a.parts)
	reading.LeftOut, reading.others = a.leftOut, a.others
	return reading
}

// next takes the phrase at a place, and any that go with it. It returns the place after them.
func (a *assembler) next(at int) int {
	if end, reason := a.amountAt(at); end > at {
		a.leaveOut(at, end, reason)
		return end
	}
	p := a.phrases[at]
	switch text := p.Text(); {
	case p.Denied:
		a.parts = append(a.parts, a.withoutPart(p))
	case !p.Matters():
	case a.reach == inName || a.mode(at) == "named" || a.mode(at) == "called":
		a.add(at, namePart(p, a.isHead(at)))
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
	case p.Type == graph.Food:
		a.add(at, a.foodPart(at))
	case p.Role == keyword.Entry:
		a.add(at, a.doingPart(p))
	case slices.ContainsFunc(keyword.Grams(text), func(gram string) bool { return a.counts[keyword.Anywhere.Key(gram)] == 0 }) && !a.vocabulary().words[text]:
		a.leaveOut(at, at+1, "no recipe has this word")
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
	if at < 2 || last < 0 || !slices.Contains([]string{"or", "か"}, a.phrases[at-1].Text()) ||
		a.parts[last].End != a.phrases[at-2].End || !a.parts[last].join(part) {
		a.parts = append(a.parts, part)
	}
}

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

var ingredientCount = regexp.MustCompile(`^(\d+|two|three|four|five|six|few) ingredients?\b`)

// amountEnd returns the place after a time, temperature or number of ingredients that begins at a place, and why it cannot be used.
func (r *reader) amountEnd(at int) (end int, reason string) {
	p := &r.phrases[at]
	first, rest := p.Words[0], string(r.source[p.Words[0].Start:])
	if first.Text[0] > '9' && !slices.Contains(strings.Fields("a an one two three four five six ten few half fifteen twenty thirty"), first.Text) {
		return at, ""
	}
	length := 0
	if found := measure.Durations(rest); len(found) > 0 && found[0].Start == 0 {
		length, reason = found[0].End, `a recipe's whole time is not known, only that of an action, as in "simmered for under 30 minutes"`
	} else if found := measure.Temperatures(rest); len(found) > 0 && found[0].Start == 0 {
		length, reason = found[0].End, `a temperature needs an action, as in "baked at 350 F"`
	} else if found := ingredientCount.FindString(strings.ToLower(strings.ReplaceAll(rest, "-", " "))); found != "" {
		length, reason = len(found), "recipes cannot be chosen by their number of ingredients"
	} else if at+1 < len(r.phrases) && r.phrases[at+1].Start == p.Start {
		length, reason = 1, `a temperature needs an action, as in "baked at 350 F"` // its scale was added
	}
	for end = at; end < len(r.phrases) && length > 0 && r.phrases[end].Words[0].Start < first.Start+length; {
		end++
	}
	return end, reason
}

func (r *reader) isAmount(at int) bool {
	end, _ := r.amountAt(at)
	return end > at || r.phrases[at].Text() == "overnight"
}

// amountAt also takes the words around an amount: "in less than 20 minutes", "5 ingredients or less".
func (r *reader) amountAt(at int) (end int, reason string) {
	isAround := func(i int) bool {
		return i < len(r.phrases) && !r.phrases[i].Denied && wordlist.Has("around amounts", r.phrases[i].Text())
	}
	start := at
	for isAround(start) {
		start++
	}
	if start == len(r.phrases) || r.isName() {
		return at, ""
	}
	if end, reason = r.amountEnd(start); end == start {
		return at, ""
	}
	for next := end; isAround(next); next++ {
		if slices.Contains([]string{"less", "fewer", "under", "more", "max"}, r.phrases[next].Text()) {
			end = next + 1
		}
	}
	return end, reason
}
