package charset

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

// japaneseWord has no Latin letter before it, as a chance pair of accented ones would.
var japaneseWord = regexp.MustCompile(`(?:^|[^A-Za-z])[\p{Han}\p{Hiragana}ァ-ー]{2}`)

// ZipName decodes the name of a file in a zip, which Windows writes in the code page of its console.
func ZipName(name string) string {
	if utf8.ValidString(name) {
		return name
	}
	if decoded, err := japanese.ShiftJIS.NewDecoder().String(name); err == nil && !strings.ContainsRune(decoded, utf8.RuneError) && japaneseWord.MatchString(decoded) {
		return decoded
	}
	decoded, _ := charmap.CodePage850.NewDecoder().String(name) // It has the letters of 437, and every byte means something.
	return decoded
}
