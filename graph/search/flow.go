package search

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

var whereForm = regexp.MustCompile(`(?i)^\s*where\s+\S+\s+is\s+(entering|concept|food|tool|action|duration|quantity)`)

func isWhereForm(text string) bool { return whereForm.MatchString(text) }

// flowSpan is the stretch of a text that is a sentence of flow.
type flowSpan struct {
	part    *Part // nil if there is none
	isWhole bool  // nothing else in the text narrows the search
	// whole is the text as one sentence, where that was passed over because it is about a dish.
	whole *Part
}

func (e Engine) flowPart(p *pattern.Pattern, start, end int) Part {
	return Part{Kind: Flow, Start: start, End: end, Label: e.language().Describe(p), demand: demand{flow: p}}
}

func narrows(p keyword.Phrase) bool { return p.Matters() && (p.Role != keyword.Preferred || p.Denied) }

// findFlow tries the whole text, then the text without the filler around it, then ever shorter stretches.
func (r *reader) findFlow() (flow flowSpan, err error) {
	spans, first := [][2]int{{0, len(r.source)}}, slices.IndexFunc(r.phrases, narrows)
	if first >= 0 {
		last := len(r.phrases) - 1
		for !narrows(r.phrases[last]) {
			last--
		}
		spans = append(spans, [2]int{r.phrases[first].Start, r.phrases[last].End})
	}
	if r.mode(0) != "" {
		return flow, nil
	}
	for _, span := range slices.Compact(spans) {
		text, phrases := r.spelt(span[0], span[1]), r.within(span[0], span[1])
		isSure := r.isSurelyFlow(text)
		// Of "curried shrimp", the parser's few slips would make a poor sentence.
		p, err := r.try(text, isSure || r.endsInVerb(phrases))
		switch {
		case err != nil:
			return flow, err
		case p == nil || !isSure && !r.soundsLikeFlow(p, phrases):
		case isSure || !slices.ContainsFunc(phrases, r.isDish):
			return flowSpan{part: new(r.flowPart(p, span[0], span[1])), isWhole: true}, nil
		default:
			flow.whole = new(r.flowPart(p, span[0], span[1]))
		}
	}
	flow.part, err = r.findClause()
	return flow, err
}

var afterFood = regexp.MustCompile(`(?i)\bafter (the )?[a-z]+( [a-z]+)?$`)

// try reads a sentence, with the store's own terms if they are wanted.
func (r *reader) try(text string, storedTerms bool) (*pattern.Pattern, error) {
	language := sentence.Language{Kinds: r.Kinds}
	if storedTerms {
		language = r.language()
	}
	p, err := language.Try(r.ctx, text)
	if p == nil && err == nil && afterFood.MatchString(text) {
		return language.Try(r.ctx, text+" cooked") // "garlic added after onions"
	}
	return p, err
}

func (r *reader) within(start, end int) []keyword.Phrase {
	return slices.DeleteFunc(slices.Clone(r.phrases), func(p keyword.Phrase) bool { return p.Start < start || p.End > end })
}

// isSurelyFlow reports whether a text has a word or sign that only a sentence of flow has.
func (r *reader) isSurelyFlow(text string) bool {
	return strings.ContainsAny(text, `"“[→「`) || strings.Contains(text, "->") || strings.Contains(text, "てから") ||
		slices.ContainsFunc(keyword.Words(text), func(w keyword.Word) bool { return wordlist.Has("flow", w.Text) })
}

// endsInVerb is true of "zorbles fried", in which the exact language takes a term that only the store has.
func (r *reader) endsInVerb(phrases []keyword.Phrase) bool {
	if len(phrases) < 2 {
		return false
	}
	last := phrases[len(phrases)-1]
	return last.Type == graph.Action || last.Role == keyword.Other && strings.HasSuffix(last.Text(), "ed") || keyword.IsJapanese(last.Text())
}

// soundsLikeFlow tells "grilled salmon" and "toast nuts" from "butter chicken", "stir fry" and "cake without eggs".
func (r *reader) soundsLikeFlow(p *pattern.Pattern, phrases []keyword.Phrase) bool {
	// 鶏の唐揚げ is a dish, and 鶏を揚げる a sentence.
	if len(phrases) > 0 && keyword.IsJapanese(keyword.Texts(phrases[0].Words)) && !slices.ContainsFunc(phrases, isJapaneseGrammar) {
		return false
	}
	var actions []string
	for _, node := range p.Nodes {
		if node.Type == graph.Action {
			actions = slices.Concat(actions, node.Is, node.Exactly)
		}
	}
	isNever := slices.ContainsFunc(p.Without, func(w pattern.Pattern) bool { return len(w.Links) > 0 })
	if isNever || len(actions) == 0 {
		return isNever
	}
	if slices.ContainsFunc(phrases, func(p keyword.Phrase) bool { return p.Type == graph.Action && !p.Denied }) || r.endsInVerb(phrases) {
		return true
	}
	return len(phrases) > 1 && slices.ContainsFunc(actions, func(action string) bool {
		return len(p.Nodes) > 2 && len(actions) > 1 || r.isKind(graph.Action, action, "heat", "mix", "cut") || slices.ContainsFunc(p.Nodes, hasLimit)
	})
}

