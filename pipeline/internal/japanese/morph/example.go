package morph

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
)

// Gap is what is known of the place between two characters.
type Gap uint8

// The values of a gap.
const (
	Unknown Gap = iota
	Joined
	Split
)

// gapMarks holds the papers' mark for each value.
const gapMarks = " -|"

// Example is a text whose words are fully or partly marked.
type Example struct {
	Text []rune
	Gaps []Gap // one fewer than the characters
}

// FromWords returns the fully marked example that some words make.
func FromWords(words []string) (e Example) {
	for _, word := range words {
		gap := Split
		for _, r := range word {
			if len(e.Text) > 0 {
				e.Gaps = append(e.Gaps, gap)
			}
			e.Text, gap = append(e.Text, r), Joined
		}
	}
	return e
}

// ReadPartial reads a sentence a line, with a mark between each two characters:
// "|" where a word ends, "-" within a word, and a space where it is not known.
func ReadPartial(in io.Reader) (examples []Example, err error) {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, 1<<20)
	number := 1
	for ; lines.Scan(); number++ {
		line := strings.TrimRight(strings.TrimPrefix(lines.Text(), "\ufeff"), " \t\r")
		if !utf8.ValidString(line) {
			return nil, fmt.Errorf("line %d: the text is not UTF-8", number)
		}
		var e Example
		for i, r := range []rune(line) {
			switch gap := strings.IndexRune(gapMarks, r); {
			case i%2 == 0:
				e.Text = append(e.Text, r)
			case gap < 0:
				return nil, fmt.Errorf(`line %d: character %d is %q; want "|", "-" or a space between each two characters`, number, i+1, r)
			default:
				e.Gaps = append(e.Gaps, Gap(gap))
			}
		}
		if len(e.Text) > 0 {
			examples = append(examples, Example{e.Text, e.Gaps[:len(e.Text)-1]})
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("line %d: %w", number, err)
	}
	return examples, nil
}

// Compare counts the words that two divisions of one text share. White space is no word.
func Compare(gold, predicted *doc.Document) score.Count {
	want, got := places(gold), places(predicted)
	count := score.Count{Gold: len(want), Predicted: len(got)}
	for place := range got {
		if want[place] {
			count.Right++
		}
	}
	return count
}

func places(d *doc.Document) map[[2]int]bool {
	set, at := map[[2]int]bool{}, 0
	for _, w := range d.Words {
		if size := utf8.RuneCountInString(strings.TrimFunc(w.Text, unicode.IsSpace)); size > 0 {
			set[[2]int{at, at + size}], at = true, at+size
		}
	}
	return set
}
