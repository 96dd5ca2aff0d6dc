package search

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
)

const (
	shortestCorrected = 3 // letters; so short a word is corrected only where a name bears that out
	shortestTwoEdits  = 6 // and until anyTwoEdits only those that leave the sound as it is
	anyTwoEdits       = 9
	// A word that a few recipes have may be their typo too, if a much commoner one sounds like it.
	mostMisspelt, shortestMisspelt, timesCommoner = 5, 5, 100
	mostCorrected                                 = 4 // words of one text
)

// spell corrects the words, unless they are a recipe's name as they stand.
func (r *reader) spell() error {
	if err := r.divide(); err != nil || r.isName() {
		return err
	}
	r.expand()
	r.join()
	for corrected, at := 0, 0; at < len(r.words) && corrected < mostCorrected; at++ {
		if !r.isDoubtful(at) {
			continue
		}
		corrected++
		if err := r.correct(at); err != nil {
			return err
		}
	}
	slices.SortFunc(r.corrections, func(a, b Correction) int { return a.Start - b.Start })
	if len(r.corrections) == 0 {
		return nil
	}
	return r.divide()
}

// divide finds the phrases, and looks up all that a reading of them may ask about.
func (r *reader) divide() error {
	r.phrases = keyword.Phrases(r.words, r.taxonomy())
	keys := append(keyword.Pairs(keyword.Stems(r.words)), wholeName(r.words))
	for at := 1; at < len(r.words); at++ {
		keys = append(keys, keyword.Spelling.Key(r.words[at-1].Text+r.words[at].Text))
	}
	for i := range r.phrases {
		for _, w := range r.phrases[i].Words {
			for _, gram := range keyword.Grams(w.Text) {
				keys = append(keys, keyword.Anywhere.Key(gram))
			}
		}
	}
	_, err := r.lookUp(keys)
	return err
}

// replace reads the words from one place to another as a text.
func (r *reader) replace(start, end int, text string) {
	first, last := r.words[start], r.words[end-1]
	words := keyword.Words(text)
	for i := range words {
		words[i].Start, words[i].End = first.Start, last.End
	}
	words[0].Before, words[0].Joined, words[0].Minus = first.Before, first.Joined, first.Minus
	r.words = slices.Concat(r.words[:start], words, r.words[end:])
	r.corrections = append(r.corrections, Correction{first.Start, last.End, string(r.source[first.Start:last.End]), text})
}

// join reads "snicker doodles" as the one word that recipes write.
func (r *reader) join() {
	isStray := func(w keyword.Word) bool {
		return plainLetters.MatchString(w.Text) && !r.vocabulary().words[w.Text] && !r.isQuoted(w)
	}
	for at := 1; at < len(r.words); at++ {
		pair := r.words[at-1 : at+1]
		if whole := pair[0].Text + pair[1].Text; r.counts[keyword.Spelling.Key(whole)] > 0 && slices.ContainsFunc(pair, isStray) &&
			!pair[1].AfterBreak() && !keyword.Listed(pair[0].Text) && !keyword.Listed(pair[1].Text) && !r.namesHave(pair) {
			r.replace(at-1, at+1, whole)
		}
	}
}

var ovenNumber = regexp.MustCompile(`^[1-5]\d\d$`)

// hottestCelsius is above any oven's setting in Celsius, and below most in Fahrenheit.
const hottestCelsius = 249

// expand spells out abbreviations, and gives "bake at 350" its scale.
func (r *reader) expand() {
	for at := 0; at < len(r.words); at++ {
		for meaning, spellings := range meanings() {
			for end := at + 1; end <= min(at+2, len(r.words)); end++ {
				if slices.Contains(spellings, keyword.Texts(r.words[at:end])) {
					r.replace(at, end, meaning)
				}
			}
		}
		isBare := at+1 == len(r.words) || r.words[at+1].AfterBreak() || keyword.Listed(r.words[at+1].Text)
		if w := r.words[at]; at > 0 && isBare && ovenNumber.MatchString(w.Text) && slices.Contains([]string{"at", "above", "below"}, r.words[at-1].Text) {
			if degrees, _ := strconv.Atoi(w.Text); degrees > hottestCelsius {
				r.replace(at, at+1, w.Text+" F")
			} else {
				r.replace(at, at+1, w.Text+" C")
			}
		}
	}
}

func (r *reader) recipesWith(word string) int {
	return r.counts[keyword.Anywhere.Key(keyword.Stem(word))]
}

func (r *reader) isQuoted(w keyword.Word) bool {
	quotes := 0
	for _, letter := range r.source[:w.Start] {
		if strings.ContainsRune(`"“”[]`, letter) {
			quotes++
		}
	}
	return quotes%2 == 1
}

var plainLetters = regexp.MustCompile(`^[a-z]{3,24}$`)

