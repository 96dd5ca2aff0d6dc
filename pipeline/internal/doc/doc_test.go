package doc

import (
	"slices"
	"testing"
)

func TestOnlyOverlongSentencesAreCut(t *testing.T) {
	var d Document
	for _, sentence := range []int{0, 0, 1, 1, 1, 1, 1, 2, 3, 3} {
		d.Words = append(d.Words, Word{Sentence: sentence})
	}
	d.CutSentences(2)
	var got []int
	for _, word := range d.Words {
		got = append(got, word.Sentence)
	}
	if want := []int{0, 0, 1, 1, 2, 2, 3, 4, 5, 5}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
