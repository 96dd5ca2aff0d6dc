package doc

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Within returns the run of words that a span touches, as far as they are in
// one sentence. It is empty if there is none.
func (d *Document) Within(span graph.Span) (start, end int) {
	touches := func(w Word) bool {
		return span.Part == graph.PartStep && w.Step == span.Index && w.End > span.Start && w.Start < span.End
	}
	if start = slices.IndexFunc(d.Words, touches); start < 0 {
		return 0, 0
	}
	for end = start; end < len(d.Words) && touches(d.Words[end]) && d.Words[end].Sentence == d.Words[start].Sentence; {
		end++
	}
	return start, end
}

// MarkSpan is [Document.Mark] for a stretch of a step. A word that lies across
// one of its ends is split there.
func (d *Document) MarkSpan(span graph.Span, typ graph.ConceptType) (start, end int) {
	if span.Part != graph.PartStep {
		return 0, 0
	}
	d.split(span.Index, span.Start)
	d.split(span.Index, span.End)
	if start, end = d.Within(span); start < end {
		d.Mark(start, end, typ)
	}
	return start, end
}

func (d *Document) split(step, at int) {
	i := slices.IndexFunc(d.Words, func(w Word) bool { return w.Step == step && w.Start < at && at < w.End })
	if i < 0 {
		return
	}
	left, right, text := d.Words[i], d.Words[i], []rune(d.Words[i].Text)
	left.Text, left.End = string(text[:at-left.Start]), at
	right.Text, right.Start = string(text[at-left.Start:]), at
	d.replaceWords(i, i+1, left, right)
}

// Merge makes one word of a run that has just been marked, unless there is white space in it.
func (d *Document) Merge(start, end int) {
	word := d.Words[start]
	for _, next := range d.Words[start+1 : end] {
		if next.Start != word.End {
			return
		}
		word.Text, word.End = word.Text+next.Text, next.End
	}
	d.replaceWords(start, end, word)
}

// replaceWords takes a run that lies within one concept, or outside all.
func (d *Document) replaceWords(start, end int, words ...Word) {
	d.Words = slices.Replace(d.Words, start, end, words...)
	growth := len(words) - (end - start)
	for i := range d.Concepts {
		c := &d.Concepts[i]
		if c.Start >= end {
			c.Start += growth
		}
		if c.End >= end {
			c.End += growth
		}
	}
}

// Sentence returns the run of words of the sentence that holds a word.
func (d *Document) Sentence(word int) (start, end int) {
	for start = word; start > 0 && d.Words[start-1].Sentence == d.Words[word].Sentence; {
		start--
	}
	for end = word; end < len(d.Words) && d.Words[end].Sentence == d.Words[word].Sentence; {
		end++
	}
	return start, end
}
