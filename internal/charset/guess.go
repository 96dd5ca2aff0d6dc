package charset

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/transform"
)

// ErrUnknown is the error for text whose encoding cannot be told.
var ErrUnknown = errors.New("the text is not UTF-8, UTF-16, Windows-1252 or Shift_JIS; name its encoding with --encoding")

// guessingReader passes ASCII on, and guesses at the first byte that is not,
// which in a large file may come long after the start.
type guessingReader struct {
	source  *bufio.Reader
	hints   Hints
	decoded io.Reader
}

func (r *guessingReader) Read(p []byte) (int, error) {
	if r.decoded != nil {
		return r.decoded.Read(p)
	}
	if _, err := r.source.Peek(1); err != nil {
		return 0, err
	}
	ahead, _ := r.source.Peek(min(len(p), r.source.Buffered()))
	switch ascii := slices.IndexFunc(ahead, func(b byte) bool { return b >= utf8.RuneSelf }); {
	case ascii < 0:
		return r.source.Read(p[:len(ahead)])
	case ascii > 0:
		return r.source.Read(p[:ascii])
	}
	sample, _ := r.source.Peek(window)
	if mostlyUTF8(sample) {
		r.decoded = r.source
		return r.decoded.Read(p)
	}
	legacy := r.hints.Declared
	if legacy == nil {
		var name string
		if legacy, name = guessLegacy(sample); legacy == nil {
			return 0, ErrUnknown
		}
		if r.hints.Guessed != nil {
			r.hints.Guessed(name)
		}
	}
	r.decoded = transform.NewReader(r.source, legacy.NewDecoder())
	return r.decoded.Read(p)
}

func mostlyUTF8(sample []byte) bool {
	good, bad := 0, 0
	for len(sample) > 0 {
		r, size := utf8.DecodeRune(sample)
		switch {
		case size > 1:
			good++
		case r == utf8.RuneError:
			bad++
		}
		sample = sample[size:]
	}
	return good >= bad
}

func guessLegacy(sample []byte) (legacy encoding.Encoding, name string) {
	switch {
	case likelyShiftJIS(sample):
		return japanese.ShiftJIS, "Shift_JIS"
	case likelyWestern(sample):
		return charmap.Windows1252, "Windows-1252"
	}
	return nil, ""
}

// likelyShiftJIS asks for kana or Japanese punctuation, since any two accented
// letters of Windows-1252 also make a valid kanji.
func likelyShiftJIS(sample []byte) bool {
	decoded, err := japanese.ShiftJIS.NewDecoder().Bytes(sample)
	text := strings.TrimSuffix(string(decoded), "\uFFFD") // The sample may end inside a character.
	if err != nil || strings.ContainsRune(text, utf8.RuneError) {
		return false
	}
	const punctuationLead, halfWidthForms = 0x81, 0xFF00
	return bytes.IndexByte(sample, punctuationLead) >= 0 || strings.ContainsFunc(text, func(r rune) bool {
		return r < halfWidthForms && unicode.In(r, unicode.Hiragana, unicode.Katakana)
	})
}

// likelyWestern holds if accented letters stand among plain ones. Whole words
// of high bytes are another alphabet, and unassigned or rare bytes another code page.
func likelyWestern(sample []byte) bool {
	high, odd, run := 0, 0, 0
	for _, b := range sample {
		if b < utf8.RuneSelf {
			run = 0
			continue
		}
		r := charmap.Windows1252.DecodeByte(b)
		if r == utf8.RuneError || unicode.IsControl(r) {
			return false
		}
		high++
		if run++; run > 2 && b >= 0xC0 || strings.ContainsRune("¤¦¨¬¯¸ƒˆ‰˜Ž", r) {
			odd++
		}
	}
	return odd*4 < high
}

var declaration = regexp.MustCompile(`(?i)<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)`)

// declaredIn returns the legacy encoding that a web page declares.
func declaredIn(head []byte) encoding.Encoding {
	if !bytes.HasPrefix(bytes.TrimSpace(head), []byte("<")) {
		return nil
	}
	if match := declaration.FindSubmatch(head); match != nil {
		return Legacy(string(match[1]))
	}
	return nil
}

// Legacy returns the named encoding, unless it is unknown or a form of Unicode.
func Legacy(name string) encoding.Encoding {
	if strings.HasPrefix(strings.ToLower(name), "utf") {
		return nil
	}
	found, _ := Lookup(name)
	return found
}
