// Package tidy makes lines of a recipe out of strings as sites and programs write them.
package tidy

import (
	"html"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var terminalColour = regexp.MustCompile(`\x1B\[[\d;]*m`)

// Line returns a text as one line with single spaces and composed accents.
func Line(text string) string {
	if strings.Contains(text, "\x1B") {
		text = terminalColour.ReplaceAllString(text, "")
	}
	visible := strings.Map(func(r rune) rune {
		switch {
		case r == '\u200B' || r == '\uFEFF' || r == '\u00AD' || r == '\u2060':
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, text)
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

// PlainSpaces makes ordinary spaces of no-break and thin ones, which look alike but which no format's syntax knows.
func PlainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && r != '\u3000' && unicode.Is(unicode.Zs, r) {
			return ' '
		}
		return r
	}, text)
}

// Only the tags that format text are markup: "<200 C" and "<your spice>" are text.
const attributes = `(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s<>]*)|\s+(?:[\w:]+-[\w-]+|allowfullscreen|controls|loading|itemscope|hidden|download|alt))*\s*/?>`

var (
	blockTag  = regexp.MustCompile(`(?i)</?(?:p|br|div|li|ol|ul|h[1-6]|tr|table|tbody|hr|section|blockquote|figure)` + attributes)
	cellTag   = regexp.MustCompile(`(?i)</?t[dh]` + attributes)
	inlineTag = regexp.MustCompile(`(?is)<!--.*?-->|<(?:script|style)\b[^>]*>.*?</(?:script|style)>|</?(?:iframe|video|source|picture|noscript|a|b|i|u|em|strong|span|sup|sub|small|font|img|mark|abbr|time|label|\w+:\w+)` + attributes)
	entity    = regexp.MustCompile(`&(?:#\d+|#[xX][[:xdigit:]]+|[A-Za-z]\w+);`)
)

// Unmarked returns a text without HTML tags, entities and placeholders, with a newline for each break.
func Unmarked(text string) string {
	// Sites escape what is escaped already.
	for range 3 {
		if !strings.Contains(text, "&") {
			break
		}
		text = entity.ReplaceAllStringFunc(text, html.UnescapeString)
	}
	if strings.Contains(text, "<") {
		text = inlineTag.ReplaceAllString(cellTag.ReplaceAllString(text, " "), "")
		text = blockTag.ReplaceAllString(text, "\n\n")
	}
	return WithoutPlaceholders(text)
}

// Items returns a list's item as it was written, unless it has markup, which may make it several.
func Items(text string) []string {
	unmarked := Unmarked(text)
	if unmarked == text {
		if text = strings.TrimSpace(text); text == "" {
			return nil
		}
		return []string{norm.NFC.String(text)}
	}
	var items []string
	for part := range strings.SplitSeq(unmarked, "\n\n") {
		if part = Line(part); part != "" {
			items = append(items, part)
		}
	}
	return items
}

// Heading returns the line that stands for a heading in an ingredient list.
func Heading(text string) string {
	if text = strings.TrimRight(Line(text), " :：-–"); text == "" {
		return ""
	}
	return text + ":"
}

// Lines returns a text's lines, tidied, without the empty ones.
func Lines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		if line = Line(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// HasWord reports whether a text holds a letter or a number.
func HasWord(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
}
