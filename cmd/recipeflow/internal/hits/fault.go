package hits

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
)

// PrintFault says why a sentence cannot be read, with carets under the words at fault.
func PrintFault(w io.Writer, text string, fault *sentence.Error) {
	source := []rune(terminal.Plain(text))
	start, end := min(fault.Start, len(source)), min(fault.End, len(source))
	before, word := shorten(source[:start], false, true), shorten(source[start:end], true, false)
	fmt.Fprintf(w, "recipeflow: %s\n  %s%s%s\n  %s%s\n", terminal.Plain(fault.Message),
		before, word, shorten(source[end:], true, false),
		strings.Repeat(" ", columns(before)), strings.Repeat("^", max(columns(word), 1)))
	if len(fault.Suggestions) > 0 {
		fmt.Fprintf(w, "Try: %s\n", terminal.Plain(strings.Join(fault.Suggestions, ", ")))
	}
}

// columns returns how wide a text is on a terminal.
func columns(text string) (n int) {
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