func (r *reader) isDoubtful(at int) bool {
	w := r.words[at]
	if !plainLetters.MatchString(w.Text) || r.isQuoted(w) || r.vocabulary().words[w.Text] ||
		slices.ContainsFunc(r.corrections, func(c Correction) bool { return c.Start == w.Start }) ||
		slices.ContainsFunc(r.phrases, func(p keyword.Phrase) bool {
			return p.Role == keyword.Entry && p.Start <= w.Start && w.End <= p.End && !p.Denied
		}) {
		return false
	}
	isDeniedBySuffix := slices.ContainsFunc(r.phrases, func(p keyword.Phrase) bool {
		return p.Denied && p.Start == w.Start && p.End == w.End && p.Text() != w.Text
	})
	recipes := r.recipesWith(w.Text)
	return !isDeniedBySuffix && (recipes == 0 || recipes <= mostMisspelt && len(w.Text) >= shortestMisspelt)
}

// candidate is what a misspelt word may have been.
type candidate struct {
	text    string
	support int // how well the names bear it out beside the other words
	weight  int
}

// How many recipes a word counts for because the taxonomy or a list has it.
const (
	entryWeight  = 50
	listedWeight = 2000
	rarelyFirst  = 5 // how many times less often the first letter is mistyped
	nameSupport  = 3 // more than both neighbours can give
)

func (r *reader) correct(at int) error {
	w := r.words[at]
	candidates, err := r.near(w.Text)
	if err == nil {
		err = r.weighInPlace(at, candidates)
	}
	if err != nil {
		return err
	}
	own := r.recipesWith(w.Text)
	// "Chicken paprikash" is spelt as a name spells it, though another is "Chicken Paprika".
	isInName := r.namesHave(r.words[max(at-1, 0):min(at+2, len(r.words))])
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool {
		if wordlist.Has("without", c.text) && len(c.text) < shortestMisspelt {
			return true // "Sean's" is not "sans"
		}
		if own > 0 {
			return (c.support < nameSupport || isInName) && (c.weight < timesCommoner*own || sound(c.text) != sound(w.Text))
		}
		return c.support == 0 && len(w.Text) <= shortestCorrected
	})
	if len(candidates) == 0 {
		return nil
	}
	slices.SortFunc(candidates, func(a, b candidate) int {
		return cmp.Or(b.support-a.support, b.weight-a.weight, cmp.Compare(a.text, b.text))
	})
	if own > 0 {
		r.runnersUp = append(r.runnersUp, Correction{Start: w.Start, End: w.End, To: `"` + w.Text + `"`})
	}
	if len(candidates) > 1 && candidates[1].support == candidates[0].support && rarelyFirst*candidates[1].weight > candidates[0].weight &&
		keyword.Stem(candidates[1].text) != keyword.Stem(candidates[0].text) {
		r.runnersUp = append(r.runnersUp, Correction{Start: w.Start, End: w.End, To: candidates[1].text})
	}
	r.replace(at, at+1, candidates[0].text)
	return nil
}

// near returns the known words that are one slip from a word or, failing those, two; and the word as two words.
func (r *reader) near(word string) (candidates []candidate, err error) {
	variants := edits(word)
	keys := make([]string, 0, len(variants)+2*len(word))
	for _, variant := range variants {
		keys = append(keys, string(keyword.Spelling)+variant)
	}
	for at := shortestCorrected; at <= len(word)-shortestCorrected; at++ {
		keys = append(keys, keyword.Spelling.Key(word[:at]), keyword.Spelling.Key(word[at:]))
	}
	if _, err := r.lookUp(keys); err != nil {
		return nil, err
	}
	for _, variant := range variants {
		if weight := r.weigh(variant); weight > 0 {
			if variant[0] != word[0] {
				weight = (weight + rarelyFirst - 1) / rarelyFirst
			}
			candidates = append(candidates, candidate{text: variant, weight: weight})
		}
	}
	if len(candidates) > 0 {
		return candidates, nil
	}
	for at := shortestCorrected; at <= len(word)-shortestCorrected; at++ {
		if weight := min(r.weigh(word[:at]), r.weigh(word[at:])); weight >= entryWeight {
			candidates = append(candidates, candidate{text: word[:at] + " " + word[at:], weight: weight})
		}
	}
	if len(word) < shortestTwoEdits {
		return candidates, nil
	}
	// People seldom mistype the first letters.
	stored, err := r.lookUp(nil, keyword.Spelling.Key(word[:2]))
	others := slices.Clone(r.vocabulary().byInitial[word[0]])
	for _, count := range stored {
		others = append(others, keyword.Spelt(count.Key))
	}
	slices.Sort(others)
	for _, other := range slices.Compact(others) {
		if other != word && max(len(other)-len(word), len(word)-len(other)) <= 2 && levenshtein.ComputeDistance(word, other) <= 2 &&
			(len(word) >= anyTwoEdits || sound(other) == sound(word)) {
			candidates = append(candidates, candidate{text: other, weight: r.weigh(other)})
		}
	}
	// "Sourkraut" is rather one word that sounds like it than two.
	if slices.ContainsFunc(candidates, func(c candidate) bool { return sound(c.text) == sound(word) }) {
		candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return strings.Contains(c.text, " ") })
	}
	return candidates, err
}

