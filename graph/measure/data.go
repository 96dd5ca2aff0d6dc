package measure

import (
	"embed"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

//go:embed data/*.txt
var files embed.FS

var (
	numberWords  = valued("numbers")
	vagueAmounts = valued("vague")
	timeUnits    = valued("time-units")
	timeSigns    = valued("time-signs")
	timePhrases  = valued("time-phrases")
	namedOvens   = valued("ovens")
	gasMarks     = readGasMarks()
	cues         = readCues()
)

// phrases holds spellings by their first byte, longest first.
type phrases map[byte][]phrase

type phrase struct {
	text  string
	value graph.Range
}

func (p phrases) add(spellings []string, value graph.Range) {
	for _, text := range spellings {
		list := p[text[0]]
		at, _ := slices.BinarySearchFunc(list, text, func(a phrase, b string) int { return len(b) - len(a.text) })
		p[text[0]] = slices.Insert(list, at, phrase{text, value})
	}
}

// read matches the longest phrase that opens the text and ends with a word.
func (p phrases) read(text string) (value graph.Range, rest string, ok bool) {
	if text == "" {
		return value, text, false
	}
	for _, candidate := range p[text[0]] {
		rest, ok = cutPhrase(text, candidate.text)
		if ok && (rest == "" || !isLetter(rest[0]) || !isLetter(candidate.text[len(candidate.text)-1])) {
			return candidate.value, rest, true
		}
	}
	return value, text, false
}

// cutPhrase takes any white space for a space of the phrase.
func cutPhrase(text, phrase string) (rest string, ok bool) {
	for i := range len(phrase) {
		switch {
		case phrase[i] == ' ' && skipSpace(text) != text:
			text = skipSpace(text)
		case text != "" && text[0] == phrase[i]:
			text = text[1:]
		default:
			return "", false
		}
	}
	return text, true
}

// skip steps over white space and a phrase, or returns the text as it was.
func (p phrases) skip(text string) (rest string, ok bool) {
	if _, rest, ok = p.read(skipSpace(text)); ok {
		return rest, true
	}
	return text, false
}

func (p phrases) opens(text string) bool {
	_, ok := p.skip(text)
	return ok
}

func (p phrases) occursIn(text string) bool {
	for at := 0; at < len(text); at = nextWord(text, at) {
		if p.opens(text[at:]) {
			return true
		}
	}
	return false
}

// closes reports whether the text's last word is one of the phrases.
func (p phrases) closes(text string) bool {
	text = strings.TrimRightFunc(text, isSpace)
	start := len(text)
	for start > 0 && isLetter(text[start-1]) {
		start--
	}
	return p.opens(text[start:])
}

// eachEntry visits the "key: spelling, spelling" lines of a data file.
func eachEntry(name string, visit func(key string, spellings []string)) {
	data, err := files.ReadFile("data/" + name + ".txt")
	if err != nil {
		panic(err)
	}
	for line := range strings.Lines(string(data)) {
		if key, list, ok := strings.Cut(strings.TrimSpace(line), ": "); ok && key[0] != '#' {
			visit(key, strings.Split(list, ", "))
		}
	}
}

func valued(name string) phrases {
	table := phrases{}
	eachEntry(name, func(key string, spellings []string) {
		ends := strings.Fields(key)
		table.add(spellings, graph.Range{Min: mustNumeral(ends[0]), Max: mustNumeral(ends[len(ends)-1])})
	})
	return table
}

func readGasMarks() map[float64]float64 {
	marks := map[float64]float64{}
	eachEntry("gas-marks", func(celsius string, mark []string) { marks[mustNumeral(mark[0])] = mustNumeral(celsius) })
	return marks
}

func readCues() map[string]phrases {
	roles := map[string]phrases{}
	eachEntry("cues", func(role string, spellings []string) {
		roles[role] = phrases{}
		roles[role].add(spellings, graph.Range{})
	})
	return roles
}

func mustNumeral(text string) float64 {
	value, rest, ok := numeral(text)
	if !ok || rest != "" {
		panic("measure: a data file has " + text + " for a number")
	}
	return value
}
