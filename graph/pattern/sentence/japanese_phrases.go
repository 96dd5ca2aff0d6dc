package sentence

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/width"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

//go:embed japanese.txt
var japaneseText string

var japaneseLists = sync.OnceValue(func() map[string]string {
	lists := map[string]string{}
	for line := range strings.Lines(japaneseText) {
		if name, rest, ok := strings.Cut(strings.TrimSpace(line), ": "); ok && !strings.HasPrefix(name, "#") {
			lists[name] = strings.TrimSpace(lists[name] + " " + rest)
		}
	}
	return lists
})

// longestJapanese is the most characters in a term or an amount.
const longestJapanese = 20

// japanesePhrase is a noun with its particle, a verb, a limit or a word of the grammar.
type japanesePhrase struct {
	role       string // a list of japanese.txt, or "verb", "negated", "limit" or "noun"
	node       pattern.Node
	start, end int
}

// phraser divides a search, which has no spaces, into the fewest phrases.
type phraser struct {
	text  []rune // in the usual width
	words lexicon
}

func newPhraser(source []rune, words lexicon) phraser {
	p := phraser{slices.Clone(source), words}
	for i, r := range source {
		if w := width.LookupRune(r); w.Kind() == width.EastAsianFullwidth {
			p.text[i] = w.Narrow()
		}
	}
	return p
}

// divide returns the phrases, or else the furthest place that phrases lead to.
func (p phraser) divide() (phrases []japanesePhrase, stuck int, ok bool) {
	best := map[int][]japanesePhrase{0: nil}
	for at := range p.text {
		path, reached := best[at]
		if !reached {
			continue
		}
		stuck = at
		for _, next := range p.phrasesAt(at) {
			if old, found := best[next.end]; !found || len(path)+1 < len(old) {
				best[next.end] = append(slices.Clip(path), next)
			}
		}
	}
	phrases, ok = best[len(p.text)]
	return phrases, stuck, ok
}

// ends returns where each word of a list that stands at a place ends.
func (p phraser) ends(list string, at int) (ends []int) {
	rest := string(p.text[at:min(at+longestJapanese, len(p.text))])
	for word := range strings.FieldsSeq(japaneseLists()[list]) {
		if strings.HasPrefix(rest, word) {
			ends = append(ends, at+len([]rune(word)))
		}
	}
	return ends
}

func (p phraser) phrasesAt(at int) (found []japanesePhrase) {
	if unicode.IsSpace(p.text[at]) {
		return []japanesePhrase{{role: "idle", start: at, end: at + 1}}
	}
	for _, role := range []string{"then", "before", "directly", "separately", "both", "comma", "or", "idle", "raw"} {
		for _, end := range p.ends(role, at) {
			found = append(found, japanesePhrase{role: role, start: at, end: end})
		}
	}
	found = slices.Concat(found, p.limits(at), p.flames(at))
	for _, end := range p.ends("things", at) {
		found = append(found, p.nouns(pattern.Node{Type: graph.Food}, at, end)...)
	}
	for end := min(at+longestJapanese, len(p.text)); end > at; end-- {
		text := string(p.text[at:end])
		if node, ok := p.node(graph.Action, text); ok {
			found = append(found, p.verbs(node, at, end)...)
		}
		for _, typ := range []graph.ConceptType{graph.Food, graph.Tool} {
			if node, ok := p.node(typ, text); ok {
				found = append(found, p.nouns(node, at, end)...)
			}
		}
	}
	return found
}

// node reads a term, which is that very one if it is in quotes.
func (p phraser) node(typ graph.ConceptType, text string) (pattern.Node, bool) {
	letters := []rune(text)
	last := len(letters) - 1
	exact := last > 1 && strings.ContainsRune(`「『"“`, letters[0]) && strings.ContainsRune(`」』"”`, letters[last])
	if exact {
		text = string(letters[1:last])
	}
	// The taxonomy would pass over a stray symbol.
	if strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) }) {
		return pattern.Node{}, false
	}
	term, known := p.words.term(typ, text)
	node := pattern.Node{Type: typ}
	switch wider := japaneseLists()[term]; {
	case exact:
		node.Exactly = []string{term}
	case typ != graph.Action || !hasJapanese(text) || !strings.Contains(wider, ", "):
		node.Is = []string{term}
	default:
		for name := range strings.SplitSeq(wider, ", ") {
			if quoted := strings.Trim(name, `"`); quoted != name {
				node.Exactly = append(node.Exactly, quoted)
			} else {
				node.Is = append(node.Is, name)
			}
		}
	}
	return node, known
}

func (p phraser) verbs(node pattern.Node, at, end int) []japanesePhrase {
	verb := japanesePhrase{role: "verb", node: node, start: at, end: end}
	if p.text[end-1] == 'な' { // the stem of ない, which only the corpus's labels stop at
		return nil
	}
	for negation := range strings.FieldsSeq(japaneseLists()["negations"]) {
		if strings.HasSuffix(string(p.text[at:end]), negation) {
			verb.role = "negated"
		}
	}
	found := []japanesePhrase{verb}
	for _, tail := range []string{"に", "にする", "にして", "にした", "する", "して", "した", "り", "りして", "りする", "りした"} {
		fits := tail == "に" && verb.role == "negated" || tail != "に" && len(node.Is) == 0
		if strings.HasPrefix(tail, "り") {
			fits = verb.role == "verb" && strings.ContainsRune("ただ", p.text[end-1])
		}
		if verb.end = end + len([]rune(tail)); fits && verb.end <= len(p.text) && string(p.text[end:verb.end]) == tail {
			if found = append(found, verb); tail == "り" { // 茹でたり蒸したりする
				found[len(found)-1].role = "verb or"
			}
		}
	}
	return found
}

func (p phraser) nouns(node pattern.Node, at, end int) (found []japanesePhrase) {
	for _, role := range []string{"subject", "using", "absent", "and", "or", "having"} {
		for _, after := range p.ends(role, end) {
			found = append(found, japanesePhrase{role: "noun " + role, node: node, start: at, end: after})
		}
	}
	if end == len(p.text) || !hasJapanese(string(p.text[end])) || len(p.ends("idle", end)) > 0 {
		found = append(found, japanesePhrase{role: "noun subject", node: node, start: at, end: end})
	}
	return found
}
