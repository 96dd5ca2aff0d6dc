package segment

import (
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// longestSentence bounds the words that later stages must relate to each other, in text without full stops.
const longestSentence = 200

// Japanese splits steps by the Kyoto convention, in which an inflected ending
// is a word of its own: 切 る. Every character but white space is in exactly one word.
func Japanese(steps []string, segmenter morph.Segmenter) *doc.Document {
	return JapaneseBy(steps, func(_ int, text []rune) []float32 { return segmenter.Boundaries(text) })
}

// JapaneseBy is [Japanese] with the probabilities of boundaries from elsewhere.
func JapaneseBy(steps []string, boundaries func(step int, text []rune) []float32) *doc.Document {
	d := &doc.Document{Steps: steps}
	sentence := -1
	for index, step := range steps {
		text := []rune(step)
		splits := boundaries(index, text)
		start, length, ended, opens := 0, 0, false, true
		for i, r := range text {
			if unicode.IsSpace(r) {
				start, opens = i+1, opens || r == '\n'
				continue
			}
			if i+1 < len(text) && splits[i] < 0.5 && !unicode.IsSpace(text[i+1]) {
				continue
			}
			word := string(text[start : i+1])
			stops := endsJapanese(text, start)
			trails := stops || strings.Trim(word, "）)」』】") == ""
			if length++; opens || ended && !trails || length > longestSentence {
				sentence, length = sentence+1, 1
			}
			ended, opens = stops || ended && trails, false
			d.Words = append(d.Words, doc.Word{Text: word, Step: index, Sentence: sentence, Start: start, End: i + 1})
			start = i + 1
		}
	}
	return d
}

// endsJapanese reports whether a character ends a sentence. Home cooks often end one with a note or a heart.
func endsJapanese(text []rune, at int) bool {
	if text[at] == '．' || text[at] == '.' {
		return at > 0 && unicode.In(text[at-1], unicode.Hiragana, unicode.Han)
	}
	return strings.ContainsRune("。｡！!？?♪♫♡♥", text[at])
}
