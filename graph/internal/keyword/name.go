package keyword

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
)

// Stems returns the stems of a text's words without its joiners, so that "Salt & Pepper" is "salt and pepper".
func Stems(words []Word) []string {
	var stems []string
	for _, w := range words {
		if roles()[w.Text] != Joiner {
			stems = append(stems, w.Stem())
		}
	}
	return stems
}

// Pairs returns the NamePair key of each two stems that follow each other.
func Pairs(stems []string) []string {
	var keys []string
	for i := 1; i < len(stems); i++ {
		keys = append(keys, NamePair.Key(stems[i-1], stems[i]))
	}
	return keys
}

// Head returns the index of the phrase that says what the dish is, or -1: the
// soup of "Onion Soup with Cheese" and of "Onion Soup II". In Japanese it comes last.
func Head(phrases []Phrase) int {
	head := -1
	for i := range phrases {
		p := &phrases[i]
		endsDish := wordlist.Has("after the dish", p.Words[0].Text) && !p.Words[0].Joined ||
			!IsJapanese(p.Text()) && isAside(p.Words[0])
		switch {
		case head >= 0 && phrases[head].Role != Preferred && endsDish:
			return head
		case !p.Matters() || p.Denied || wordlist.Has("after the name", p.Text()):
		case head < 0 || isThing(p) || !isThing(&phrases[head]):
			head = i
		}
	}
	return head
}

// isAside is false after a comma, since "Ham, Egg and Cheese Pie" goes on.
func isAside(w Word) bool {
	return w.AfterBreak() && w.Before != "," && w.Before != "." && w.Before != "/"
}

// isThing reports whether a phrase could be a dish, as the last of "Chili, Slow Cooked" cannot.
func isThing(p *Phrase) bool {
	first := p.Words[0].Text[0]
	return p.Type == graph.Food || IsJapanese(p.Text()) && p.Role != Preferred || p.Role == Other && (first < '0' || first > '9')
}

// longestDish is the most words in the name of a dish that is offered as a completion.
const longestDish = 4

// addName returns the food that the name is about, if it is a known one.
func (ix *indexer) addName(name string) (dish string) {
	words := Words(name)
	stems, phrases := Stems(words), Phrases(words, ix.taxonomy)
	ix.add(WholeName.Key(stems...), Length(len(stems)+ix.oddness(phrases)))
	ix.add(Pairs(stems)...)
	ix.addSpellings(words)
	for i := range phrases {
		p := &phrases[i]
		if p.Denied {
			ix.addDenied(p)
			continue
		}
		for _, w := range p.Words {
			ix.addGrams(InName, w)
		}
		if p.Role == Entry {
			ix.addEntry(p)
		}
	}
	if head := Head(phrases); head >= 0 {
		ix.addHead(phrases[:head+1])
		ix.addOtherHeads(phrases, head)
		dish = phrases[head].Name
	}
	return dish
}

// addOtherHeads adds what else a name may be about: the first words of "Pizza
// Margherita" and "Pierogi and Cabbage", and the last of "Green Tea (Matcha) Tiramisu".
func (ix *indexer) addOtherHeads(phrases []Phrase, head int) {
	add := func(p Phrase) {
		if p.Matters() && !p.Denied {
			ix.add(MayBeHead.Key(p.Words[len(p.Words)-1].Stem()))
		}
	}
	for i, p := range phrases {
		if i < head && (phrases[head].Type != graph.Food || phrases[i+1].Text() == "and") {
			add(p)
		}
		if i > head && isAside(p.Words[0]) {
			if other := Head(phrases[i:]); other >= 0 {
				add(phrases[i+other])
			}
		}
	}
}

// oddness makes the name of a cross of two dishes, such as "Cookie Pizza", count as longer than it is.
func (ix *indexer) oddness(phrases []Phrase) (words int) {
	for _, p := range phrases[:max(Head(phrases), 0)] {
		if p.Type == graph.Food && slices.Contains(ix.taxonomy.Kinds(p.Type, p.Name), "dish") {
			words += LongestName / 2
		}
	}
	return words
}

func (ix *indexer) addDenied(p *Phrase) { ix.add(p.FreeOf()) }

// FreeOf returns the key of the recipes whose name or tags deny the phrase.
func (p *Phrase) FreeOf() string {
	if p.Role == Entry {
		return FreeOf.Key(p.Name)
	}
	return FreeOf.Key(Stems(p.Words)...)
}

func (ix *indexer) addEntry(p *Phrase) {
	ix.add(NameEntry.Of(p.Type, p.Name))
	for _, kind := range ix.taxonomy.Kinds(p.Type, p.Name) {
		if bears(p.Name, kind) {
			ix.add(NameEntry.Of(p.Type, kind))
		} else {
			ix.add(NameKind.Of(p.Type, kind))
		}
	}
}

// addHead takes the phrases up to the head.
func (ix *indexer) addHead(phrases []Phrase) {
	head := &phrases[len(phrases)-1]
	grams := Grams(head.Words[len(head.Words)-1].Text)
	if ix.add(NameHead.Key(grams[len(grams)-1])); head.Role == Entry {
		for _, name := range append(ix.taxonomy.Kinds(head.Type, head.Name), head.Name) {
			ix.add(HeadEntry.Of(head.Type, name))
		}
	}
	var words []Word
	for i := range slices.Backward(phrases) {
		p := &phrases[i]
		if words = slices.Concat(p.Words, words); p.Denied || len(words) > longestDish {
			return
		}
		if p.Matters() {
			ix.add(Dish.Key(Texts(words)))
		}
		if p.Words[0].AfterBreak() {
			return
		}
	}
}

// addTag also reads one that names several things: "Soup/Stew", "Quick & Easy", "Wheat/Gluten-Free".
func (ix *indexer) addTag(tag string) {
	words := Words(tag)
	ix.addSpellings(words)
	var piece []Word
	end := func() {
		if len(piece) > 0 {
			ix.add(Tag.Key(Stems(piece)...))
		}
		piece = nil
	}
	phrases := Phrases(words, ix.taxonomy)
	for i := range phrases {
		p := &phrases[i]
		if p.Words[0].AfterBreak() || p.Text() == "and" || p.Text() == "or" {
			end()
		}
		switch {
		case p.Denied || i+1 < len(phrases) && phrases[i+1].Denied && phrases[i+1].Words[0].Before == "/":
			ix.addDenied(p)
		case p.Matters():
			piece = append(piece, p.Words...)
			for _, w := range p.Words {
				ix.addGrams(InTag, w)
			}
		}
	}
	if !slices.ContainsFunc(phrases, func(p Phrase) bool { return p.Denied }) {
		end()
	}
}
