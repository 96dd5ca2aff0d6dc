package tag

import (
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// text is a document's words, ready for feature extraction.
type text struct {
	words   []doc.Word
	forms   []form.Word
	classes []morph.Class // in Japanese only
}

func newText(d *doc.Document) *text {
	if d.Japanese() {
		return newJapaneseText(d)
	}
	return &text{words: d.Words, forms: form.Describe(d.Words)}
}

var edge form.Word

// near returns the word at some distance from word i, within its sentence.
func (t *text) near(i, distance int) *form.Word {
	if j := i + distance; j >= 0 && j < len(t.words) && t.words[j].Sentence == t.words[i].Sentence {
		return &t.forms[j]
	}
	return &edge
}

func (t *Tagger) features(f *learn.Features, words *text, i int) {
	p2, p1, w, n1, n2 := words.near(i, -2), words.near(i, -1), words.near(i, 0), words.near(i, 1), words.near(i, 2)
	f.Reset(0)
	f.Add()
	if !t.Rich {
		addNgrams(f, p2.Written, p1.Written, w.Written, n1.Written, n2.Written)
		return
	}
	if words.classes != nil {
		words.japaneseFeatures(f, i)
		t.Lexicon.japaneseFeatures(f, words, i)
		return
	}
	words.richFeatures(f, i)
	t.Lexicon.features(f, p2, p1, w, n1, n2)
}

// addNgrams adds the word n-grams of Table 5 in Maeta et al. (2015).
func addNgrams(f *learn.Features, window ...learn.Atom) {
	for n := 1; n <= 3; n++ {
		for start := 0; start+n <= len(window); start++ {
			f.Add(window[start : start+n]...)
		}
	}
}

func (t *text) richFeatures(f *learn.Features, i int) {
	p2, p1, w, n1, n2 := t.near(i, -2), t.near(i, -1), t.near(i, 0), t.near(i, 1), t.near(i, 2)
	addNgrams(f, p2.Lower, p1.Lower, w.Lower, n1.Lower, n2.Lower)
	f.Add(w.Written)
	f.Add(t.near(i, -3).Lower)
	f.Add(t.near(i, 3).Lower)
	for _, word := range []*form.Word{p1, w, n1} {
		f.Add(word.Stem)
		f.Add(word.Shape)
		f.Add(outline(word))
		f.Add(suffix(word, 2))
		f.Add(suffix(word, 3))
	}
	f.Add(suffix(w, 1))
	f.Add(suffix(w, 4))
	f.Add(prefix(w, 3))
	f.Add(prefix(w, 4))
	f.Add(learn.Text(w.Folded[strings.LastIndexAny(w.Folded, "-0")+1:]))
	f.Add(p1.Shape, w.Shape)
	f.Add(w.Shape, n1.Shape)
	f.Add(p1.Lower, outline(w))
	f.Add(outline(w), n1.Lower)
	f.Add(outline(p1), w.Stem)
	f.Add(w.Stem, outline(n1))
	f.Add(outline(p1), w.Lower, outline(n1))
	f.Add(outline(p2), outline(p1), outline(w))
	f.Add(outline(p1), outline(w), outline(n1))
	f.Add(outline(w), outline(n1), outline(n2))
	f.Add(p1.Lower, n1.Lower)
	cue := t.cue(i)
	f.Add(cue)
	f.Add(cue, w.Stem)
	f.Add(cue, outline(w), outline(n1))
	f.Add(t.opening(i), w.Stem)
}

// outline stands in for a part of speech.
func outline(w *form.Word) learn.Atom {
	if w.Class != form.Open {
		return learn.Text(string(w.Class))
	}
	return w.Shape.And(learn.Atom(w.Ending))
}

// reach is how many words back a cue is looked for.
const reach = 12

// cue returns the nearest preposition or conjunction before word i, such as "until".
func (t *text) cue(i int) learn.Atom {
	for back := 1; back <= reach; back++ {
		if w := t.near(i, -back); w == &edge || w.Class == form.Preposition || w.Class == form.Subordinator || w.Class == form.Boundary {
			return w.Lower
		}
	}
	return 1
}

// opening returns the first word of the clause, which is usually its verb.
func (t *text) opening(i int) learn.Atom {
	back := 0
	for back < reach && t.near(i, -back-1) != &edge && t.near(i, -back-1).Class != form.Boundary {
		back++
	}
	return t.near(i, -back).Stem
}

func suffix(w *form.Word, n int) learn.Atom { return learn.Text(w.Folded[max(len(w.Folded)-n, 0):]) }

func prefix(w *form.Word, n int) learn.Atom { return learn.Text(w.Folded[:min(n, len(w.Folded))]) }
