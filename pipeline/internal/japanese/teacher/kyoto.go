//go:build corpus

package teacher

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

//go:embed cookery.txt
var cookeryText string

// cookery holds the nouns that are one word although UniDic lacks them.
var cookery = sync.OnceValue(func() map[string]bool {
	set := map[string]bool{}
	for line := range strings.Lines(cookeryText) {
		line, _, _ = strings.Cut(line, "#")
		for word := range strings.FieldsSeq(line) {
			set[word] = true
		}
	}
	return set
})

// Recut turns short units into words of the Kyoto convention.
func Recut(units []morph.Unit) (words []morph.Word) {
	for len(units) > 0 {
		u, taken := join(units)
		if strings.ContainsFunc(u.Text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
			words = append(words, u.Words()...)
		} else {
			for _, r := range u.Text {
				words = append(words, morph.Word{Text: string(r), Class: morph.Symbol})
			}
		}
		units = units[taken:]
	}
	return words
}

// join makes one unit of a cookery word, a number, a run of letters or a compound verb.
func join(units []morph.Unit) (joined morph.Unit, taken int) {
	const longest = 5
	joined, taken = units[0], 1
	text := ""
	for i, u := range units[:min(len(units), longest)] {
		if text += u.Text; cookery()[text] && (i > 0 || u.Class() != morph.Verb) {
			joined, taken = morph.Unit{Text: text, Tag: "名詞"}, i+1
		}
	}
	for _, script := range []morph.Script{morph.Digit, morph.Latin} {
		only := func(u morph.Unit) bool {
			return !strings.ContainsFunc(u.Text, func(r rune) bool { return morph.ScriptOf(r) != script })
		}
		for ; only(joined) && taken < len(units) && only(units[taken]); taken++ {
			joined.Text += units[taken].Text
		}
	}
	if taken == 1 && len(units) > 1 && compound(joined, units[1]) {
		return morph.Unit{Text: joined.Text + units[1].Text, Base: joined.Text + units[1].Base, Tag: units[1].Tag}, 2
	}
	return joined, taken
}

// secondVerbs are those that make one word with a verb before them. Others, as in 加え炒める, are two actions.
const secondVerbs = "入れる いれる かける 掛ける 合わせる あわせる 込む こむ 付ける つける 出す 上げる あげる 上がる あがる 落とす ほぐす " +
	"取る とる 分ける 混ぜる まぜる 直す 詰める つめる 潰す つぶす 返す 除く 絡める からめる 含める 固める 流す おろす こぼす 立てる"

// compound reports whether two verbs are one, as 回し and 入れる are.
func compound(first, second morph.Unit) bool {
	return first.Class() == morph.Verb && first.Has("連用形-一般") && !first.Has("変格") && first.Base != "加える" && first.Base != "入れる" &&
		second.Class() == morph.Verb && slices.Contains(strings.Fields(secondVerbs), second.Base)
}
