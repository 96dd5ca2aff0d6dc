package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// hasObject reports whether a command names what it acts on.
func (k *kitchen) hasObject(f *frame) bool {
	action := k.concept(f.action)
	return slices.ContainsFunc(f.members, func(c int) bool {
		m, noun := k.mentions[c], k.concept(c)
		if !isNoun(noun) || m.clause != mainClause || m.preposition != "" {
			return false
		}
		if noun.Type == graph.Tool {
			verb := k.mentions[f.action]
			return m.start >= verb.end && worksOnTool(action, noun) && !meanwhileVerbs.within(k.folded[verb.end:m.start])
		}
		return !k.isCircumstance(f, c)
	})
}

// worksOnTool reports whether a command with a tool for its object leaves the
// food alone: "Grease a tin" does, "Lower the heat" and "Remove the lid" do not.
func worksOnTool(action, tool *graph.Concept) bool {
	switch {
	case tool.Is("heat source"), tool.Is("lid"), tool.Is("mixer") && !action.Is("prepare"), carriers.covers(tool) && !action.Is("soak") && !action.Is("prepare"), action.Is("separate out"):
		return false
	case action.Is("adjust"):
		return tool.Is("oven")
	}
	return tool.Is("vessel") || tool.Is("appliance") || action.Is("prepare") || action.Is("heat") || action.Is("soak")
}

// adds reports whether a command joins one thing to another.
func (k *kitchen) adds(f *frame) bool {
	action := k.concept(f.action)
	if addingActions.covers(action) || k.takesParticle(f.action) {
		return true
	}
	if !scatteringActions.covers(action) {
		return false
	}
	// "Stir the cream through", "Grate the cheese over the top", "Fold it into the rest".
	rest := k.afterObject(f)
	return k.endsWithParticle(f) || action.Is("mix") && len(rest) > 1 && rest[0] == "into" && rest[1] != "a"
}

func (k *kitchen) afterObject(f *frame) []string {
	last := k.mentions[f.action].span
	for _, c := range k.nouns(f, graph.Food) {
		if k.mentions[c].preposition == "" {
			last = k.mentions[c].span
		}
	}
	return k.after(last)
}

// endsWithParticle reports whether only a word such as "over" follows a command's object.
func (k *kitchen) endsWithParticle(f *frame) bool {
	rest := k.afterObject(f)
	n := particleWords.opening(rest)
	return n > 0 && (n == len(rest) || boundaryWords.has(rest[n]) && rest[n] != "to" || rest[n] == "until")
}

// dressesObject reports whether a command adds to its object, as "Season the
// fish" and "Sprinkle the fish with salt" do, and "Add the fish with its juices" does not.
func (k *kitchen) dressesObject(f *frame) bool {
	action := k.concept(f.action)
	if dressingActions.covers(action) {
		// "Brush the glaze all over" is the other way round.
		foods := k.nouns(f, graph.Food)
		return len(foods) != 1 || !spreadFoods.covers(k.concept(foods[0])) && !runnyFoods.covers(k.concept(foods[0])) || !k.endsWithParticle(f)
	}
	hasCompany := slices.ContainsFunc(k.nouns(f, graph.Food), func(c int) bool { return companyWords.has(k.mentions[c].preposition) })
	return hasCompany && action.Term != "add" && !action.Is("mix") && !action.Is("put") && !action.Is("pour") && !k.takesParticle(f.action)
}

func (k *kitchen) saysTogether(f *frame) bool {
	m := k.mentions[f.action]
	return k.concept(f.action).Term == "combine" || slices.Contains(k.folded[m.start:min(m.end+2, len(k.folded))], "together")
}

// needsGoal reports whether a command adds something without saying to what.
func (k *kitchen) needsGoal(f *frame, named []input, vessel int) bool {
	action := k.concept(f.action)
	namesVessel := vessel != none && !k.isAfterAside(f, vessel) && (k.mentions[vessel].preposition != "" || !action.Is("put"))
	if !k.adds(f) || emptyingActions.covers(action) || action.Is("thread") || namesVessel {
		return false
	}
	if slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool {
		goesOnFlame := vessel != none && k.concept(c).Is("heat source") // "Place the pan over high heat"
		return goalWords.has(k.mentions[c].preposition) && (goesOnFlame || !noPlaces.covers(k.concept(c))) && !k.isAfterAside(f, c)
	}) {
		return false
	}
	if slices.ContainsFunc(named, func(in input) bool {
		return goalWords.has(k.mentions[in.via].preposition) && k.concept(in.via).Type == graph.Food && !slices.ContainsFunc(named, func(other input) bool {
			return other.batch == in.batch && other.via != in.via && k.concept(in.via).Is("part")
		})
	}) {
		return false
	}
	if !k.hasObject(f) {
		// "Pour over" lacks both; "Season with salt" has all it needs once the object is supplied.
		onlyCompany := k.takesParticle(f.action) &&
			!slices.ContainsFunc(named, func(in input) bool { return k.mentions[in.via].preposition != "along with" })
		return (len(named) == 0 || onlyCompany) && !dressingActions.covers(action) && !action.Is("put") && len(k.nouns(f, graph.Tool)) == 0
	}
	return !k.dressesObject(f)
}

// isAfterAside reports whether another verb stands between a command and a tool, which is then hardly where the food goes.
func (k *kitchen) isAfterAside(f *frame, tool int) bool {
	return tool > f.action && slices.ContainsFunc(k.mentions[f.action+1:tool], func(m mention) bool { return m.role == aside })
}

// startsAfresh reports whether a command plainly begins a new line of work.
func (k *kitchen) startsAfresh(f *frame, named []input, vessel int) bool {
	m := k.mentions[f.action]
	opens := !k.isMidSentence()
	if !k.hasObject(f) {
		// "In a bowl, whisk in the eggs and milk".
		return opens && vessel != none && vessel < f.action && k.isNewVessel(vessel) && len(named) > 1 &&
			!slices.ContainsFunc(named, func(in input) bool { return !in.fresh })
	}
	lead := k.folded[k.sentenceOf(m.start).start:m.start]
	afterHeading := k.now > 0 && k.frames[k.now-1].apart && !slices.ContainsFunc(k.open, func(b *batch) bool { return b.frame == k.now-1 }) && k.section != nil
	return vessel != none && k.isNewVessel(vessel) && !taken(named, k.batchIn(vessel, named)) ||
		(opens && meanwhileWords.within(lead) || afterHeading || k.section != nil) && !k.adds(f)
}

// servesCommandBefore reports whether a command is what the one before it is for: "Stir to melt the butter".
func (k *kitchen) servesCommandBefore(f *frame) bool {
	m := k.mentions[f.action]
	if !k.isMidSentence() || k.previous(m.start) != "to" && k.folded[m.start] != "to" || k.form(f.action) != base {
		return false
	}
	before := k.mentions[k.frames[k.now-1].action]
	return before.end <= m.start && !slices.ContainsFunc(k.folded[before.end:m.start], func(word string) bool {
		return word != "to" && boundaryWords.has(word)
	})
}
