package enrich

import (
	"slices"
	"strings"
)

// marinates reports whether a wait is marinating: "Add the chicken to the marinade and refrigerate".
func (k *kitchen) marinates(f *frame, b *batch, sense string) bool {
	action := k.concept(f.action)
	waits := action.Is("stand") || action.Is("rest") || action.Is("refrigerate") || action.Is("chill") ||
		(action.Is("set aside") || sense == "refrigerate") && action.Seconds != nil
	if !waits || len(b.items) < 2 {
		return false
	}
	speaksOfIt := func(words []string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.HasPrefix(word, "marina") && word != "marinara" })
	}
	if m := k.mentions[f.action]; speaksOfIt(k.folded[m.start:m.end]) {
		return true
	}
	rawFlesh := slices.ContainsFunc(b.items, func(it *item) bool {
		return marinatedFoods.covers(k.concept(it.food)) && !slices.ContainsFunc(b.actions, func(a int) bool {
			return a >= it.firstUse && a < len(k.mentions) && k.concept(a).Is("heat")
		})
	})
	saidNext := k.now+1 < len(k.frames) && k.concept(k.frames[k.now+1].action).Is("marinate")
	if !rawFlesh || saidNext || k.underwent(b, "marinate") {
		return false
	}
	cookedLater := slices.ContainsFunc(k.frames[k.now+1:], func(later *frame) bool { return k.concept(later.action).Is("cook") })
	return speaksOfIt(k.folded) || cookedLater && k.holds(b, marinatingFoods) && !k.holds(b, bindingFoods)
}
