package kinds

import (
	"regexp"
	"strings"
)

// Participle returns the past participle of an action: "fried" for "fry", and
// "stirred in" for "stir in". [Taxonomy.Term] reads it back.
func Participle(action string) string {
	words := strings.Fields(Fold(action))
	if len(words) == 0 {
		return ""
	}
	verb := 0
	if len(words) == 2 && english().compounds[words[1]] {
		verb = 1
	}
	if irregular, ok := english().participles[words[verb]]; ok {
		words[verb] = irregular
	} else if isLatin(words[verb]) {
		words[verb] = withEnding(words[verb], "ed")
	}
	return phrase(words)
}

var (
	shortSyllable = regexp.MustCompile(`^(s?qu|[^aeiou]*)[aeiou][^aeiouwxy]$`)
	consonantY    = regexp.MustCompile(`[^aeiou]y$`)
	doubledEnd    = regexp.MustCompile(`..(bb|dd|gg|mm|nn|pp|rr|tt)$`)
	// lostE matches the stems that are seldom a word without an e.
	lostE    = regexp.MustCompile(`([cuv]|[^z]z|[^s]s|[^gn]g|[bcdfgkptz]l|[^aeiou](at|ut|ur|in|id|ad|ak|ok|ar|ir))$`)
	sibilant = regexp.MustCompile(`(ss|x|zz|ch|sh|o)$`)
)

func isLatin(word string) bool {
	last := word[len(word)-1]
	return 'a' <= last && last <= 'z'
}

// withEnding adds "ed", "ing" or "s" by the regular rules of spelling.
func withEnding(word, ending string) string {
	stem := word[:len(word)-1]
	switch {
	case ending != "ing" && consonantY.MatchString(word):
		return stem + "ie" + ending[len(ending)-1:]
	case ending == "s" && sibilant.MatchString(word):
		return word + "es"
	case ending == "s":
		return word + "s"
	case strings.HasSuffix(word, "e"):
		return stem + ending
	case shortSyllable.MatchString(word) || english().doubling[word]:
		return word + word[len(stem):] + ending
	}
	return word + ending
}

// singular returns a noun's singular: a known word if one fits, else a guess.
func singular(word string, known wordSet) string {
	if one, ok := english().singulars[word]; ok {
		return one
	}
	stem, plural := strings.CutSuffix(word, "s")
	if !plural || len(stem) < 2 || strings.HasSuffix(stem, "s") || english().articles[stem] {
		return word
	}
	short, hasE := strings.CutSuffix(stem, "e")
	withY := strings.TrimSuffix(short, "i") + "y"
	switch {
	case known[stem]:
		return stem
	case hasE && known[short] && (sibilant.MatchString(short) || strings.HasSuffix(short, "i") || strings.HasSuffix(short, "us")):
		return short
	case strings.HasSuffix(stem, "ve") && known[strings.TrimSuffix(stem, "ve")+"f"]:
		return strings.TrimSuffix(stem, "ve") + "f"
	case strings.HasSuffix(stem, "ie") && len(stem) > 3:
		return withY
	case known[word] || len(stem) < 3 || strings.HasSuffix(stem, "u") || strings.HasSuffix(stem, "i"):
		return word
	case hasE && sibilant.MatchString(short):
		return short
	}
	return stem
}

// infinitive returns a verb's dictionary form: a known word if one fits, else a guess.
func infinitive(word string, known wordSet) string {
	for {
		base := stripEnding(word, known)
		if base == word || english().articles[base] {
			return word
		}
		word = base // "toppings" has two endings
	}
}

func stripEnding(word string, known wordSet) string {
	if known[word] {
		return word
	}
	if verb, ok := english().verbs[word]; ok {
		return verb
	}
	stem, ok := strings.CutSuffix(word, "ed")
	if !ok {
		if stem, ok = strings.CutSuffix(word, "ing"); !ok {
			return singular(word, known)
		}
	}
	if len(stem) < 2 || !strings.ContainsAny(stem, "aeiouy") {
		return word
	}
	short := stem[:len(stem)-1]
	switch {
	case known[stem+"e"]:
		return stem + "e"
	case known[stem]:
		return stem
	case strings.HasSuffix(word, "ied"):
		return short + "y"
	case strings.HasSuffix(word, "eed"):
		return word
	case doubledEnd.MatchString(stem), known[short] && strings.HasSuffix(short, stem[len(short):]):
		return short
	case shortSyllable.MatchString(stem) || lostE.MatchString(stem):
		return stem + "e"
	}
	return stem
}
