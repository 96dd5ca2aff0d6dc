package diagram

import (
	"html"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Sizes in pixels.
const (
	textFont   = 13.0
	noteFont   = 11.0
	labelFont  = 10.0
	lineHeight = 14.0
	widestText = 210.0
)

func (n Node) size() (across, down float64) {
	across, down = TextWidth(clip(n.Text, textFont), textFont)+14, 22
	if n.Round {
		across, down = across*bolder+6, 26
	}
	if n.Note != "" {
		across, down = max(across, TextWidth(clip(n.Note, noteFont), noteFont)+20), down+lineHeight
	}
	return across, down
}

// bolder is how much wider bold text is.
const bolder = 1.08

// clip shortens a text to what a node has room for.
func clip(text string, size float64) string {
	used := 0.0
	for at, r := range text {
		if used += ems(r) * size; used > widestText {
			return strings.TrimRight(text[:at], " ·") + "…"
		}
	}
	return text
}

// TextWidth estimates generously, as the viewer chooses the font.
func TextWidth(text string, size float64) (across float64) {
	for _, r := range text {
		across += ems(r) * size
	}
	return across
}

func ems(r rune) float64 {
	switch kind := width.LookupRune(r).Kind(); {
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth || r == '…':
		return 1
	case strings.ContainsRune("mwMW%", r):
		return 0.88
	case strings.ContainsRune("iljtfr .,'-/()·", r):
		return 0.33
	case unicode.IsUpper(r):
		return 0.72
	}
	return 0.58
}

// escape takes text that has no control characters.
var escape = html.EscapeString
