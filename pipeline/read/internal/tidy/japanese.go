package tidy

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

var (
	wideNumber = regexp.MustCompile(`^(?:[①-⑳❶-❿➀-➓⑴-⒇][.．]?|[(（【\[][0-9０-９]{1,2}[)）】\]]|[0-9０-９]{1,2}[．、）：]|[０-９]{1,2}[.)]|手順\s*[0-9０-９]{1,2}[.．:：]?)\s*`)
	// After a number, a particle shows that it refers to an earlier step: "①に卵を加える".
	reference = regexp.MustCompile(`^(?:[をへ、～〜]|[にとのがはもで](?:\P{Hiragana}|お))`)
)

// cutWideNumber cuts a step's number as Japanese types it: "①", "１．" or "（1）".
func cutWideNumber(line string) (rest string, found bool) {
	marker := wideNumber.FindString(line)
	rest = line[len(marker):]
	// "１．５カップ" and "1、2を混ぜる", but not "３．１を混ぜる"
	afterDigits := strings.TrimLeft(rest, "0123456789０１２３４５６７８９")
	goesOn := afterDigits != rest && (strings.Contains(marker, "、") || strings.ContainsAny(marker, ".．") && !reference.MatchString(afterDigits))
	if marker == "" || !strings.HasSuffix(marker, " ") && (goesOn || reference.MatchString(rest)) {
		return line, false
	}
	return rest, true
}

// splitCircled cuts a line before each circled number that counts on from its
// first. Any other refers to an earlier step.
func splitCircled(line string) []string {
	first, _ := utf8.DecodeRuneInString(line)
	var parts []string
	for next := first + 1; first >= '①' && next <= '⑳'; next++ {
		at := strings.IndexRune(line, next)
		if at < 0 {
			break
		}
		if _, isNumber := cutWideNumber(line[at:]); !isNumber {
			break
		}
		parts, line = append(parts, strings.TrimSpace(line[:at])), line[at:]
	}
	return append(parts, line)
}

// Unspaced reports whether a text is in a script that puts no spaces between words.
func Unspaced(text string) bool { return strings.ContainsFunc(text, cue.Unspaced) }

// Join joins the lines of a paragraph, with a space unless their script has none.
func Join(lines ...string) string {
	var text strings.Builder
	for i, line := range lines {
		if i > 0 {
			last, _ := utf8.DecodeLastRuneInString(lines[i-1])
			if first, _ := utf8.DecodeRuneInString(line); !strings.ContainsRune("、。", last) && (!cue.Unspaced(last) || !cue.Unspaced(first)) {
				text.WriteByte(' ')
			}
		}
		text.WriteString(line)
	}
	return strings.TrimSpace(text.String())
}
