package enrich

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

//go:embed cues.txt
var cueFile string

var cueLists = readCues(cueFile)

func readCues(text string) map[string][]string {
	lists := map[string][]string{}
	for line := range strings.Lines(strings.ReplaceAll(text, "\n  ", " ")) {
		name, items, found := strings.Cut(strings.TrimSpace(line), ": ")
		if found && !strings.HasPrefix(name, "#") {
			for item := range strings.SplitSeq(items, ", ") {
				lists[name] = append(lists[name], strings.ReplaceAll(item, "COMMA", ","))
			}
		}
	}
	return lists
}

func cueList(name string) []string {
	list, ok := cueLists[name]
	if !ok {
		panic("cues.txt has no list named " + name)
	}
	return list
}

// phrases is a list of phrases by their first word, the longest first.
type phrases map[string][][]string

func phrasesOf(name string) phrases { return newPhrases(cueList(name)) }

func newPhrases(items []string) phrases {
	list := phrases{}
	for _, item := range items {
		words := strings.Fields(item)
		list[words[0]] = append(list[words[0]], words)
		slices.SortStableFunc(list[words[0]], func(a, b []string) int { return len(b) - len(a) })
	}
	return list
}

// opening returns the length of the phrase that the words open with, or 0.
func (p phrases) opening(words []string) int {
	if len(words) > 0 {
		for _, phrase := range p[words[0]] {
			if len(phrase) <= len(words) && slices.Equal(phrase, words[:len(phrase)]) {
				return len(phrase)
			}
		}
	}
	return 0
}

// find returns where the first phrase in the words starts, or -1.
func (p phrases) find(words []string) int {
	for i := range words {
		if p.opening(words[i:]) > 0 {
			return i
		}
	}
	return -1
}

func (p phrases) within(words []string) bool { return p.find(words) >= 0 }

func (p phrases) has(phrase string) bool {
	if !strings.Contains(phrase, " ") {
		return p.opening([]string{phrase}) == 1
	}
	words := strings.Fields(phrase)
	return p.opening(words) == len(words)
}

// class is a set of terms and kinds.
type class map[string]bool

func classOf(name string) class { return newClass(cueList(name)) }

func newClass(items []string) class {
	set := class{}
	for _, item := range items {
		set[item] = true
	}
	return set
}

func (set class) covers(c *graph.Concept) bool {
	return set[c.Term] || slices.ContainsFunc(c.Kinds, func(kind string) bool { return set[kind] })
}

func sensesOf(name string) map[string]string {
	senses := map[string]string{}
	for _, item := range cueList(name) {
		cue, sense, _ := strings.Cut(item, " = ")
		senses[cue] = sense
	}
	return senses
}
