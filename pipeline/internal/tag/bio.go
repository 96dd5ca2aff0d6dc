package tag

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

var types = graph.ConceptTypes()

// Count is the number of tags. Tag 0 is O; tags 2t+1 and 2t+2 are B and I of
// the t-th of graph.ConceptTypes.
var Count = 1 + 2*len(types)

func continues(tag int) bool { return tag > 0 && tag%2 == 0 }

func opensSentence(words []doc.Word, i int) bool {
	return i == 0 || words[i].Sentence != words[i-1].Sentence
}

// Gold returns the tag of each word of a labelled document.
func Gold(d *doc.Document) []int {
	tags := make([]int, len(d.Words))
	for _, c := range d.Concepts {
		begin := 1 + 2*slices.Index(types, c.Type)
		tags[c.Start] = begin
		for i := c.Start + 1; i < c.End; i++ {
			tags[i] = begin + 1
		}
	}
	return tags
}

// Concepts returns the concepts of the likeliest tag sequence that BIO allows,
// given Count probabilities for each word in turn. None crosses a sentence's
// edge. A concept's confidence is that of its least certain word.
func Concepts(words []doc.Word, probabilities []float32) []doc.Concept {
	var concepts []doc.Concept
	for i, tag := range bestSequence(words, probabilities) {
		p := float64(probabilities[i*Count+tag])
		switch {
		case continues(tag):
			c := &concepts[len(concepts)-1]
			c.End, c.Confidence = i+1, min(c.Confidence, p)
		case tag > 0:
			concepts = append(concepts, doc.Concept{Start: i, End: i + 1, Type: types[tag/2], Confidence: p})
		}
	}
	return concepts
}

func bestSequence(words []doc.Word, probabilities []float32) []int {
	const floor = 1e-30
	before, now := make([]float64, Count), make([]float64, Count)
	from := make([]uint8, len(words)*Count)
	best := 0
	for i := range words {
		opens := opensSentence(words, i)
		for tag := range now {
			previous := best
			if continues(tag) {
				if previous = tag - 1; before[tag] > before[previous] {
					previous = tag
				}
			}
			from[i*Count+tag] = uint8(previous)
			now[tag] = before[previous] + math.Log(max(float64(probabilities[i*Count+tag]), floor))
			if opens && continues(tag) {
				now[tag] = math.Inf(-1)
			}
		}
		best = max(slices.Index(now, slices.Max(now)), 0)
		before, now = now, before
	}
	tags := make([]int, len(words))
	for i := len(words) - 1; i >= 0; i-- {
		tags[i], best = best, int(from[i*Count+best])
	}
	return tags
}