var likeSounds = strings.NewReplacer("ck", "c", "k", "c", "ph", "f", "z", "s", "h", "")

// sound returns a word's first letter and its consonants, none doubled: what "brocolli" and "broccoli" have in common.
func sound(word string) string {
	letters := slices.Compact([]byte(word[:1] + likeSounds.Replace(word[1:])))
	return string(letters[:1]) + string(slices.DeleteFunc(letters[1:], func(b byte) bool { return strings.IndexByte("aeiou", b) >= 0 }))
}

func (r *reader) weigh(word string) int {
	weight := r.counts[string(keyword.Spelling)+word]
	switch {
	case wordlist.Has("without", word):
		return weight + 10*listedWeight // to miss it would turn the search round
	case keyword.Listed(word) || wordlist.Has("flow", word):
		return weight + listedWeight
	case r.vocabulary().words[word]:
		return weight + entryWeight
	}
	return weight
}

// weighInPlace notes for each candidate whether it completes a name, or stands beside its neighbours in one.
func (r *reader) weighInPlace(at int, candidates []candidate) error {
	before, after := keyword.Stems(r.words[:at]), keyword.Stems(r.words[at+1:])
	keysOf := func(c candidate) []string {
		own := keyword.Stems(keyword.Words(c.text))
		around := slices.Concat(before[max(len(before)-1, 0):], own, after[:min(len(after), 1)])
		return append(keyword.Pairs(around), keyword.WholeName.Key(slices.Concat(before, own, after)...))
	}
	var keys []string
	for _, c := range candidates {
		keys = append(keys, keysOf(c)...)
	}
	_, err := r.lookUp(keys)
	for i := range candidates {
		for _, key := range keysOf(candidates[i]) {
			switch {
			case r.counts[key] == 0:
			case keyword.Class(key[0]) != keyword.WholeName:
				candidates[i].support = min(candidates[i].support+1, nameSupport-1)
			case len(r.words) > 1:
				candidates[i].support = nameSupport
			}
		}
	}
	return err
}

// respellAsName corrects one known word, if that makes the text a recipe's name. It leaves alone what is denied.
func (r *reader) respellAsName() (changed bool, err error) {
	if len(r.words) < 2 || len(r.corrections) > 0 || r.isName() || slices.ContainsFunc(r.phrases, func(p keyword.Phrase) bool { return p.Denied }) {
		return false, nil
	}
	var keys []string
	for _, w := range r.words {
		for _, variant := range edits(w.Text) {
			keys = append(keys, string(keyword.Spelling)+variant)
		}
	}
	if _, err := r.lookUp(keys); err != nil {
		return false, err
	}
	for at, w := range r.words {
		var candidates []candidate
		for _, variant := range edits(w.Text) {
			if !r.isQuoted(w) && (r.weigh(variant) > 0 || len(variant) < shortestCorrected) {
				candidates = append(candidates, candidate{text: variant})
			}
		}
		if err := r.weighInPlace(at, candidates); err != nil {
			return false, err
		}
		if best := slices.IndexFunc(candidates, func(c candidate) bool { return c.support == nameSupport }); best >= 0 {
			r.replace(at, at+1, candidates[best].text)
			return true, r.divide()
		}
	}
	return false, nil
}

var editable = regexp.MustCompile(`^[a-z]{2,24}$`)

// edits returns the other words that one letter more, less, changed or swapped makes of a word.
func edits(word string) []string {
	if !editable.MatchString(word) {
		return nil
	}
	var variants []string
	for at := 0; at <= len(word); at++ {
		head, tail := word[:at], word[at:]
		for letter := 'a'; letter <= 'z'; letter++ {
			// A letter that is put before its like gives the same word as one put after it.
			if tail == "" || byte(letter) != tail[0] {
				variants = append(variants, head+string(letter)+tail)
			}
			if tail != "" && byte(letter) != tail[0] {
				variants = append(variants, head+string(letter)+tail[1:])
			}
		}
		if len(tail) == 1 || len(tail) > 1 && tail[0] != tail[1] {
			variants = append(variants, head+tail[1:])
		}
		if len(tail) > 1 && tail[0] != tail[1] {
			variants = append(variants, head+tail[1:2]+tail[:1]+tail[2:])
		}
	}
	return variants
}
