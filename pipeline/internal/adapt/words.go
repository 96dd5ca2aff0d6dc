package adapt

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// trainWords adapts the Japanese segmenter, unless it already agrees with every mark.
func trainWords(ctx context.Context, a Annotation, seed uint64) (morph.Segmenter, error) {
	examples := slices.Clone(a.Gaps)
	for _, d := range slices.Concat(a.Documents, a.WordsOf) {
		examples = append(examples, markedGaps(d)...)
	}
	disputed := false
	for n, e := range examples {
		for i, p := range (morph.Segmenter{}).Boundaries(e.Text) {
			disputed = disputed || e.Gaps[i] != morph.Unknown && (e.Gaps[i] == morph.Split) != (p >= 0.5)
		}
		examples[n] = anchored(e)
	}
	if !disputed {
		return morph.Segmenter{}, nil
	}
	return morph.Adapt(ctx, examples, seed)
}

// markedGaps returns a document's sentences, with the gaps in and around its marked words.
func markedGaps(d *doc.Document) (examples []morph.Example) {
	for start, end := 0, 0; start < len(d.Words); start = end {
		_, end = d.Sentence(start)
		var e morph.Example
		for i, w := range d.Words[start:end] {
			for at, r := range w.Text {
				gap := morph.Unknown
				switch {
				case at > 0 && !w.Unmarked:
					gap = morph.Joined
				case at == 0 && i > 0 && (!w.Unmarked || !d.Words[start+i-1].Unmarked):
					gap = morph.Split
				}
				e.Text, e.Gaps = append(e.Text, r), append(e.Gaps, gap)
			}
		}
		e.Gaps = e.Gaps[1:]
		examples = append(examples, e)
	}
	return examples
}

// anchored marks the unknown gaps that the built-in segmenter is sure of, so
// that a few answers do not shift its judgement of everything else.
func anchored(e morph.Example) morph.Example {
	const sure = 0.98
	e.Gaps = slices.Clone(e.Gaps)
	for i, p := range (morph.Segmenter{}).Boundaries(e.Text) {
		switch {
		case e.Gaps[i] != morph.Unknown:
		case p > sure:
			e.Gaps[i] = morph.Split
		case p < 1-sure:
			e.Gaps[i] = morph.Joined
		}
	}
	return e
}
