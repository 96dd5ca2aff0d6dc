package enrich

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

//go:embed techniques.txt
var techniqueFile string

var techniques = readTechniques(techniqueFile)

// technique is a rule of techniques.txt.
type technique struct {
	sense      string
	conditions []*condition
}

type condition struct {
	holds   func(scene, *condition) bool
	negated bool
	kinds   class
	words   phrases
	numbers []float64
}

func readTechniques(text string) []technique {
	var rules []technique
	for line := range strings.Lines(strings.ReplaceAll(text, "\n  ", " ")) {
		sense, conditions, found := strings.Cut(strings.TrimSpace(line), ": ")
		if !found || strings.HasPrefix(line, "#") {
			continue
		}
		rule := technique{sense: sense}
		for text := range strings.SplitSeq(conditions, "; ") {
			rule.conditions = append(rule.conditions, readCondition(text))
		}
		rules = append(rules, rule)
	}
	return rules
}

func readCondition(text string) *condition {
	text, negated := strings.CutPrefix(text, "not ")
	name, list, _ := strings.Cut(text, " ")
	if conditionTests[name] == nil {
		panic("techniques.txt has an unknown condition: " + text)
	}
	var items []string
	for item := range strings.SplitSeq(list, ", ") {
		if cue, isList := strings.CutPrefix(item, "@"); isList {
			items = append(items, cueList(cue)...)
		} else {
			items = append(items, item)
		}
	}
	c := &condition{holds: conditionTests[name], negated: negated, kinds: newClass(items), words: newPhrases(items)}
	for field := range strings.FieldsSeq(list) {
		if number, err := strconv.ParseFloat(field, 64); err == nil {
			c.numbers = append(c.numbers, number)
		}
	}
	return c
}

// noteTechnique finds what a cook would call a command: frying in a quart of oil is deep-frying.
// The name waits until the end, so that it cannot change how later commands are read.
func (k *kitchen) noteTechnique(f *frame, result *batch) {
	if k.mentions[f.action].role != command || k.concept(f.action).Modality == graph.Negated || len(result.items) == 0 {
		return
	}
	here := scene{k, f, result}
	for _, rule := range techniques {
		fails := func(c *condition) bool { return c.holds(here, c) == c.negated }
		if !slices.ContainsFunc(rule.conditions, fails) && !k.concept(f.action).Is(rule.sense) {
			k.techniques[f.action] = rule.sense
			return
		}
	}
}

// amountedTo reports whether a batch has undergone a technique that is still to be named.
func (k *kitchen) amountedTo(b *batch, term string) bool {
	return slices.ContainsFunc(b.actions, func(a int) bool {
		technique, found := k.techniques[a]
		return found && (technique == term || slices.Contains(k.kinds.Kinds(graph.Action, technique), term))
	})
}

func (k *kitchen) nameTechniques() {
	for action, sense := range k.techniques {
		k.setSense(action, sense)
	}
	for _, action := range k.repeats {
		k.concept(action).Sense = ""
		k.setTerm(action, "repeat")
	}
}

// noteRepeat finds a command that only does the next batch: "Fry the remaining fritters in the same way".
// As a frying of its own, it would fry the first batch twice.
func (k *kitchen) noteRepeat(f *frame, inputs []input) {
	action := k.concept(f.action)
	if !action.Is("cook") || !action.Performed() {
		return
	}
	m := k.mentions[f.action]
	rest := k.after(m.span)
	goesOn := k.folded[m.start] == "repeat" || k.previous(m.start) == "repeat" || k.previous(m.start) == "while"
	if goesOn && remainingWords.within(rest[:min(3, len(rest))]) && k.next(m.span) != "," && slices.ContainsFunc(inputs, func(in input) bool { return k.underwent(in.batch, action.Term) }) {
		k.repeats = append(k.repeats, f.action)
		return
	}
	if m.role != command {
		return
	}
	objects := 0
	for _, in := range inputs {
		if in.via == none || k.mentions[in.via].preposition != "" || k.concept(in.via).Type != graph.Food {
			continue
		}
		isNextBatch := remainingWords.within(k.modifiers(in.via)) && !slices.Contains(k.modifiers(in.via), "reserved") || likewiseWords.within(k.stretchOf(f.action))
		if in.fresh || !isNextBatch || !k.underwent(in.batch, action.Term) {
			return
		}
		objects++
	}
	if objects > 0 {
		k.repeats = append(k.repeats, f.action)
	}
}
