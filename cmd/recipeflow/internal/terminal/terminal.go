// Package terminal makes users' text safe to print, says when colour is welcome, and shows progress.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
)

// Plain replaces the characters that would command a terminal or reorder a
// line. It keeps the number of code points, so offsets into the text still hold.
func Plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) && !unicode.Is(unicode.Zs, r):
			return ' '
		case isCommand(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Is reports whether w is a terminal.
func Is(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// TakesEscapes reports whether w is a terminal that obeys escape sequences.
func TakesEscapes(w io.Writer) bool {
	return Is(w) && os.Getenv("TERM") != "dumb" && enableEscapes(w.(*os.File))
}

// Colourful reports whether w is a terminal whose user has not turned colour off.
func Colourful(w io.Writer) bool { return os.Getenv("NO_COLOR") == "" && TakesEscapes(w) }

// PlainJSON escapes the characters that [Plain] replaces and that JSON lets
// stand in a string. The value of compact JSON is unchanged.
func PlainJSON(text []byte) string {
	var plain strings.Builder
	for _, r := range string(text) {
		if isCommand(r) {
			fmt.Fprintf(&plain, `\u%04x`, r)
		} else {
			plain.WriteRune(r)
		}
	}
	return plain.String()
}

func isCommand(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }
