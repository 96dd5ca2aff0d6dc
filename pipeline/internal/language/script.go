package language

import "unicode"

// scripts names the language to assume for each script other than Latin.
// A letter's weight is roughly how many Latin letters say as much.
var scripts = []struct {
	letters *unicode.RangeTable
	tag     string
	weight  int
}{
	{unicode.Hiragana, "ja", 2}, {unicode.Katakana, "ja", 2}, {unicode.Han, "zh", 3}, {unicode.Hangul, "ko", 3},
	{unicode.Cyrillic, Undetermined, 1}, {unicode.Greek, "el", 1}, {unicode.Arabic, "ar", 1},
	{unicode.Hebrew, "he", 1}, {unicode.Thai, "th", 1}, {unicode.Devanagari, "hi", 2},
}

// byScript reports whether the lines are mostly in a script other than Latin,
// and the language that the script suggests.
func byScript(lines []string) (tag string, foreign bool) {
	latin, other := 0, 0
	var weights map[string]int
	for _, line := range lines {
		for _, r := range line {
			switch {
			case !unicode.IsLetter(r):
			case r < unicode.MaxLatin1 || unicode.Is(unicode.Latin, r):
				latin++
			default:
				if weights == nil {
					weights = map[string]int{}
				}
				tag, weight := scriptOf(r)
				weights[tag] += weight
				other += weight
			}
		}
	}
	if other <= latin {
		return "", false
	}
	if weights["ja"] > 0 { // Japanese is Han and kana; Chinese has no kana.
		weights["ja"] += weights["zh"]
	}
	tag = Undetermined
	for _, script := range scripts {
		if weights[script.tag] > weights[tag] {
			tag = script.tag
		}
	}
	return tag, true
}

func scriptOf(r rune) (tag string, weight int) {
	for _, script := range scripts {
		if unicode.Is(script.letters, r) {
			return script.tag, script.weight
		}
	}
	return Undetermined, 1
}
