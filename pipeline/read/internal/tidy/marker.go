package tidy

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	bullet = regexp.MustCompile(`^(?:(?:[-*+–—]\s+|[•·▪◦‣●○■□▢☐✓✔・◆◇▶►➤→\x{F0A7}\x{F0B7}]\x{FE0F}?\s*|[\x{1F300}-\x{1FAFF}✅✨][\x{1F300}-\x{1FAFF}\x{200D}\x{FE0F}]*\s*)(?:\[[ xX]?\]\s*)?|\[[ xX]?\]\s+)`)
	// A dash or star that touches its word is a bullet too, unless it starts a rule or emphasis.
	tightBullet = regexp.MustCompile(`^[-*][\pL\pN][^*]*$`)
	stepNumber  = regexp.MustCompile(`^(?i:step\s*(?:#?\d{1,2}|one|two|three|four|five|six|seven|eight|nine|ten)\b(?:\s*[.:)\-–—]+)?\s*|\(?\d{1,2}(?:\.?\)|\.-|[.:]|\s[-–])(?:\s+|$)|\d\x{FE0F}?\x{20E3}\s*)`)
	stepLetter  = regexp.MustCompile(`^(\(?[a-h][.)] )\p{Lu}\p{Ll}+ .*\.$`)
	tightNumber = regexp.MustCompile(`^(\d{1,2}[.)])\pL`)
)

// CutBullet returns a line without its bullet, and whether it had one.
func CutBullet(line string) (rest string, found bool) {
	if marker := bullet.FindString(line); marker != "" {
		return line[len(marker):], true
	}
	if tightBullet.MatchString(line) {
		return line[1:], true
	}
	return line, false
}

// CutNumber returns a line without its "1." or "Step 1:", and whether it had one.
func CutNumber(line string) (rest string, found bool) {
	if marker := stepNumber.FindString(line); marker != "" {
		return line[len(marker):], true
	}
	for _, marker := range []*regexp.Regexp{tightNumber, stepLetter} {
		if match := marker.FindStringSubmatch(line); match != nil {
			return line[len(match[1]):], true
		}
	}
	return cutWideNumber(line)
}

// IsNumber reports whether a text is a step's number and no more: "Step 1".
func IsNumber(text string) bool {
	rest, found := CutNumber(text)
	return found && rest == ""
}

// wrapWidth is the least length of a line that was broken for its width.
const wrapWidth = 45

// Wrapped reports whether next goes on with a line that was broken in mid-sentence.
func Wrapped(line, next string) bool {
	last, _ := utf8.DecodeLastRuneInString(line)
	first, _ := utf8.DecodeRuneInString(next)
	if Unspaced(line) { // Such text is broken at a comma, never for its width.
		return last == '、' || last == '，'
	}
	if strings.ContainsRune(".!?:。", last) && !unicode.IsLower(first) {
		return false
	}
	return last == ',' && !unicode.IsDigit(first) || len(line) >= wrapWidth && !strings.ContainsRune(".!?:。", last) && !unicode.IsUpper(first)
}

// EndsSentence reports whether a text ends as a sentence does.
func EndsSentence(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, ` )"”’）」`))
	return strings.ContainsRune(".!?。！？．", last)
}
