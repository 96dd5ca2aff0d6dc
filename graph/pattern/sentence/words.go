package sentence

import (
	"slices"
	"strings"
)

// The words of the grammar. Within a list, a longer phrase precedes its beginnings.
var (
	openers     = []string{"recipes in which", "recipes where", "recipes with", "recipes that", "recipes"}
	requests    = []string{"find", "show me", "show"}
	anyFood     = []string{"things", "thing", "anything", "something", "foods", "food", "everything", "ingredients"}
	articles    = []string{"a", "an", "the", "some", "any"}
	auxiliaries = []string{"that", "which", "is", "are", "was", "were", "gets", "get", "being", "been", "having", "first", "left to"}
	thenWords   = []string{"and then", "then", arrow, "before", "followed by", "and later", "later"}
	directWords = []string{"directly", "immediately"}
	neverWords  = []string{"never", "not", "neither"}
	andWords    = []string{"and", "but", ";"}
	apartWords  = []string{"separately", "meanwhile", "while"}
	absentWords = []string{"without", "with no", "no", "nothing"}
	usingWords  = []string{"in", "on", "with", "using", "under", "over", "into", "onto", "to"}
	afterWords  = []string{"after", "once", "following"}
	pronouns    = []string{"them", "it"}
	endMarks    = []string{".", "?", "!"}
)

// unaskableWords lists, by what they are about, words that get a refusal of their own.
var unaskableWords = map[string][]string{
	"the manner of an action": {
		"finely", "coarsely", "roughly", "thinly", "thickly", "lightly", "gently", "slowly", "quickly", "briefly", "thoroughly", "freshly",
	},
	"the state that ends an action": {"until", "till"},
	"the height of a flame":         {"low", "medium", "high", "moderate", "gentle"},
}

const twice = "twice"

// keywords can never be part of a stored term without brackets.
var keywords = func() map[string]bool {
	words := map[string]bool{}
	for _, list := range [][]string{
		anyFood, articles, auxiliaries, thenWords, directWords, neverWords, andWords, apartWords, absentWords, usingWords, afterWords, pronouns, endMarks,
		{"or", "nor", "either", twice, "for", "at", "above", "below", "between", "where", ",", "(", ")"},
	} {
		for _, word := range strings.Fields(strings.Join(list, " ")) {
			words[word] = true
		}
	}
	return words
}()

func isGrammar(t token) bool { return keywords[t.folded] }

func isOneOf(t token, lists ...[]string) bool {
	return slices.ContainsFunc(lists, func(list []string) bool { return slices.Contains(list, t.folded) })
}
