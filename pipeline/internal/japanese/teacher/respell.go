//go:build corpus

package teacher

import (
	"math/rand/v2"
	"strings"

	"github.com/ikawaha/kagome-dict/uni"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Respelled returns the words of a text with some in kana, as home cooks write
// them. Kana hides boundaries from kagome too, but these were found in the kanji.
func (t *Teacher) Respelled(text string, random *rand.Rand) []morph.Word {
	const share, inKatakana = 0.4, 0.3
	return Recut(t.units(text, func(text string, features []string) morph.Unit {
		u := newUnit(text, features)
		hasKanji := strings.ContainsFunc(text, func(r rune) bool { return morph.ScriptOf(r) == morph.Kanji })
		if !hasKanji || len(features) <= uni.OrthBase || u.Has("数詞", "変格") || random.Float64() > share {
			return u
		}
		reading, parts := features[uni.LForm], u.Words()
		if u.Class() != morph.Noun || random.Float64() > inKatakana {
			reading = morph.Fold(reading)
		}
		if u.Text == u.Base && len(parts) == 1 {
			return morph.Unit{Text: reading, Base: reading, Tag: u.Tag}
		}
		// The reading is that of the dictionary form, so only its stem is of use.
		stem, inflects := strings.CutSuffix(reading, strings.TrimPrefix(u.Base, parts[0].Text))
		if !inflects || stem == "" {
			return u
		}
		return morph.Unit{Text: stem + strings.TrimPrefix(u.Text, parts[0].Text), Base: reading, Tag: u.Tag}
	}))
}
