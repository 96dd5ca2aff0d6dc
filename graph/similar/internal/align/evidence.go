package align

import (
	"math"
	"math/bits"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// clue is one number that speaks for or against a choice. The model weighs it by its name.
type clue struct {
	name  string
	value float64
}

// lexical is the value of a clue that names a class of action. It is small, so that training trusts such a clue less.
const lexical = 0.7

func yes(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// pairClues says how alike two actions are by themselves.
func pairClues(a, b *action, clues []clue) []clue {
	kinds, words, foods := a.kinds.cosine(b.kinds), a.words.cosine(b.words), a.foods.cosine(b.foods)
	fresh, distance := a.fresh.cosine(b.fresh), math.Abs(a.place-b.place)
	ta, tb := a.Technique, b.Technique
	general := ta.Rank <= skeleton.Everyday && tb.Rank <= skeleton.Everyday
	return append(clues,
		clue{"same term", yes(a.Term == b.Term)},
		clue{"same sense", yes(a.Name == b.Name)},
		clue{"same telling sense", yes(a.Name == b.Name && !general)},
		clue{"kinds", kinds},
		clue{"any kind", yes(kinds > 0)},
		clue{"same technique", yes(ta.Rank > skeleton.Handling && ta == tb)},
		clue{"both heat", yes(ta.Rank == skeleton.Heating && tb.Rank == skeleton.Heating)},
		clue{"one heats", yes((ta.Rank == skeleton.Heating) != (tb.Rank == skeleton.Heating))},
		clue{"both bring together", yes(bringsTogether(a) && bringsTogether(b))},
		clue{"foods", foods},
		clue{"foods brought together", max(foods, fresh) * yes(bringsTogether(a) && bringsTogether(b))},
		clue{"other foods", yes(len(a.foods) > 0 && len(b.foods) > 0 && foods == 0)},
		clue{"tools", a.tools.cosine(b.tools)},
		clue{"words", words},
		clue{"some words", math.Sqrt(words)},
		clue{"fresh foods", fresh},
		clue{"one has fresh foods", yes((len(a.fresh) == 0) != (len(b.fresh) == 0))},
		clue{"all foods", a.all.cosine(b.all)},
		clue{"one has no food", yes((len(a.all) == 0) != (len(b.all) == 0))},
		clue{"techniques behind", overlap(a.Undergone, b.Undergone)},
		clue{"heats behind", overlap(a.Undergone.Heats(), b.Undergone.Heats())},
		clue{"techniques ahead", overlap(a.ahead, b.ahead)},
		clue{"heats ahead", overlap(a.ahead.Heats(), b.ahead.Heats())},
		clue{"distance", distance},
		clue{"near", math.Exp(-8 * distance)},
		clue{"durations", closeness(a.Seconds, b.Seconds)},
		clue{"one has a duration", yes((a.Seconds == nil) != (b.Seconds == nil))},
		clue{"temperatures", closeness(a.Celsius, b.Celsius)},
		clue{"one repeats", yes(a.repeats != b.repeats)},
		clue{"pair: " + min(a.class, b.class) + ", " + max(a.class, b.class), lexical},
		clue{"sentences", 2 * a.sentence.cosine(b.sentence)},
		clue{"sense and words", 2 * yes(a.Name == b.Name) * words},
		clue{"the only one of that sense", yes(a.Name == b.Name && b.namesakes == 1)},
		clue{"same turn of that sense", yes(a.Name == b.Name && a.turn == b.turn)},
	)
}

// standingClues says how much of its recipe a candidate carries. Of a sentence's
// verbs, the counterpart is mostly the one with the foods and the time.
func standingClues(a, b *action, clues []clue) []clue {
	size := func(b bag) float64 { return math.Log1p(float64(len(b))) / 2 }
	return append(clues,
		clue{"many fresh foods", size(b.fresh)},
		clue{"many words", size(b.words)},
		clue{"has a duration", yes(b.Seconds != nil)},
		clue{"repeats", yes(b.repeats)},
		clue{"participle", yes(b.participle)},
		clue{"both participles", yes(a.participle && b.participle)},
		clue{"one participle", yes(a.participle != b.participle)},
		clue{"gap in words", math.Abs(size(a.words) - size(b.words))},
		clue{"gap in fresh foods", math.Abs(size(a.fresh) - size(b.fresh))},
		clue{"gap in all foods", math.Abs(size(a.all) - size(b.all))},
		clue{"both open their sentences", yes(a.opens && b.opens)},
		clue{"opens its sentence", yes(b.opens)},
		clue{"sure to be an action", b.Confidence},
		clue{"optional", yes(b.Modality == graph.Optional)},
		clue{"no arguments", yes(len(b.foods)+len(b.tools) == 0)},
	)
}

// noneClues says how likely an action is to have no counterpart, whatever the candidates.
func noneClues(a *action, own, others int, clues []clue) []clue {
	return append(clues,
		clue{"none", 4},
		clue{"none: longer recipe", math.Log(float64(own) / float64(others))},
		clue{"none: candidates", math.Log(float64(others)) - 2.5},
		clue{"none: handling", yes(a.Technique.Rank == skeleton.Handling)},
		clue{"none: heating", yes(a.Technique.Rank == skeleton.Heating)},
		clue{"none: brings together", yes(bringsTogether(a))},
		clue{"none: fresh foods", yes(len(a.fresh) > 0)},
		clue{"none: repeats", yes(a.repeats)},
		clue{"none: participle", yes(a.participle)},
		clue{"none: optional", yes(a.Modality == graph.Optional)},
		clue{"none for: " + a.class, lexical},
		clue{"none: opens its sentence", yes(a.opens)},
		clue{"none: place", a.place - 0.5},
	)
}

func bringsTogether(a *action) bool {
	return a.Name == "add" || a.Name == "mix" || a.Name == "put" || a.Is("add") || a.Is("mix") || a.Is("put")
}

// overlap is the Jaccard index, and 1 for two empty sets.
func overlap(a, b skeleton.Techniques) float64 {
	if a == b {
		return 1
	}
	return float64(bits.OnesCount64(uint64(a&b))) / float64(bits.OnesCount64(uint64(a|b)))
}

func closeness(a, b *graph.Range) float64 {
	if a == nil || b == nil || a.Max <= 0 || b.Max <= 0 {
		return 0
	}
	return min(a.Max, b.Max) / max(a.Max, b.Max)
}
