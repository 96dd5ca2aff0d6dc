package tag

import (
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

func newJapaneseText(d *doc.Document) *text {
	t := &text{words: d.Words}
	t.forms, t.classes = form.DescribeJapanese(d.Words)
	return t
}

// class returns the part of speech at some distance from word i, within its sentence.
func (t *text) class(i, distance int) learn.Atom {
	if t.near(i, distance) == &edge {
		return 0
	}
	return learn.Atom(t.classes[i+distance]) + 1
}

func (t *text) japaneseFeatures(f *learn.Features, i int) {
	p2, p1, w, n1, n2 := t.near(i, -2), t.near(i, -1), t.near(i, 0), t.near(i, 1), t.near(i, 2)
	class, before, after := t.class(i, 0), t.class(i, -1), t.class(i, 1)
	addNgrams(f, p2.Lower, p1.Lower, w.Lower, n1.Lower, n2.Lower)
	addNgrams(f, t.class(i, -2), before, class, after, t.class(i, 2))
	f.Add(w.Written)
	f.Add(w.Shape, class)
	f.Add(learn.Atom(morph.Lookup(t.words[i].Text)))
	f.Add(p1.Lower, class)
	f.Add(p1.Lower, class, after)
	f.Add(class, n1.Lower)
	f.Add(w.Shape, n1.Lower)
	f.Add(class, n1.Lower, n2.Lower)
	f.Add(before, w.Lower)
	f.Add(w.Lower, after)
	f.Add(p1.Shape, w.Shape, n1.Shape)

	letters := []rune(w.Folded)
	var each []learn.Atom
	for _, r := range letters {
		if morph.ScriptOf(r) == morph.Kanji {
			each = append(each, learn.Atom(r))
		}
	}
	f.AddEach(class, each)
	for n := 1; n <= 2; n++ {
		f.Add(learn.Text(string(letters[:min(n, len(letters))])), class)
		f.Add(learn.Text(string(letters[max(len(letters)-n, 0):])), class)
	}

	// A phrase's particle and its verb, which both follow it, say most about it.
	particle, verb := t.ahead(i, morph.Particle), t.ahead(i, morph.Verb)
	f.Add(particle, class)
	f.Add(particle, w.Lower)
	f.Add(particle, verb, class)
	f.Add(verb, w.Lower)
	f.Add(t.closing(i), class)
	f.Add(t.closing(i), class, p1.Lower)
}

// ahead returns the next word of a class in the sentence.
func (t *text) ahead(i int, class morph.Class) learn.Atom {
	for distance := 1; distance <= reach && t.near(i, distance) != &edge; distance++ {
		if t.classes[i+distance] == class {
			return t.forms[i+distance].Lower
		}
	}
	return 0
}

// closing returns the function words after a word's ending: たら and まで tell a food's action from the cook's.
func (t *text) closing(i int) (words learn.Atom) {
	for distance, taken := 1, 0; distance <= reach && taken < 2; distance++ {
		switch w := t.near(i, distance); {
		case w.Class == form.Open:
			return words
		case t.classes[i+distance] != morph.Ending || w.Folded == "ら":
			words, taken = words.And(w.Lower), taken+1
		}
	}
	return words
}

// addJapanese keys a name by its characters, as its words are not known. A verb is also keyed by its stem.
func (l Lexicon) addJapanese(name string, verb bool, typ learn.Atom, lineage []learn.Atom) {
	keys := []string{morph.Fold(name)}
	if letters := []rune(keys[0]); verb && strings.ContainsRune("うくぐすつぶむる", letters[len(letters)-1]) {
		keys = []string{string(letters[:len(letters)-1])}
	}
	for _, key := range keys {
		m := l[learn.Text(key)]
		if m.Types&typ == 0 {
			m.Kinds = append(m.Kinds, lineage...)
		}
		m.Types |= typ
		l[learn.Text(key)] = m
	}
}

// japaneseFeatures say where word i lies in each name that covers it.
func (l Lexicon) japaneseFeatures(f *learn.Features, t *text, i int) {
	const longest = 4
	var places, kinds []learn.Atom
	for first := 0; first > -longest && t.near(i, first) != &edge; first-- {
		name := ""
		for last := first; last < first+longest && t.near(i, last) != &edge; last++ {
			if name += t.near(i, last).Folded; last < 0 {
				continue
			}
			if m := l[learn.Text(name)]; m.Types != 0 {
				places = append(places, m.Types.And(learn.Flag(first == 0)).And(learn.Flag(last == 0)))
				if first == 0 {
					kinds = m.Kinds
				}
			}
		}
	}
	class := t.class(i, 0)
	own, before, after := l[t.near(i, 0).Lower].Types, l[t.near(i, -1).Lower].Types, l[t.near(i, 1).Lower].Types
	f.AddEach(0, places)
	f.AddEach(class, places)
	f.AddEach(learn.Flag(t.classes[i] == morph.Verb), kinds)
	f.Add(own, class)
	f.Add(before, t.class(i, -1), own, class)
	f.Add(own, class, after, t.class(i, 1))
	f.Add(own, t.near(i, 1).Lower)
}
