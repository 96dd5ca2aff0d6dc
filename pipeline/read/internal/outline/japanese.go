package outline

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Japanese has no spaces to count words by, and puts both the verb and the amount last.

var bracketed = regexp.MustCompile(`[(（][^()（）]*[)）]`)

func (l *line) commandsInJapanese() bool {
	text := cue.Key(bracketed.ReplaceAllString(l.Text, ""))
	return strings.Contains(text, "を") && (tidy.EndsSentence(l.Text) || !l.endsInAmount()) ||
		slices.ContainsFunc(cue.VerbEndings.Phrases(), func(ending string) bool { return strings.HasSuffix(text, ending) })
}

func (l *line) measuredInJapanese() bool {
	const mostCharacters = 50
	return utf8.RuneCountInString(l.Text) <= mostCharacters && !strings.HasSuffix(l.Text, "。") && l.endsInAmount()
}

func (l *line) endsInAmount() bool {
	words := cue.Words(bracketed.ReplaceAllString(l.Text, ""))
	if len(words) == 0 {
		return false
	}
	const longestCounter = 4 // "パック分"
	last := words[len(words)-1]
	return len(words) > 1 && (startsWithNumber(last) || startsWithNumber(words[len(words)-2]) && utf8.RuneCountInString(last) <= longestCounter) ||
		slices.ContainsFunc(cue.ClosingAmounts.Phrases(), func(amount string) bool { return strings.HasSuffix(last, amount) })
}
