package keyword

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Role is what a phrase does in a name or a search. Most are the names of word lists.
type Role string

// The roles.
const (
	Other     Role = ""
	Entry     Role = "entry" // of the taxonomy
	Joiner    Role = "joiners"
	Filler    Role = "filler"
	Preferred Role = "preferred"
	Claim     Role = "claims"
	without   Role = "without"
	no        Role = "no"
	free      Role = "free"
)

// Phrase is words that belong together: the name of a food, tool or action, a phrase of a list, or else one word.
type Phrase struct {
	Words []Word
	Role  Role
	Type  graph.ConceptType // of an Entry
	Name  string            // likewise
	// Denied says that it must be absent: "no eggs", "egg-free", "eggless".
	Denied bool
	// Start and End take in the words that deny it.
	Start, End int
}

// Text returns the phrase's words.
func (p *Phrase) Text() string { return Texts(p.Words) }

// Matters reports whether the phrase says anything about a recipe.
func (p *Phrase) Matters() bool {
	return p.Role == Other || p.Role == Entry || p.Role == Preferred || p.Role == Claim
}

var roles = sync.OnceValue(func() map[string]Role {
	roles := map[string]Role{}
	for _, role := range []Role{Claim, Preferred, Filler, Joiner, free, no, without} {
		for _, phrase := range wordlist.Get(string(role)) {
			roles[phrase] = role
		}
	}
	return roles
})

// Listed reports whether a word is in a list, so that it means something though no recipe has it.
func Listed(word string) bool { return roles()[word] != Other }

// The most words in a phrase, and the most characters in a Japanese one.
const (
	longestPhrase   = 4
	longestJapanese = 10
)

// Phrases divides words, taking the longest phrase at each place. A name and a
// search are read alike, which is why a recipe's name finds it.
func Phrases(words []Word, taxonomy *kinds.Taxonomy) []Phrase {
	var phrases []Phrase
	for len(words) > 0 {
		if IsJapanese(words[0].Text) {
			phrases, words = append(phrases, divideJapanese(words[0], taxonomy)...), words[1:]
			continue
		}
		length := 1
		for length < min(longestPhrase, len(words)) && !IsJapanese(words[length].Text) && (!words[length].AfterBreak() || words[length].Text == "o") {
			length++
		}
		p := readPhrase(words[:length], taxonomy)
		for length > 1 && p.Role == Other {
			length--
			p = readPhrase(words[:length], taxonomy)
		}
		phrases, words = append(phrases, p), words[length:]
	}
	return deny(phrases, taxonomy)
}

func readPhrase(words []Word, taxonomy *kinds.Taxonomy) Phrase {
	text := Texts(words)
	p := Phrase{Words: words, Role: roles()[text], Start: words[0].Start, End: words[len(words)-1].End}
	// The taxonomy would pass over an article.
	if p.Role != Other || roles()[words[0].Text] == Joiner || roles()[words[len(words)-1].Text] == Joiner {
		return p
	}
	if len(words) == 3 && words[1].Text == "n" {
		text = words[0].Text + " and " + words[2].Text
	}
	found := entries.get(lookup{taxonomy, text}, func() term {
		for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
			if entry, ok := taxonomy.Lookup(typ, text); ok && standsFor(words, entry, taxonomy) {
				return term{typ, entry.Name}
			}
		}
		return term{}
	})
	if p.Type, p.Name = found.typ, found.name; p.Name != "" {
		p.Role = Entry
	}
	return p
}

type (
	lookup struct {
		taxonomy *kinds.Taxonomy
		text     string
	}
	term struct {
		typ  graph.ConceptType
		name string
	}
)

var entries memo[lookup, term]

// standsFor reports whether someone who types some words means the entry that they name.
func standsFor(words []Word, entry kinds.Entry, taxonomy *kinds.Taxonomy) bool {
	text, names := Texts(words), append(taxonomy.Kinds(entry.Type, entry.Name), entry.Name)
	isAny := func(kinds ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(kinds, name) })
	}
	if entry.Type != graph.Action {
		return !isAny("part", "hand") && !wordlist.Has("verbs", text) && !wordlist.SaysAction(taxonomy, text, entry.Name)
	}
	if isAny("allow", "react", "handle", "adjust", "check", "put") || len(words) > 2 || strings.HasSuffix(words[0].Text, "ly") {
		return false
	}
	isInflected := text == kinds.Participle(entry.Name) || strings.HasSuffix(text, "ed") || strings.HasSuffix(text, "ing")
	// A lone kanji or a short run of kana is too often part of another word.
	if IsJapanese(text) {
		return len([]rune(text)) > 1 && strings.ContainsFunc(text, func(r rune) bool { return !unicode.Is(unicode.Hiragana, r) })
	}
	return isInflected || isAny(wordlist.Get("techniques")...)
}

// divideJapanese finds the known phrases in a run, and makes a word of each stretch between them.
func divideJapanese(run Word, taxonomy *kinds.Taxonomy) (phrases []Phrase) {
	letters := []rune(run.Text)
	part := func(start, end int) []Word {
		w := Word{Text: string(letters[start:end]), Start: min(run.Start+start, run.End), End: min(run.Start+end, run.End), Joined: true}
		if start == 0 {
			w.Before, w.Joined = run.Before, run.Joined
		}
		if end == len(letters) {
			w.End = run.End // folding may have shortened it
		}
		return []Word{w}
	}
	unknown := 0
	flush := func(end int) {
		if unknown < end {
			words := part(unknown, end)
			phrases = append(phrases, Phrase{Words: words, Start: words[0].Start, End: words[0].End})
		}
	}
	for at := 0; at < len(letters); {
		end := min(at+longestJapanese, len(letters))
		for ; end > at; end-- {
			if p := readPhrase(part(at, end), taxonomy); p.Role != Other && standsAlone(letters, at, end, unknown < at, p.Role) {
				flush(at)
				phrases, unknown = append(phrases, p), end
				break
			}
		}
		at = max(end, at+1)
	}
	flush(len(letters))
	return phrases
}

// standsAlone reports whether a short known word is not merely a piece of a longer one in the same kana.
func standsAlone(letters []rune, start, end int, afterUnknown bool, role Role) bool {
	sameKana := func(a, b int) bool {
		katakana := func(r rune) bool { return r == 'ー' || unicode.Is(unicode.Katakana, r) }
		return a >= 0 && b < len(letters) && (unicode.Is(unicode.Hiragana, letters[a]) && unicode.Is(unicode.Hiragana, letters[b]) ||
			katakana(letters[a]) && katakana(letters[b]))
	}
	switch {
	case role == free || end-start > 2:
		return true
	case role == Joiner:
		return start > 0 && end < len(letters) && (!afterUnknown || !sameKana(start-1, start) || !sameKana(start, end))
	}
	return (!afterUnknown || !sameKana(start-1, start)) &&
		(!sameKana(end-1, end) || Listed(string(letters[end:end+1])) || Listed(string(letters[end:min(end+2, len(letters))])))
}
