package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// bracketDepths returns how many round brackets each word is in. One that opens a sentence does not count.
func bracketDepths(words []doc.Word) []int {
	depths, depth := make([]int, len(words)), 0
	for i, w := range words {
		opens := i == 0 || words[i-1].Sentence != w.Sentence
		switch text := morph.Fold(w.Text); {
		case opens:
			depth = 0
		case text == "(" && i+1 < len(words) && !isStepInBrackets(words[i+1:]) && !isMark(morph.Fold(words[i+1].Text)):
			depth++
		case text == ")":
			depth = max(depth-1, 0)
		}
		depths[i] = depth
	}
	return depths
}

func isStepInBrackets(words []doc.Word) bool {
	return morph.StepNumber(words[0].Text) > 0 && (len(words) == 1 || morph.Fold(words[1].Text) == ")")
}

func isMark(folded string) bool {
	return isCue("marks", folded) || len(folded) == 1 && folded >= "a" && folded <= "z"
}

// isExtra reports whether 分量外 follows a word, perhaps after an amount.
func (r *reader) isExtra(end int) bool {
	const reach = 6
	words := r.labelled.Words
	text := strings.Join(r.folded(end, min(end+reach, len(words)), words[end-1].Sentence), "")
	before, _, _ := strings.Cut(text, "(")
	return hasCue("extra", text) && !strings.ContainsAny(before, "をとに、はで")
}

// isRemark reports whether a clause's sentence talks about the recipe, and names no known food.
func (r *reader) isRemark(c *clause) bool {
	const reach = 30 // words
	at := r.labelled.Concepts[c.at].Start
	near := r.folded(max(at-reach, 0), min(at+reach, len(r.labelled.Words)), c.sentence)
	return hasCue("remarks", strings.Join(near, "")) && !slices.ContainsFunc(c.members, func(i int) bool {
		return r.concepts[i].Type == graph.Food && len(r.concepts[i].Kinds) > 0 && !r.concepts[i].Is("water")
	})
}

// described returns the noun that a verb or the name of a cut describes: 刻んだねぎ, 溶き卵, ねぎのみじん切りを.
func (r *reader) described(i int) int {
	m := &r.mentions[i]
	if i > 0 && r.mentions[i-1].sentence == m.sentence && m.before == "の" && r.concepts[i-1].Type == graph.Food &&
		len(m.after) > 0 && (m.after[0] == "を" || isCue("listing", m.after[0])) && !r.isLight(i+1) {
		return i - 1
	}
	words := slices.DeleteFunc(slices.Clone(m.after), func(w string) bool { return w == "お" || isCue("marks", w) })
	if len(words) > 0 && words[len(words)-1] == "の" && len(words) < len(m.after) {
		words = words[:len(words)-1]
	}
	noun := i + 1
	if !isThing(r.next(i)) || isCue("results", r.concepts[noun].Text) {
		return none
	}
	// 30秒焼き火を止める has no 焼き火.
	if food := &r.concepts[noun]; len(words) <= 1 && !slices.ContainsFunc(words, func(w string) bool { return w == "た" || w == "だ" || w == "の" }) &&
		(food.Type == graph.Tool || food.Is("water")) {
		return none
	}
	if len(words) == 1 && isCue("prepared", morph.Fold(r.concepts[i].Text)) && strings.HasSuffix(r.concepts[i].Text, words[0]) &&
		!strings.ContainsAny(m.before, "をはくに") {
		return noun // 刻みねぎ, with its ending as a word
	}
	if len(words) == 0 && !r.isStem(i) || slices.Equal(words, []string{"の"}) ||
		r.concepts[noun].Type == graph.Tool && strings.HasSuffix(strings.Join(words, ""), "た後の") ||
		len(words) > 0 && slices.Contains([]string{"た", "だ"}, words[len(words)-1]) && !slices.Contains(words, "、") {
		return noun
	}
	return none
}

// describedWithNext returns the noun that a verb of preparing describes together with the next: 洗って水気を切ったレタス.
func (r *reader) describedWithNext(i int) int {
	isPart := func(at int) bool { return among("parts", &r.concepts[at]) && r.mentions[at].particle == "を" }
	after, first, next := r.mentions[i].after, i, i+1
	if len(after) == 0 || len(after) > 2 || !slices.Contains([]string{"て", "で"}, after[len(after)-1]) || !among("apart", &r.concepts[i]) {
		return none
	}
	if r.next(i) != nil && isPart(next) {
		next++
	}
	if r.next(next-1) == nil || r.concepts[next].Type != graph.Action || !among("apart", &r.concepts[next]) || r.described(next) < next {
		return none
	}
	if i > 0 && r.next(i-1) != nil && isPart(i-1) {
		first--
	}
	// It must have no food of its own, nor go on with one that is being prepared.
	for at := first - 1; at >= 0 && r.next(at) != nil; at-- {
		if r.concepts[at].Type == graph.Action {
			if among("apart", &r.concepts[at]) {
				return none
			}
			break
		}
		if particle := r.mentions[at].particle; r.concepts[at].Type == graph.Food && !r.mentions[at].inherits && particle != "" && particle != "と" && particle != "に" {
			return none
		}
	}
	return r.described(next)
}

// isStem reports whether a verb runs on into the next clause with nothing between, as in 卵を加え砂糖を混ぜる.
func (r *reader) isStem(i int) bool {
	return r.mentions[i].before == "を" || !isCue("prepared", morph.Fold(r.concepts[i].Text)) && !r.concepts[i].Is("cut") ||
		i > 0 && r.mentions[i].before == "に" && r.concepts[i-1].Type == graph.FoodState
}
