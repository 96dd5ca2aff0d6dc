//go:build corpus

// Package teacher gives first labels for Japanese words. It runs kagome with
// UniDic, and recuts its words to the Kyoto convention. Only training uses it.
package teacher

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/uni"
	"github.com/ikawaha/kagome/v2/tokenizer"
	"golang.org/x/text/width"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Teacher is a loaded dictionary, which takes a gigabyte.
type Teacher struct {
	dictionary *dict.Dict
	tokenizer  *tokenizer.Tokenizer
}

// New loads UniDic.
func New() (*Teacher, error) {
	t := &Teacher{dictionary: uni.Dict()}
	var err error
	if t.tokenizer, err = tokenizer.New(t.dictionary, tokenizer.OmitBosEos()); err != nil {
		return nil, fmt.Errorf("starting kagome: %w", err)
	}
	return t, nil
}

// Units returns the text as kagome divides it.
func (t *Teacher) Units(text string) []morph.Unit { return t.units(text, newUnit) }

func (t *Teacher) units(text string, unit func(text string, features []string) morph.Unit) (units []morph.Unit) {
	source := []rune(text)
	// UniDic spells letters and digits in full width.
	wide := strings.Map(func(r rune) rune {
		if w := width.LookupRune(r).Wide(); w != 0 && r < unicode.MaxASCII {
			return w
		}
		return r
	}, text)
	for _, token := range t.tokenizer.Tokenize(wide) {
		units = append(units, unit(string(source[token.Start:token.End]), token.Features()))
	}
	return units
}

func newUnit(text string, features []string) morph.Unit {
	u := morph.Unit{Text: text, Tag: strings.Join(features[:min(len(features), uni.CForm+1)], "-")}
	if len(features) > uni.OrthBase {
		u.Base = features[uni.OrthBase]
	}
	return u
}

// Words returns the words of a text by the Kyoto convention.
func (t *Teacher) Words(text string) []morph.Word { return Recut(t.Units(text)) }

// Dictionary returns UniDic's modern words, without its proper names.
func (t *Teacher) Dictionary() map[string]morph.Classes {
	words := map[string]morph.Classes{}
	for id, content := range t.dictionary.Contents {
		var features []string
		for _, name := range t.dictionary.POSTable.POSs[id] {
			features = append(features, t.dictionary.POSTable.NameList[name])
		}
		if features = append(features, content...); len(features) <= uni.OrthBase {
			continue
		}
		u := newUnit(features[uni.Orth], features)
		if u.Has("固有名詞", "文語", "ＡＡ", "フィラー", "意志推量形", "命令形", "融合") {
			continue
		}
		parts := u.Words()
		if words[parts[0].Text] |= 1 << parts[0].Class; len(parts) > 1 {
			words[u.Text] |= 1 << morph.Inflected
		}
	}
	for word := range cookery() {
		words[word] |= 1 << morph.Noun
	}
	return words
}
