// Package language tells which language a recipe is written in.
//
// It counts function words and kitchen words. Character n-gram detectors need
// more text than many recipes have, and take "coq au vin" for French.
package language

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/graph"
)

// The tags with a meaning of their own.
const (
	English      = "en"
	Undetermined = "und"
)

const (
	// enoughWords is how many words of steps decide without the ingredient list.
	enoughWords = 12
	// mostWords bounds the work on a long recipe.
	mostWords = 300
	// Running text in a language has well over one of its cue words in cueSpacing.
	cueSpacing = 7
	// fewWords is the most that may lack any English cue and still pass for English.
	fewWords = 3
)

// Detect returns the BCP 47 primary tag of the recipe's language, or
// [Undetermined] for one that is not English and not recognised. The name is
// ignored, as dishes keep their names in every language.
func Detect(r *graph.Recipe) string {
	lines := r.Steps
	counted := count(lines)
	if counted.words < enoughWords {
		lines = lines[:len(lines):len(lines)]
		for i := range r.Ingredients {
			lines = append(lines, r.Ingredients[i].Text)
		}
		counted = count(lines)
	}
	best := counted.best()
	tag := cues().tags[best]
	hits := counted.hits[best]
	convincing := hits*cueSpacing >= counted.words && (hits > 1 || hits == 1 && (best == englishIndex || counted.words <= fewWords))

	if scriptTag, foreign := byScript(lines); foreign {
		if scriptTag == Undetermined && convincing && best != englishIndex {
			return tag
		}
		return scriptTag
	}
	// Short notes in English may be nearly all names of foods.
	terse := best == englishIndex && !counted.accented && counted.words <= enoughWords*counted.onlyEnglish+fewWords && counted.words < 2*enoughWords
	// A list with no steps may be nothing but names, and has no grammar to misread.
	bare := len(r.Steps) == 0 && best == englishIndex && !counted.accented
	if convincing || terse || bare {
		return tag
	}
	return Undetermined
}

type tally struct {
	words       int
	hits        []int // by language
	onlyEnglish int   // hits that no other language shares
	accented    bool
}

func count(lines []string) tally {
	table := cues()
	t := tally{hits: make([]int, len(table.tags))}
	for _, line := range lines {
		for word := range strings.FieldsFuncSeq(norm.NFC.String(line), isNotLetter) {
			if t.words++; t.words == mostWords {
				return t
			}
			languages := table.languages[strings.ToLower(word)]
			for _, language := range languages {
				t.hits[language]++
			}
			if len(languages) == 1 && languages[0] == englishIndex {
				t.onlyEnglish++
			}
			t.accented = t.accented || strings.ContainsFunc(word, func(r rune) bool { return r > unicode.MaxASCII })
		}
	}
	return t
}

// best returns the language with the most hits. Words that are only English count
// twice, because English recipes borrow whole phrases and others borrow few.
func (t *tally) best() int {
	best, most := englishIndex, t.hits[englishIndex]+t.onlyEnglish
	for language, hits := range t.hits {
		if hits > most {
			best, most = language, hits
		}
	}
	return best
}

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) }
