package sentence

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph/kinds"
)

type tokenKind int

const (
	plain     tokenKind = iota
	quoted              // "julienned": that very term
	bracketed           // [odd words]: one term, taken on trust
)

type token struct {
	kind       tokenKind
	text       string // without its quotes or brackets
	folded     string // empty unless plain
	start, end int
}

// isWord reports whether the token can be part of a term. The taxonomy would pass over a stray symbol.
func (t token) isWord() bool {
	return t.kind == plain && (t.text == "&" || strings.ContainsFunc(t.text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }))
}

func (t token) isNumber() bool {
	_, err := strconv.ParseFloat(t.text, 64)
	return t.kind == plain && err == nil && !strings.ContainsFunc(t.text, unicode.IsLetter)
}

const arrow = "->"

var closers = map[rune]string{'"': `"”`, '“': `"”`, '„': `"“”`, '[': "]"}

func tokenize(source []rune) ([]token, *Error) {
	var tokens []token
	for at := 0; at < len(source); {
		next := token{start: at, end: at + max(1, markLength(source[at:]))}
		switch r := source[at]; {
		case unicode.IsSpace(r):
			at++
			continue
		case closers[r] != "":
			var fault *Error
			if next, fault = enclosed(source, at); fault != nil {
				return nil, fault
			}
		case r == '→' || next.end-at == len(arrow):
			next.text, next.folded = arrow, arrow
		case markLength(source[at:]) > 0:
			next.text, next.folded = string(r), string(r)
		default:
			for next.end < len(source) && !endsWord(source[next.end:]) {
				next.end++
			}
			next.text = string(source[at:next.end])
			if next.folded = kinds.Fold(next.text); next.folded == "" {
				next.folded = next.text
			}
		}
		tokens, at = append(tokens, next), next.end
	}
	return tokens, nil
}

// markLength returns the length of the punctuation that rest starts with, or 0.
func markLength(rest []rune) int {
	switch {
	case len(rest) > 1 && (rest[0] == '-' || rest[0] == '=') && rest[1] == '>':
		return len(arrow)
	case strings.ContainsRune("→,;()?!", rest[0]), rest[0] == '.' && (len(rest) == 1 || unicode.IsSpace(rest[1])):
		return 1
	}
	return 0
}

func endsWord(rest []rune) bool {
	return unicode.IsSpace(rest[0]) || closers[rest[0]] != "" || markLength(rest) > 0
}

// enclosed reads a term in quotes or brackets, in which a backslash protects the next character.
func enclosed(source []rune, start int) (token, *Error) {
	var text []rune
	for at := start + 1; at < len(source); at++ {
		if slices.Contains([]rune(closers[source[start]]), source[at]) {
			kind := quoted
			if source[start] == '[' {
				kind = bracketed
			}
			return token{kind: kind, text: string(text), start: start, end: at + 1}, nil
		}
		if source[at] == '\\' && at+1 < len(source) {
			at++
		}
		text = append(text, source[at])
	}
	fault := errorAt(source, start, len(source), "%c is never closed", source[start])
	fault.Suggestions = []string{fault.Word + string([]rune(closers[source[start]])[0])}
	return token{}, fault
}
