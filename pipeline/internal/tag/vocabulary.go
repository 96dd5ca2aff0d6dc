package tag

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Vocabulary holds the sorted hashes of the words that a tagger saw marked.
type Vocabulary []uint32

func hashWord(word string) uint32 { return uint32(learn.Text(strings.ToLower(word)).And(0) >> 32) }

// NewVocabulary lists the marked words of some documents.
func NewVocabulary(documents []*doc.Document) (v Vocabulary) {
	for _, d := range documents {
		for _, w := range d.Words {
			if !w.Unmarked {
				v = append(v, hashWord(w.Text))
			}
		}
	}
	slices.Sort(v)
	return slices.Clip(slices.Compact(v))
}

// Has reports whether a word is listed, in any letter case.
func (v Vocabulary) Has(word string) bool {
	_, found := slices.BinarySearch(v, hashWord(word))
	return found
}
