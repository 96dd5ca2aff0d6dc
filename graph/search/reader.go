package search

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

// These keep a search within what a store takes.
const (
	mostWords = 60
	mostKeys  = 950
)

// reader chooses among the readings of one text.
type reader struct {
	Engine
	ctx    context.Context
	index  store.KeywordIndex
	source []rune
	counts map[string]int // of the keys that were looked up

	words       []keyword.Word // as corrected
	phrases     []keyword.Phrase
	dish        dishName
	corrections []Correction
	runnersUp   []Correction // what else a misspelt word may have been
}

func (r *reader) read() (*Reading, error) {
	if r.words = keyword.Words(string(r.source)); len(r.words) > mostWords {
		return nil, r.refuse(r.words[mostWords].Start, len(r.source), fmt.Sprintf("a search has at most %d words", mostWords))
	}
	if err := r.spell(); err != nil {
		return nil, err
	}
	return r.choose()
}

// choose returns the first reading that finds anything, or else the plainest. It
// does not ask the store about the only one, unless a typo could be to blame.
func (r *reader) choose() (*Reading, error) {
	readings, err := r.readings()
	if err != nil {
		return nil, err
	}
	plain := slices.IndexFunc(readings, func(o *Reading) bool { return o.reach != asDish })
	for i, reading := range readings {
		if err := r.finish(reading); err != nil {
			return nil, err
		}
		if len(readings) == 1 && (len(r.words) == 1 || reading.isOnlyFlow()) {
			return reading, nil
		}
		if total, err := r.count(r.ctx, reading.Query, store.Filter{}); err != nil || total > 0 {
			return reading, err
		}
		if i != plain {
			continue
		}
		// A slip of the hand can make another word: "beet stew".
		if changed, err := r.respellAsName(); err != nil {
			return nil, err
		} else if changed {
			return r.choose()
		}
	}
	return readings[plain], nil
}

func asksForSomething(p Part) bool { return p.Kind != Without && p.Kind != Preferred }

func (r *Reading) isOnlyFlow() bool { return len(r.Parts) == 1 && r.Parts[0].Kind == Flow }

// readings lists the ways to take the text, from the likeliest on. Each later one is wider.
func (r *reader) readings() ([]*Reading, error) {
	flow, err := r.findFlow()
	if err != nil {
		return nil, err
	}
	var isDish bool
	if r.dish, isDish, err = r.findDishName(); err != nil {
		return nil, err
	}
	first := r.assemble(flow.part, strict)
	if r.endsInNoun() {
		return []*Reading{r.assemble(nil, inName), first}, nil
	}
	if flow.part != nil {
		isName, err := r.isRatherName(flow, first)
		switch {
		case err != nil:
			return nil, err
		case isName && flow.isWhole:
			named := r.assemble(nil, inName)
			named.others = append(named.others, flow.part.Label)
			return []*Reading{named, r.assemble(nil, strict)}, nil
		case isName:
			flow, first = flowSpan{}, r.assemble(nil, strict)
		}
	}
	readings := []*Reading{first}
	if flow.part == nil && isDish {
		readings = []*Reading{r.assemble(nil, asDish), first}
	}
	switch {
	case flow.whole != nil:
		readings = append(readings, r.assemble(flow.whole, strict))
	case flow.isWhole && r.mayBeName(flow.part):
		first.others, first.mayBeName = append(first.others, "named "+r.spelt(flow.part.Start, flow.part.End)), true
		readings = append(readings, r.assemble(nil, inName))
	case flow.isWhole && isDish && r.dish.first < r.dish.head && !r.isSurelyFlow(string(r.source)):
		readings = append(readings, r.assemble(nil, asDish)) // "eggplant parmesan not fried"
	}
	for _, reach := range []reach{inText, anywhere, loose} {
		if wider := r.assemble(flow.part, reach); slices.ContainsFunc(wider.Parts, asksForSomething) && !slices.ContainsFunc(readings, func(o *Reading) bool { return o.String() == wider.String() }) {
			readings = append(readings, wider)
		}
	}
	return readings, nil
}

// finish adds what all readings share, and refuses one that asks for nothing or for too much.
func (r *reader) finish(reading *Reading) error {
	if len(reading.Parts) == 0 {
		return r.refuseEmpty(reading)
	}
	reading.Corrections = r.corrections
	for _, c := range r.runnersUp {
		reading.others = append(reading.others, string(r.source[:c.Start])+c.To+string(r.source[c.End:]))
	}
	// A sentence is ranked as the exact language ranks it, unless it could name a dish: "fried rice".
	if !reading.isOnlyFlow() || reading.mayBeName || r.isName() {
		reading.Query.Preferences = append(reading.Query.Preferences, r.likeTheName()...)
	}
	if head := keyword.Head(r.phrases); reading.mayBeName && head >= 0 {
		about := store.Preference{Choices: costing(0, headKeys(r.phrases[head])...), Otherwise: otherDishCost}
		reading.Query.Preferences = append(reading.Query.Preferences, about)
	}
	keys := 0
	for _, clause := range reading.Query.Filter.Keywords {
		keys += len(clause.Any)
	}
	for _, preference := range reading.Query.Preferences {
		keys += len(preference.Choices)
	}
	if keys > mostKeys {
		return r.refuse(0, len(r.source), "the search asks for too many things at once")
	}
	return nil
}

func (r *reader) refuseEmpty(reading *Reading) error {
	if len(reading.LeftOut) == 0 {
		fault := r.refuse(0, len(r.source), "the search names no dish, food, tool or action")
		fault.Suggestions = []string{"chicken soup", "things cut then simmered"}
		return fault
	}
	first := reading.LeftOut[0]
	return r.refuse(first.Start, first.End, fmt.Sprintf("%q cannot be searched for: %s", first.Text, first.Reason))
}

func (r *reader) refuse(start, end int, message string) *sentence.Error {
	return &sentence.Error{Start: start, End: end, Word: string(r.source[start:end]), Message: message}
}

// lookUp asks the store how many recipes have each of some keys, and those with some prefixes, which it returns.
func (r *reader) lookUp(keys []string, prefixes ...string) ([]store.KeywordCount, error) {
	keys = slices.DeleteFunc(keys, func(key string) bool { _, known := r.counts[key]; return known })
	if len(keys)+len(prefixes) == 0 {
		return nil, nil
	}
	found, err := r.index.Keywords(r.ctx, store.KeywordQuery{Keys: keys, Prefixes: prefixes})
	if err != nil {
		return nil, fmt.Errorf("looking up the search's words: %w", err)
	}
	for _, key := range keys {
		r.counts[key] = 0
	}
	for _, count := range found {
		r.counts[count.Key] = count.Recipes
	}
	return found, nil
}

func wholeName(words []keyword.Word) string { return keyword.WholeName.Key(keyword.Stems(words)...) }

// isName reports whether the words are the whole name of a stored recipe.
func (r *reader) isName() bool { return len(r.words) > 0 && r.counts[wholeName(r.words)] > 0 }

// spelt returns a stretch of the text with its corrections.
func (r *reader) spelt(start, end int) string {
	var text strings.Builder
	for _, c := range r.corrections {
		if start <= c.Start && c.End <= end {
			text.WriteString(string(r.source[start:c.Start]) + c.To)
			start = c.End
		}
	}
	return text.String() + string(r.source[start:end])
}
