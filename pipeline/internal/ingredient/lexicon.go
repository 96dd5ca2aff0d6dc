package ingredient

import (
	"embed"
	"fmt"
	"strings"
	"sync"
)

//go:embed data/*.txt
var files embed.FS

// class is a set of the word classes that data/words.txt describes.
type class uint64

const (
	measured class = 1 << iota
	length
	container
	trailing
	weak
	count
	minus
	total
	article
	hedge
	size
	quality
	shop
	adjective
	name
	manner
	freshly
	negation
	cutting
	kitchen
	preserving
	unprepared
	and
	or
	preposition
	purposeCue
	divided
	optional
	condition
	remark
	example
	part
	shared
	alone
	equipment
	equipmentLabel
	remarkLabel
	heading

	// The rest are not listed in words.txt.
	unit
	verb
	negated
	number
	punctuation
)

var classNames = map[string]class{
	"measure": measured, "length": length, "container": container, "trailing": trailing, "weak": weak,
	"count": count, "minus": minus, "total": total,
	"article": article, "hedge": hedge, "size": size, "quality": quality, "shop": shop, "adjective": adjective,
	"name": name, "manner": manner, "freshly": freshly, "negation": negation, "cutting": cutting, "kitchen": kitchen, "preserving": preserving,
	"unprepared": unprepared, "and": and, "or": or, "preposition": preposition, "purpose": purposeCue,
	"divided": divided, "optional": optional, "condition": condition, "remark": remark, "example": example,
	"part": part, "shared": shared, "alone": alone, "equipment": equipment, "equipment label": equipmentLabel,
	"remark label": remarkLabel, "heading": heading,
}

// entry is what the data files say of a word or phrase.
type entry struct {
	class   class
	unit    string
	term    string // the action that it states
	shape   string // the action that cutting to this shape is
	purpose string
	extract string // the action that yields it
	longest int    // the most words of a phrase that this word opens
}

func (e *entry) is(c class) bool { return e.class&c != 0 }

type lexicon struct {
	words map[string]*entry
	// products and bought are keyed by a participle and a food, or "*".
	products, bought map[[2]string]bool
	equivalents      map[string]equivalent // by unit
}

// equivalent is how much of a base unit another unit is.
type equivalent struct {
	size float64
	base string
}

var loadLexicon = sync.OnceValue(func() *lexicon {
	l := &lexicon{words: map[string]*entry{}, products: readPairs("products"), bought: readPairs("bought"), equivalents: map[string]equivalent{}}
	eachEntry("words", func(key, word string) {
		if classNames[key] == 0 {
			panic("ingredient: words.txt has the unknown class " + key)
		}
		l.entry(word).class |= classNames[key]
	})
	eachEntry("units", func(key, word string) {
		l.addUnit(key, key)
		l.addUnit(key, word)
	})
	eachEntry("equivalents", func(key, unit string) {
		var e equivalent
		if _, err := fmt.Sscan(key, &e.size, &e.base); err != nil {
			panic("ingredient: equivalents.txt has " + key + " for an amount")
		}
		l.equivalents[unit] = e
	})
	eachEntry("actions", l.addAction)
	eachEntry("shapes", func(key, word string) { l.entry(word).shape = key })
	eachEntry("extracts", func(key, word string) { l.entry(word).extract = key })
	eachEntry("purposes", func(key, word string) { l.entry(word).purpose = key })
	return l
})

func (l *lexicon) entry(phrase string) *entry {
	if first, _, several := strings.Cut(phrase, " "); several {
		opener := l.entry(strings.TrimSuffix(first, "."))
		opener.longest = max(opener.longest, strings.Count(phrase, " ")+1+strings.Count(phrase, "."))
	}
	if first, _, dotted := strings.Cut(phrase, "."); dotted && len(first) > 1 && !strings.Contains(phrase, " ") { // "fl.oz"
		l.entry(first).longest = max(l.entry(first).longest, 3)
	}
	if l.words[phrase] == nil {
		l.words[phrase] = &entry{}
	}
	return l.words[phrase]
}

func (l *lexicon) addUnit(key, word string) {
	if word == "" {
		return
	}
	kind := l.entry(key).class & (measured | length | container | trailing | weak)
	plural := word + "s"
	if strings.HasSuffix(word, "h") || strings.HasSuffix(word, "x") || strings.HasSuffix(word, "ss") {
		plural = word + "es"
	}
	for _, form := range []string{word, plural} {
		e := l.entry(form)
		e.class, e.unit = e.class|unit|kind, key
	}
}

func (l *lexicon) addAction(term, word string) {
	e := l.entry(word)
	e.class, e.term = e.class|verb|l.entry(term).class&(cutting|kitchen|preserving), term
	if not := l.entry("un" + word); not.class == 0 {
		not.class, not.term = verb|negated, term
	}
}

// classOfNoun returns the classes of a word and of its singular.
func (l *lexicon) classOfNoun(word string) class {
	var classes class
	for _, form := range singulars(word) {
		if e := l.words[form]; e != nil {
			classes |= e.class
		}
	}
	return classes
}

func singulars(word string) [3]string {
	return [3]string{word, strings.TrimSuffix(word, "s"), strings.TrimSuffix(word, "es")}
}

func readPairs(file string) map[[2]string]bool {
	pairs := map[[2]string]bool{}
	eachEntry(file, func(key, word string) { pairs[[2]string{key, word}] = true })
	return pairs
}

// eachEntry visits every word of the "key: word, word" lines of a data file.
func eachEntry(file string, visit func(key, word string)) {
	data, err := files.ReadFile("data/" + file + ".txt")
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(data)) {
		if key, list, ok := strings.Cut(line, ":"); ok && line[0] != '#' {
			for word := range strings.SplitSeq(strings.TrimSpace(list), ", ") {
				visit(key, word)
			}
		}
	}
}
