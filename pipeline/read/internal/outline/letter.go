package outline

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Recipes come inside mails, posts and printouts, whose own lines are no part of them.

var stamp = regexp.MustCompile(`^(?:(?i:page) \d+(?: of \d+)?|(?:[#@]\pL[\pL\pN_.]* ?){2,}|https?://\S+)$`)

// unwrapped returns the lines without a mail's headers, greeting and sign-off, page numbers and hashtags.
func unwrapped(lines []line) []line {
	lines = slices.DeleteFunc(lines, func(l line) bool { return l.Kind == Paragraph && stamp.MatchString(l.Text) })
	for len(lines) > 1 && lines[0].opensLetter() {
		lines = lines[1:]
	}
	const longestSignature = 6
	for i := max(len(lines)-longestSignature, 1); i < len(lines); i++ {
		if lines[i-1].Apart && lines[i].signsOff() {
			return lines[:i]
		}
	}
	return lines
}

func (l *line) opensLetter() bool {
	key, _, isField := strings.Cut(l.Text, ":")
	return l.Kind == Paragraph && (isField && cue.MailHeaders.Has(cue.Words(key)...) ||
		cue.Greetings.Opens(l.words) > 0 && len(l.words) <= 4 && strings.ContainsAny(l.Text, ",!"))
}

func (l *line) signsOff() bool {
	n := cue.SignOffs.Opens(l.words)
	return l.Kind == Paragraph && n > 0 && (n > 2 || len(l.words) <= n+2)
}

// fromTitle drops the chat before a title: "Here is the recipe you asked for!"
func fromTitle(lines []line) []line {
	const longestChat = 6
	for i := range lines[:min(len(lines), longestChat)] {
		l := &lines[i]
		if i > 0 && l.titleLike() && (l.Kind == Heading || l.Apart) && (hasLabel(lines[i:], Ingredients) || opensList(lines[i+1:])) {
			return lines[i:]
		}
		if l.Kind != Paragraph || l.label != None || l.commands() || len(l.words) < 4 || !tidy.EndsSentence(l.Text) && !strings.HasSuffix(l.Text, ":") {
			break
		}
	}
	return lines
}

// titleLike reports whether the line could be a recipe's name.
func (l *line) titleLike() bool {
	if l.label != None || l.Kind == Item || l.Kind == Rule {
		return false
	}
	return l.Kind == Heading || len(l.words) <= longestLabel && !l.fact() && !l.measured() && !tidy.EndsSentence(l.Text) && !strings.Contains(l.Text, ":")
}
