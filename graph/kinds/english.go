package kinds

import (
	_ "embed"
	"strings"
	"sync"
)

//go:embed data/english.txt
var englishText string

type wordSet map[string]bool

// grammar holds the word lists of data/english.txt, which says what each is for.
type grammar struct {
	articles, adverbs, notAdverbs, prepositions, conjunctions wordSet
	portions, afterthoughts, compounds, prefixes, doubling    wordSet
	flanking, particles, sequence, imitations                 wordSet

	participles map[string]string // of irregular verbs
	verbs       map[string]string // by irregular form
	singulars   map[string]string // by irregular plural
}

var english = sync.OnceValue(func() *grammar {
	lists := map[string][]string{}
	var name string
	for line := range strings.Lines(englishText) {
		line, _, _ = strings.Cut(line, "#")
		if strings.HasPrefix(line, "[") {
			name = strings.Trim(line, "[] \r\n")
		} else {
			lists[name] = append(lists[name], strings.Fields(line)...)
		}
	}
	set := func(name string) wordSet {
		words := wordSet{}
		for _, word := range lists[name] {
			words[word] = true
		}
		return words
	}
	g := &grammar{
		articles: set("articles"), adverbs: set("adverbs"), notAdverbs: set("not adverbs"),
		prepositions: set("prepositions"), conjunctions: set("conjunctions"), portions: set("portions"),
		afterthoughts: set("afterthoughts"), compounds: set("compounds"), prefixes: set("prefixes"),
		doubling: set("doubling"), flanking: set("before in or on"), particles: set("particles"),
		imitations: set("imitations"), sequence: set("sequence"),
		participles: map[string]string{}, verbs: map[string]string{}, singulars: map[string]string{},
	}
	for _, verb := range lists["verbs"] {
		forms := strings.Split(verb, "/")
		g.participles[forms[0]] = forms[1]
		for _, form := range forms {
			g.verbs[form] = forms[0]
		}
	}
	for _, noun := range lists["nouns"] {
		one, many, _ := strings.Cut(noun, "/")
		g.singulars[one], g.singulars[many] = one, one
	}
	return g
})

func (g *grammar) isAdverb(word string) bool {
	return g.adverbs[word] || len(word) > 4 && strings.HasSuffix(word, "ly") && !g.notAdverbs[word]
}