func isJapaneseGrammar(p keyword.Phrase) bool {
	last, _ := utf8.DecodeLastRuneInString(p.Text())
	return strings.ContainsAny(p.Text(), "をは") || p.Type != graph.Food && strings.ContainsRune("うくぐすつぬぶむるいてで", last)
}

func hasLimit(node pattern.Node) bool { return node.Seconds != nil || node.Celsius != nil }

func (r *reader) isKind(typ graph.ConceptType, name string, kinds ...string) bool {
	return slices.ContainsFunc(append(r.taxonomy().Kinds(typ, name), name), func(kind string) bool { return slices.Contains(kinds, kind) })
}

// longestClause bounds the stretches that are tried, in phrases.
const longestClause = 14

// findClause returns the longest stretch that says more than its words do one by one: a link, an order or a limit.
func (r *reader) findClause() (*Part, error) {
	for length := min(longestClause, len(r.phrases)); length > 1; length-- {
		for start := 0; start+length <= len(r.phrases); start++ {
			if !r.mayBeClause(start, start+length) {
				continue
			}
			from, to := r.phrases[start].Start, r.phrases[start+length-1].End
			p, err := r.try(r.spelt(from, to), false)
			if err != nil {
				return nil, err
			}
			if p != nil && (len(p.Links) > 0 || slices.ContainsFunc(p.Nodes, hasLimit) || slices.ContainsFunc(p.Without, func(w pattern.Pattern) bool { return len(w.Links) > 0 })) {
				return new(r.flowPart(p, from, to)), nil
			}
		}
	}
	return nil, nil
}

func (r *reader) mayBeClause(start, end int) bool {
	phrases := r.phrases[start:end]
	verb := slices.IndexFunc(phrases, func(p keyword.Phrase) bool { return p.Type == graph.Action })
	last := &phrases[len(phrases)-1]
	if verb < 0 || keyword.IsJapanese(last.Text()) && !slices.ContainsFunc(phrases, isJapaneseGrammar) || phrases[0].Denied || !phrases[0].Matters() && phrases[0].Text() != "things" || last.Role == keyword.Joiner || r.mode(start) != "" ||
		slices.ContainsFunc(phrases, func(p keyword.Phrase) bool { return r.isDish(p) || p.Denied && p.Type != graph.Action }) {
		return false
	}
	if r.isSurelyFlow(r.spelt(phrases[0].Start, last.End)) {
		return true
	}
	// In "grilled chicken salad" and "bacon wrapped shrimp" the verb is an adjective, and names count for more than flow.
	describes := func(at int) bool {
		next := at + 1
		return r.phrases[at].Type == graph.Action && next < len(r.phrases) && !r.phrases[next].Words[0].AfterBreak() &&
			r.phrases[next].Matters() && !r.phrases[next].Denied && !wordlist.Has("manner", r.phrases[next].Text()) && !r.isAmount(next) &&
			!keyword.IsJapanese(r.phrases[next].Text())
	}
	for at := start; at < end; at++ {
		if r.phrases[at].Type == graph.Action && !describes(at) && !r.phrases[at].Words[0].AfterBreak() {
			return true
		}
	}
	return verb == 0 && !describes(start)
}

// isRatherName reports whether a reading with flow misses the recipes that are
// called by the text: one of that very name, or most of those with it in their names.
func (r *reader) isRatherName(flow flowSpan, reading *Reading) (bool, error) {
	misses := func(keys []string, share float64) (bool, error) {
		var named store.Filter
		for _, key := range keys {
			if r.counts[key] == 0 {
				return false, nil
			}
			named.Keywords = append(named.Keywords, store.Clause{Any: []string{key}})
		}
		all, err := r.count(r.ctx, store.Query{}, named)
		if err != nil || all == 0 {
			return false, err
		}
		found, err := r.count(r.ctx, reading.Query, named)
		return float64(found) < share*float64(all), err
	}
	if missed, err := misses([]string{wholeName(r.words)}, 1); missed || err != nil {
		return missed, err
	}
	if !flow.isWhole || !r.mayBeName(flow.part) || len(flow.part.flow.Without) > 0 {
		return false, nil
	}
	return misses(keyword.Pairs(keyword.Stems(keyword.Words(r.spelt(flow.part.Start, flow.part.End)))), 0.5)
}

// mayBeName reports whether a sentence begins with its verb and ends with its food, as "fried rice" does.
func (r *reader) mayBeName(flow *Part) bool {
	phrases := r.nameIn(flow)
	return len(phrases) > 1 && len(flow.flow.Links) > 0 && !r.isSurelyFlow(r.spelt(flow.Start, flow.End)) && phrases[len(phrases)-1].Type == graph.Food &&
		!slices.ContainsFunc(phrases, func(p keyword.Phrase) bool { return !p.Matters() })
}

// nameIn returns the phrases of a sentence up to what it denies.
func (r *reader) nameIn(flow *Part) []keyword.Phrase {
	phrases := r.within(flow.Start, flow.End)
	if denied := slices.IndexFunc(phrases, func(p keyword.Phrase) bool { return p.Denied }); denied >= 0 {
		return phrases[:denied]
	}
	return phrases
}
