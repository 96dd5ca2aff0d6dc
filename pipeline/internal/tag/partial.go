package tag

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Beside the tags themselves, annotation may say one of these of a word.
const (
	unknown = -1
	// opening is an unmarked word after a marked one. A marked concept is
	// whole, so this word continues none.
	opening = -2
)

// marks returns what annotation says of each word.
func marks(d *doc.Document) []int {
	tags := Gold(d)
	for i, w := range d.Words {
		switch {
		case !w.Unmarked:
		case i > 0 && !d.Words[i-1].Unmarked:
			tags[i] = opening
		default:
			tags[i] = unknown
		}
	}
	return tags
}

// restrict conditions a word's distribution on its mark.
func restrict(probabilities []float32, mark int) {
	const least = 1e-12
	if mark == unknown {
		return
	}
	var sum float32
	for tag, p := range probabilities {
		probabilities[tag] = 0
		if tag == mark || mark == opening && !continues(tag) {
			probabilities[tag] = max(p, least)
		}
		sum += probabilities[tag]
	}
	for tag := range probabilities {
		probabilities[tag] /= sum
	}
}

// Complete returns a partly annotated document with a model's concepts on the
// unmarked words. It overwrites the model's probabilities.
func Complete(d *doc.Document, probabilities []float32) *doc.Document {
	for i, mark := range marks(d) {
		restrict(row(probabilities, i), mark)
	}
	completed := d.Clone()
	completed.Fill(Concepts(d.Words, probabilities))
	return completed
}
