package morph

import (
	"slices"
	"strings"
)

// Unit is a short unit word of UniDic.
type Unit struct {
	Text, Base string
	Tag        string // the part of speech and the conjugation, joined by hyphens
}

// Has reports whether the tag contains any of the parts.
func (u Unit) Has(parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(u.Tag, part) })
}

// tagClasses is searched in order, as some tags contain others.
var tagClasses = []struct {
	part  string
	class Class
}{
	{"助数詞", Counter}, {"数詞", Numeral}, {"接尾辞", Suffix}, {"接頭辞", Prefix},
	{"代名詞", Other}, {"サ変", VerbalNoun}, {"名詞", Noun}, {"形状詞", AdjectivalNoun},
	{"助動詞", Auxiliary}, {"感動詞", Other}, {"動詞", Verb}, {"形容詞", Adjective},
	{"助詞", Particle}, {"副詞", Adverb}, {"記号", Symbol}, {"空白", Symbol},
}

// Class returns the part of speech.
func (u Unit) Class() Class {
	for _, c := range tagClasses {
		if u.Has(c.part) {
			return c.class
		}
	}
	return Other
}

// stem returns the part of the word that does not inflect.
func (u Unit) stem() string {
	base := []rune(u.Base)
	switch {
	case u.Has("助動詞-タ") && len([]rune(u.Text)) > 1:
		return string([]rune(u.Text)[:1])
	case u.Has("サ行変格"):
		return string(base[:max(len(base)-2, 0)])
	case len(base) > 1 && (u.Has("五段", "一段", "カ行変格", "形容詞") || u.Class() == Auxiliary):
		return string(base[:len(base)-1])
	}
	return ""
}

// Words returns the unit as a stem and an ending, or as one word.
func (u Unit) Words() []Word {
	stem := u.stem()
	if ending, ok := strings.CutPrefix(u.Text, stem); ok && stem != "" && ending != "" {
		return []Word{{Text: stem, Class: u.Class()}, {Text: ending, Class: Ending}}
	}
	return []Word{{Text: u.Text, Class: u.Class()}}
}
