package outline

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Lengths in words.
const (
	shortLine      = 6  // a name, or an ingredient without an amount
	longIngredient = 25 // past it, a line that opens with a number is prose
	sentence       = 9
)

var time = regexp.MustCompile(`^(?:time |about )?(?:\d+ ?(?:to |m|mins?|minutes?|h|hrs?|hours?)? ?)*\d+ ?(?:m|mins?|minutes?|h|hrs?|hours?)$`)

func onlyTime(words []string) bool {
	return len(words) <= shortLine && time.MatchString(strings.Join(words, " "))
}

func startsWithNumber(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsNumber(first)
}

// measured reports whether the line gives an amount of something, as ingredients do.
func (l *line) measured() bool {
	words := l.words
	if len(words) == 0 || len(words) > longIngredient || l.Kind == Heading || l.fact() || l.commands() {
		return false
	}
	if tidy.Unspaced(l.Text) && l.measuredInJapanese() {
		return true
	}
	if startsWithNumber(words[0]) {
		return slices.ContainsFunc(words, func(word string) bool { return !startsWithNumber(word) })
	}
	if n := cue.Amounts.Opens(words); n > 0 && n < len(words) && cue.Units.Within(words[:min(n+3, len(words))]) {
		return true
	}
	// "Flour, 200 g"
	last := len(words) - 1
	return last > 0 && last < shortLine && !tidy.EndsSentence(l.Text) && (startsWithNumber(words[last-1]) && cue.Units.Has(words[last]) ||
		startsWithNumber(words[last]) && cue.Units.Has(strings.TrimLeftFunc(words[last], unicode.IsNumber)))
}

// fact reports whether the line is such as "Serves 4" or "Prep: 10 min".
func (l *line) fact() bool {
	words := l.words
	if len(words) == 0 {
		return false
	}
	if n := cue.Facts.Opens(words); n > 0 {
		return n > 1 || len(words) <= sentence && (len(words) == 1 || slices.ContainsFunc(words, startsWithNumber))
	}
	return onlyTime(words) || strings.Contains(l.Text, ":") && onlyTime(words[1:]) && !tidy.EndsSentence(l.Text) ||
		isYield(words) || startsWithNumber(words[0]) && len(words) > 1 && len(words) <= 4 &&
		(cue.Facts.Has(words[len(words)-2:]...) || len(words) == 2 && cue.IngredientLabels.Has(words[1]))
}

// commands reports whether the line tells the cook to do something.
func (l *line) commands() bool {
	words := l.words
	if len(words) == 0 || l.fact() {
		return false
	}
	if tidy.Unspaced(words[len(words)-1]) && l.commandsInJapanese() {
		return true
	}
	if cue.Verbs.Opens(words) > 0 || cue.NounVerbs.Has(words[0]) {
		if !cue.NounVerbs.Has(words[0]) {
			return len(words) < 2 || words[1] != "of" // "Mix of herbs"
		}
		if len(words) > 1 && cue.Objects.Has(words[1]) && words[1] != "and" && words[1] != "for" && words[1] != "to" {
			return true
		}
		return cue.Verbs.Has(words[0]) && (tidy.EndsSentence(l.Text) || len(words) > shortLine) && (len(words) < 2 || words[1] != "of")
	}
	// "Stone the plums and boil them.": a verb that no list has, beside one that is known.
	if len(words) > 2 && words[1] == "the" && !cue.Objects.Has(words[0]) && !cue.Amounts.Has(words[0]) && tidy.EndsSentence(l.Text) {
		return cue.Verbs.Within(words[2:])
	}
	return cue.Openers.Has(words[0]) && slices.ContainsFunc(words[1:min(len(words), 14)], func(word string) bool {
		return cue.Verbs.Has(word) && (len(words) > shortLine || !cue.NounVerbs.Has(word))
	})
}

// prose reports whether the line is a sentence or more.
func (l *line) prose() bool {
	return !l.measured() && !l.fact() && (len(l.words) > 2*sentence ||
		tidy.EndsSentence(l.Text) && (len(l.words) >= sentence || strings.Contains(l.Text, "。")))
}

// stepLike reports whether the line would be a step if it came after the ingredients.
func (l *line) stepLike() bool {
	if l.Kind == Heading {
		return false
	}
	return l.commands() && !l.naming() || (l.Kind != Item || l.Numbered) && l.prose() ||
		l.Numbered && !l.measured() && tidy.EndsSentence(l.Text)
}

// brief reports whether the line could be an ingredient without an amount.
func (l *line) brief() bool {
	return l.Kind != Heading && len(l.words) > 0 && !l.fact() && !l.commands() && l.label == None &&
		(l.Kind == Item && !l.prose() || len(l.words) <= shortLine && !tidy.EndsSentence(l.Text))
}

// listable reports whether the line could be an ingredient, if it stands among others.
func (l *line) listable() bool {
	return l.Kind != Heading && l.label == None && !l.fact() && !l.commands() && !l.prose()
}

// naming reports whether the line is set as the name of what follows: "For the sauce:".
func (l *line) naming() bool {
	if l.Kind == Heading {
		return true
	}
	if len(l.words) > longestLabel || len(l.words) == 0 || tidy.EndsSentence(l.Text) || startsWithNumber(l.words[0]) {
		return false
	}
	return strings.HasSuffix(l.Text, ":") || l.Kind == Paragraph && !l.Numbered && (l.Bold || l.words[0] == "for" && len(l.words) <= 4)
}

// opensList reports whether an ingredient list plainly starts with the lines.
func opensList(lines []line) bool {
	brief, measured := 0, 0
	for i := range lines[:min(len(lines), 6)] {
		l := &lines[i]
		isMeasured := l.measured()
		if !isMeasured && !l.brief() && (!l.listable() || i == 0 && l.Apart) {
			break
		}
		if isMeasured {
			measured++
		} else {
			brief++
		}
		if l.Apart && l.Kind != Item && measured == 0 {
			break
		}
	}
	return measured > 0 || brief > 1
}
