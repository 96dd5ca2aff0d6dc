package tidy

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	markdownMarks = regexp.MustCompile(`\*\*([^*\s][^*\n]*)\*\*|!\[[^\]\n]*\]\([^)\s]*\)|\[([^\]\n]+)\]\((?:https?:|/)[^)\s]*\)`)
	// A list that a script turned into a string: "Boil it.,Peel it."
	joinedByComma = regexp.MustCompile(`\.,(\p{Lu}\p{Ll})`)
)

// WithoutMarkdown returns a text without its marks of bold, its links' addresses and its images.
// A line that is all in bold keeps the marks, as it may be a heading.
func WithoutMarkdown(text string) string {
	if !strings.Contains(text, "**") && !strings.Contains(text, "](") {
		return text
	}
	var plain strings.Builder
	for line := range strings.Lines(text) {
		if !markedHeading.MatchString(strings.TrimSpace(line)) {
			line = markdownMarks.ReplaceAllString(line, "$1$2")
		}
		plain.WriteString(line)
	}
	return plain.String()
}

// Steps splits a string that holds all of a recipe's steps: at its numbers, or else at its lines.
func Steps(text string) []string {
	text = Unmarked(HeadingsAsMarkdown(text))
	if !strings.Contains(text, "\n") {
		text = joinedByComma.ReplaceAllString(strings.NewReplacer("|", "\n\n", `\r\n`, "\n", `\n`, "\n").Replace(text), ".\n\n$1")
	}
	var steps [][]string // the lines of each
	previous, numbered := "", false
	for raw := range strings.Lines(text) {
		line := Line(raw)
		if !HasWord(line) || markdownHeading.MatchString(line) {
			steps, previous = append(steps, []string{line}), ""
			continue
		}
		for _, part := range SplitNumbered(line) {
			rest, hasNumber := CutNumber(part)
			rest, hasBullet := CutBullet(rest)
			indented := numbered && (raw[0] == ' ' || raw[0] == '\t')
			if previous != "" && !hasNumber && !hasBullet && (indented || Wrapped(previous, rest)) {
				steps[len(steps)-1] = append(steps[len(steps)-1], rest)
			} else if rest != "" {
				steps, numbered = append(steps, []string{rest}), hasNumber
			}
			previous = rest
		}
	}
	joined := make([]string, len(steps))
	for i, lines := range steps {
		joined[i] = Join(lines...)
	}
	return OnlySteps(joined)
}

var innerNumber = regexp.MustCompile(`(?i)\bstep\s*(\d{1,2})\b\s*[.:)\-–]?|\(?\b(\d{1,2})(?:\.?\)|\.)`)

// maxLead is the longest heading that may come before the first number: "For the sauce:".
const maxLead = 40

// SplitNumbered cuts a line such as "1. Peel. 2. Boil." before each number in the sequence.
func SplitNumbered(line string) []string {
	if parts := splitCircled(line); len(parts) > 1 {
		return parts
	}
	numbers := numbersIn(line)
	if len(numbers) < 2 {
		return []string{line}
	}
	lead := strings.TrimSpace(line[:numbers[0].start])
	if lead != "" && (numbers[0].value != 1 || !numbers[0].afterStop || len(lead) > maxLead) {
		return []string{line}
	}
	var parts []string
	if lead != "" {
		parts = append(parts, lead)
	}
	current := 0
	for next := following(numbers, 0); next > 0; next = following(numbers, next) {
		parts = append(parts, strings.TrimSpace(line[numbers[current].start:numbers[next].start]))
		current = next
	}
	if current == 0 {
		return []string{line}
	}
	return append(parts, line[numbers[current].start:])
}

type number struct {
	value, start             int
	afterStop, beforeCapital bool
}

// maxNumbers bounds the search for a sequence.
const maxNumbers = 500

func numbersIn(line string) []number {
	var numbers []number
	for _, match := range innerNumber.FindAllStringSubmatchIndex(line, maxNumbers) {
		before, after := line[:match[0]], line[match[1]:]
		next, _ := utf8.DecodeRuneInString(after)
		if after == "" || unicode.IsDigit(next) || strings.HasSuffix(before, "/") || endsInDecimalPoint(before) {
			continue
		}
		value, _ := strconv.Atoi(line[max(match[2], match[4]):max(match[3], match[5])])
		first, _ := utf8.DecodeRuneInString(strings.TrimSpace(after))
		before = strings.TrimSpace(before)
		numbers = append(numbers, number{
			value: value, start: match[0], beforeCapital: unicode.IsUpper(first),
			afterStop: EndsSentence(before) || strings.HasSuffix(before, ":") || strings.HasSuffix(before, ","),
		})
	}
	return numbers
}

func endsInDecimalPoint(text string) bool {
	whole, found := strings.CutSuffix(text, ".")
	last, _ := utf8.DecodeLastRuneInString(whole)
	return found && unicode.IsDigit(last)
}

// following returns the index of the number that comes next in the sequence, or
// -1. One after a full stop wins over that in "at gas mark 2. Then".
func following(numbers []number, current int) int {
	weak := -1
	for i := current + 1; i < len(numbers); i++ {
		switch n := numbers[i]; {
		case n.afterStop && (n.value == numbers[current].value+1 || n.value == 1 && weak < 0):
			return i
		case n.value == numbers[current].value+1 && n.beforeCapital && weak < 0:
			weak = i
		}
	}
	if weak > 0 && numbers[0].value != 1 {
		return -1
	}
	return weak
}
