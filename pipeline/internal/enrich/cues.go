package enrich

import (
	_ "embed"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

//go:embed cues.txt
var cueFile string

var cueLists = readCues(cueFile)

func readCues(text string) map[string][]string {
	lists := map[string][]string{}
	for line := range strings.Lines(strings.ReplaceAll(text, "\n  ", " ")) {
		name, items, found := strings.Cut(strings.TrimSpace(line), ": ")
		if found && !strings.HasPrefix(name, "#") {
			for item := range strings.SplitSeq(items, ", ") {
				lists[name] = append(lists[name], strings.ReplaceAll(item, "COMMA", ","))
			}
		}
	}
	return lists
}

func cueList(name string) []string {
	list, ok := cueLists[name]
	if !ok {
		panic("cues.txt has no list named " + name)
	}
	return list
}

// phrases is a list of phrases by their first word, the longest first.
type phrases map[string][][]string

func phrasesOf(name string) phrases {
	list := phrases{}
	for _, item := range cueList(name) {
		words := strings.Fields(item)
		list[words[0]] = append(list[words[0]], words)
		slices.SortStableFunc(list[words[0]], func(a, b []string) int { return len(b) - len(a) })
	}
	return list
}

// opening returns the length of the phrase that the words open with, or 0.
func (p phrases) opening(words []string) int {
	if len(words) > 0 {
		for _, phrase := range p[words[0]] {
			if len(phrase) <= len(words) && slices.Equal(phrase, words[:len(phrase)]) {
				return len(phrase)
			}
		}
	}
	return 0
}

// find returns where the first phrase in the words starts, or -1.
func (p phrases) find(words []string) int {
	for i := range words {
		if p.opening(words[i:]) > 0 {
			return i
		}
	}
	return -1
}

func (p phrases) within(words []string) bool { return p.find(words) >= 0 }

func (p phrases) has(phrase string) bool {
	if !strings.Contains(phrase, " ") {
		return p.opening([]string{phrase}) == 1
	}
	words := strings.Fields(phrase)
	return p.opening(words) == len(words)
}

// class is a set of terms and kinds.
type class map[string]bool

func classOf(name string) class {
	set := class{}
	for _, item := range cueList(name) {
		set[item] = true
	}
	return set
}

func (set class) covers(c *graph.Concept) bool {
	return set[c.Term] || slices.ContainsFunc(c.Kinds, func(kind string) bool { return set[kind] })
}

func sensesOf(name string) map[string]string {
	senses := map[string]string{}
	for _, item := range cueList(name) {
		cue, sense, _ := strings.Cut(item, " = ")
		senses[cue] = sense
	}
	return senses
}

var (
	boundaryWords        = phrasesOf("boundary")
	articleWords         = phrasesOf("article")
	indefiniteWords      = phrasesOf("indefinite")
	familiarWords        = phrasesOf("familiar")
	reusedWords          = phrasesOf("reused")
	prepositionWords     = phrasesOf("preposition")
	goalWords            = phrasesOf("goal")
	companyWords         = phrasesOf("company")
	originWords          = phrasesOf("origin")
	exceptionWords       = phrasesOf("exception")
	particleWords        = phrasesOf("particle")
	verbParticles        = phrasesOf("verb-particle")
	untilWords           = phrasesOf("until")
	whileWords           = phrasesOf("while")
	whenWords            = phrasesOf("when")
	subjectWords         = phrasesOf("subject")
	meanwhileWords       = phrasesOf("meanwhile")
	negationWords        = phrasesOf("negation")
	forbiddingWords      = phrasesOf("forbidding")
	noNegationWords      = phrasesOf("no-negation")
	optionWords          = phrasesOf("option")
	pronounWords         = phrasesOf("pronoun")
	portionWords         = phrasesOf("portion")
	keptWords            = phrasesOf("kept")
	leavingWords         = phrasesOf("leaving")
	makingWords          = phrasesOf("making")
	unusedWords          = phrasesOf("unused")
	noDurationBefore     = phrasesOf("no-duration-before")
	noDurationAfter      = phrasesOf("no-duration-after")
	auxiliaryWords       = phrasesOf("auxiliary")
	fillerWords          = phrasesOf("filler")
	subordinatingWords   = phrasesOf("subordinating")
	relativeWords        = phrasesOf("relative")
	unchangedParticiples = phrasesOf("unchanged-participle")
	simileWords          = phrasesOf("simile")
	directionWords       = phrasesOf("direction")
	governingWords       = phrasesOf("governing")
	boughtWords          = phrasesOf("bought")

	notAdverbs           = phrasesOf("not-adverb")
	sideWords            = phrasesOf("side")
	irregularParticiples = phrasesOf("irregular-participle")

	lightActions      = classOf("light")
	purposeActions    = classOf("purpose")
	mannerActions     = classOf("manner")
	announcingActions = classOf("announcing")
	addingActions     = classOf("adding")
	dressingActions   = classOf("dressing")
	movingActions     = classOf("moving")
	parkingActions    = classOf("parking")
	discardingActions = classOf("discarding")
	solitaryActions   = classOf("solitary")
	unmixingActions   = classOf("unmixing")
	outcomeActions    = classOf("outcome")
	attributeActions  = classOf("done-by-attribute")
	vagueActions      = classOf("vague")
	wetHeatActions    = classOf("wet-heat")
	vagueHeatActions  = classOf("vague-heat")
	ovenActions       = classOf("oven-action")

	stapleFoods       = classOf("staple")
	collectiveFoods   = classOf("collective")
	madeFoods         = classOf("made")
	flouryFoods       = classOf("floury")
	runnyFoods        = classOf("runny")
	wetFoods          = classOf("wet")
	greasyFoods       = classOf("greasy")
	flavoringFoods    = classOf("flavoring")
	solidFoods        = classOf("solid")
	principalFoods    = classOf("principal")
	boiledFoods       = classOf("boiled-by-default")
	stoveVessels      = classOf("stove-vessel")
	ovenVessels       = classOf("oven-vessel")
	coldVessels       = classOf("cold-vessel")
	emptyingActions   = classOf("emptying")
	carriers          = classOf("carrier")
	cookingLiquids    = classOf("cooking-liquid")
	marinatedFoods    = classOf("marinated")
	marinatingFoods   = classOf("marinating")
	bindingFoods      = classOf("binding")
	boiledInWater     = classOf("boiled-in-water")
	scatteringActions = classOf("scattering")
	takingActions     = classOf("taking")
	anyVessels        = classOf("any-vessel")

	applianceSenses  = sensesOf("appliance-sense")
	countedSenses    = sensesOf("counted-sense")
	shortSenses      = sensesOf("short-sense")
	countedAmong     = sensesOf("counted-among")
	marinatingSenses = sensesOf("marinating-sense")
	stateSenses      = sensesOf("state-sense")
)
