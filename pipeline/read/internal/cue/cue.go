// Package cue holds the words by which the readers recognise fields, sections and lines.
package cue

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

//go:embed cues.txt
var cueFile string

// List names a list in cues.txt.
type List string

// The lists, which cues.txt describes.
const (
	IngredientLabels List = "ingredient-labels"
	StepLabels       List = "step-labels"
	OtherLabels      List = "other-labels"
	Facts            List = "facts"
	Furniture        List = "furniture"
	Verbs            List = "verbs"
	NounVerbs        List = "noun-verbs"
	Objects          List = "objects"
	Openers          List = "openers"
	Amounts          List = "amounts"
	Units            List = "units"
	Measures         List = "measures"
	Afterthoughts    List = "afterthoughts"
	IngredientHints  List = "ingredient-hints"
	StepHints        List = "step-hints"
	AsideHints       List = "aside-hints"
	HiddenHints      List = "hidden-hints"
	Litter           List = "litter"
	Attachments      List = "attachments"
	Documents        List = "documents"
	Archives         List = "archives"
	Languages        List = "languages"
	VerbEndings      List = "verb-endings"
	ClosingAmounts   List = "closing-amounts"
	MailHeaders      List = "mail-headers"
	Greetings        List = "greetings"
	SignOffs         List = "sign-offs"
	Components       List = "components"
	BareHeadings     List = "bare-headings"
	Collections      List = "collections"
	NavigationHints  List = "navigation-hints"
	Wrappers         List = "wrappers"
	PartKeys         List = "part-keys"
	Remarks          List = "remarks"
	Credits          List = "credits"
	Joiners          List = "joiners"
	HeadingHints     List = "heading-hints"
	CardHints        List = "card-hints"
	Notes            List = "notes"
	ToolLabels       List = "tool-labels"
	TitleHints       List = "title-hints"
	SourceHints      List = "source-hints"
	TagHints         List = "tag-hints"
	UnitCodes        List = "unit-codes"
	Nutrients        List = "nutrients"
	AsideKeys        List = "aside-keys"
	Trackers         List = "trackers"
	MeasureKeys      List = "measure-keys"
)

type phrases struct {
	ordered []string
	set     map[string]bool
}

var lists = sync.OnceValue(func() map[List]*phrases {
	all := map[List]*phrases{}
	var current *phrases
	for line := range strings.Lines(cueFile) {
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			current = &phrases{set: map[string]bool{}}
			all[List(strings.Trim(line, "[]"))] = current
		default:
			for phrase := range strings.SplitSeq(line, ",") {
				phrase = strings.Join(Words(phrase), " ")
				current.ordered = append(current.ordered, phrase)
				current.set[phrase] = true
			}
		}
	}
	return all
})

// Words returns the runs of letters and digits in a text, in lower case and without accents.
func Words(text string) []string {
	folded := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || r == '\'' || r == '’' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
	if strings.ContainsFunc(folded, Unspaced) {
		folded = number.ReplaceAllString(folded, " $0 ")
	}
	return strings.FieldsFunc(folded, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) })
}

var number = regexp.MustCompile(`\pN+`)

// Unspaced reports whether a letter is of a script that puts no spaces between words, nor around numbers.
func Unspaced(r rune) bool {
	return r >= 'ぁ' && (r == 'ー' || unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana))
}

// Phrases returns the list's phrases in their order, folded as [Words] folds.
func (l List) Phrases() []string { return lists()[l].ordered }

// After returns the rest of the phrase that opens with a word, in a list of codes and their meanings.
func (l List) After(word string) (rest string, found bool) {
	for _, phrase := range l.Phrases() {
		if first, rest, _ := strings.Cut(phrase, " "); first == word {
			return rest, true
		}
	}
	return "", false
}

// Has reports whether the words are one of the list's phrases.
func (l List) Has(words ...string) bool { return lists()[l].set[strings.Join(words, " ")] }

const longestPhrase = 5

// Opens returns how many of the first words make up a phrase of the list: 0 if none do.
func (l List) Opens(words []string) int {
	for n := min(len(words), longestPhrase); n > 0; n-- {
		if l.Has(words[:n]...) {
			return n
		}
	}
	return 0
}

// Within reports whether a phrase of the list occurs among the words.
func (l List) Within(words []string) bool {
	for i := range words {
		if l.Opens(words[i:]) > 0 {
			return true
		}
	}
	return false
}
