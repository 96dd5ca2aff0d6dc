package keyword

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// deny marks the phrases that must be absent, and takes out the words that say so.
func deny(phrases []Phrase, taxonomy *kinds.Taxonomy) []Phrase {
	for at := 0; at < len(phrases); at++ {
		switch p := &phrases[at]; {
		case p.Role == without || p.Role == no:
			phrases = denyAfter(phrases, at, taxonomy)
		case p.Role == free:
			var taken int
			phrases, taken = denyBefore(phrases, at, taxonomy)
			at -= taken
		case p.Role == Entry && p.Type == graph.Action && slices.ContainsFunc([]string{"ない", "ず", "ずに", "ないで"}, func(ending string) bool {
			return strings.HasSuffix(p.Text(), ending)
		}):
			p.Denied = true
		case p.Role == Other:
			denyBySuffix(p, taxonomy)
		}
		// "chicken -mushrooms"
		if p := &phrases[max(at, 0)]; p.Words[0].Minus && p.Role == Entry && !p.Denied {
			p.Denied, p.Start = true, p.Start-1
		}
	}
	return phrases
}

// denyBySuffix reads "eggless" and "nondairy".
func denyBySuffix(p *Phrase, taxonomy *kinds.Taxonomy) {
	word := p.Words[0]
	for _, bare := range []string{strings.TrimSuffix(word.Text, "less"), strings.TrimSuffix(word.Text, "free"), strings.TrimPrefix(word.Text, "non")} {
		if bare == word.Text {
			continue
		}
		words := []Word{word}
		words[0].Text = bare
		if known := readPhrase(words, taxonomy); known.Role == Entry && known.Type == graph.Food || wordlist.Has("unseen", bare) {
			*p, p.Denied = known, true
			return
		}
	}
}

// denyAfter reads what follows "without" or "no": one thing, or a list of them.
func denyAfter(phrases []Phrase, at int, taxonomy *kinds.Taxonomy) []Phrase {
	marker := phrases[at]
	isWide := marker.Role == without
	item, ok := deniedAt(phrases, at+1, isWide, taxonomy)
	if !ok {
		phrases[at].Role = Filler
		return phrases
	}
	// "Without mushroom soup" does not ask for soup, nor does "casserole no mushroom soup".
	followsDish := at > 0 && phrases[at-1].Type == graph.Food
	for !endsItem(phrases, item) && phrases[item].Type == graph.Food && !strings.HasSuffix(phrases[item].Text(), "s") &&
		(isWide && phrases[item+1].Type == graph.Food || (isWide || followsDish) && wordlist.Has("bought", phrases[item+1].Text())) {
		phrases[item] = Phrase{Words: slices.Concat(phrases[item].Words, phrases[item+1].Words), End: phrases[item+1].End}
		phrases = slices.Delete(phrases, item+1, item+2)
	}
	phrases[item].Denied, phrases[item].Start = true, marker.Start
	phrases = slices.Delete(phrases, at, item)
	for ; (isWide || phrases[at].Role == Entry) && at+1 < len(phrases); at++ {
		next := at + 1
		isJoined := slices.Contains([]string{"or", "nor", "and"}, phrases[next].Text())
		if isJoined {
			next++
		} else if !strings.ContainsAny(phrases[next].Words[0].Before, ",/") {
			break
		}
		// In "no nuts, chocolate cake" the list has ended.
		item, ok := deniedAt(phrases, next, isWide && isJoined, taxonomy)
		if !ok || phrases[item].Role != Entry && (!isWide || !isJoined) || !isJoined && !endsItem(phrases, item) {
			break
		}
		phrases[item].Denied, phrases[item].Start = true, phrases[next].Start
		phrases = slices.Delete(phrases, at+1, item)
	}
	return phrases
}

func endsItem(phrases []Phrase, at int) bool {
	return at+1 == len(phrases) || !phrases[at+1].Matters() || phrases[at+1].Words[0].AfterBreak()
}

// deniedAt finds the thing that is denied from a place on: the basil of "without using any fresh basil".
func deniedAt(phrases []Phrase, at int, isWide bool, taxonomy *kinds.Taxonomy) (int, bool) {
	for ; at < len(phrases); at++ {
		p := &phrases[at]
		switch text := p.Text(); {
		case p.Role == without || p.Role == no:
			return at, false
		case (text == "cook" || text == "cooking") && (!isWide || endsItem(phrases, at)):
			p.Role, p.Type, p.Name = Entry, graph.Action, taxonomy.Term(graph.Action, text)
			return at, true
		case !p.Matters(), !endsItem(phrases, at) && wordlist.Has("after no", text):
		case isWide && !endsItem(phrases, at) && (p.Type == "" || p.Type == graph.Action && phrases[at+1].Type == graph.Food) && !wordlist.Has("unseen", text):
		default:
			return at, true
		}
	}
	return at, false
}

// denyBefore reads "dairy-free", "egg and dairy free" and 卵なし. It returns how many phrases it has taken out up to the place.
func denyBefore(phrases []Phrase, at int, taxonomy *kinds.Taxonomy) (_ []Phrase, taken int) {
	item := at - 1
	for item > 0 && phrases[item].Role == Joiner && IsJapanese(phrases[item].Text()) {
		item--
	}
	if item < 0 || !phrases[item].Matters() || phrases[at].Words[0].AfterBreak() || isFreeRange(phrases[at:]) ||
		phrases[at].Text() == "less" && !phrases[at].Words[0].Joined {
		phrases[at].Role = Other
		return phrases, 0
	}
	phrases[item].Denied, phrases[item].End = true, phrases[at].End
	phrases = slices.Delete(phrases, item+1, at+1)
	taken = at - item
	for ; item > 1 && slices.Contains([]string{"and", "or", "と", "や", "も"}, phrases[item-1].Text()) && isAvoided(&phrases[item-2], taxonomy); item -= 2 {
		phrases[item-2].Denied = true
	}
	return phrases, taken
}

func isFreeRange(phrases []Phrase) bool {
	return len(phrases) > 1 && (phrases[1].Text() == "range" || phrases[1].Text() == "form")
}

// isAvoided tells the egg of "egg and dairy free" from the chicken of "chicken and gluten free pasta".
func isAvoided(p *Phrase, taxonomy *kinds.Taxonomy) bool {
	return wordlist.Has("unseen", p.Text()) || p.Role == Entry && (IsJapanese(p.Text()) ||
		slices.ContainsFunc(append(taxonomy.Kinds(p.Type, p.Name), p.Name), func(name string) bool { return wordlist.Has("avoided", name) }))
}
