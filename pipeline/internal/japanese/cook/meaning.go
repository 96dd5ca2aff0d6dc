package cook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// size matches the shapes that food is cut to, where the taxonomy has no name for them.
var size = regexp.MustCompile(`0(cm|mm|㎝|㎜|せんち|みり|つ|等分)|大きさ|長さ|幅|口大|半分|切り$|細か|こまか`)

// cutNamed returns the action that brings food to a shape, or "".
func (r *reader) cutNamed(shape string) string {
	c, folded := r.newConcept(graph.Action, shape, graph.Span{}, 0), morph.Fold(shape)
	_, whole := r.kinds.Lookup(graph.Action, shape)
	switch {
	case whole && (among("apart", &c) || c.Is("puree")) && len([]rune(shape)) > 1:
		return c.Term
	case c.Is("cut") && len(c.Kinds) > 0:
		return c.Kinds[0]
	case !size.MatchString(folded):
		return ""
	case strings.Contains(folded, "角"):
		return "dice"
	case strings.HasSuffix(folded, "半分"):
		return "halve"
	}
	return "cut"
}

// interpret gives a clause's verb the meaning, modality and time that its own words show.
func (r *reader) interpret(index int) {
	c := &r.clauses[index]
	verb, m, text := &r.concepts[c.verb], &r.mentions[c.at], r.text(index)
	if c.verb == c.at {
		r.readPhrase(c)
		r.readFlame(c, text)
	}
	switch {
	case m.negated:
		verb.Modality = graph.Negated
	case isOptional(text) || hasCue("permitting", strings.Join(m.after, "")):
		verb.Modality = graph.Optional
	}
	if verb.Type != graph.Action {
		return
	}
	for _, i := range c.members {
		member, after := &r.concepts[i], strings.Join(r.mentions[i].after, "")
		moment := slices.ContainsFunc(cues("moments"), func(cue string) bool { return strings.HasSuffix(member.Text, cue) || strings.HasPrefix(after, cue) })
		if member.Seconds != nil && !moment && verb.Seconds == nil {
			verb.Seconds = member.Seconds
		}
		if member.Type == graph.Food && verb.Modality == graph.Optional {
			member.Modality = graph.Optional
		}
	}
	if celsius, ok := measure.Temperature(text + "で"); ok && (c.noun == none || verb.Is("heat") || verb.Is("preheat")) {
		verb.Celsius = &celsius
	}
	if verb.Term == "remove" && verb.Celsius != nil { // 190℃に上げる
		r.rename(verb, "increase heat")
	}
	if verb.Term == "remove" && len(c.members) == 0 && index > 0 && r.clauses[index-1].sentence == c.sentence &&
		slices.ContainsFunc(r.clauses[index-1].members, func(i int) bool { return isCue("scum", morph.Fold(r.concepts[i].Text)) }) {
		r.rename(verb, "skim") // あくが出たら取る
	}
	if verb.Is("boil") && hasCue("short-of", strings.Join(m.after, "")+r.textAfter(c.at)) {
		r.rename(verb, "heat")
	}
	if verb.Term == "place" && (verb.Seconds != nil || hasCue("while", text)) {
		r.rename(verb, "stand")
	}
}

func isOptional(text string) bool {
	for _, phrase := range cues("liking") {
		text = strings.ReplaceAll(text, phrase, "")
	}
	return hasCue("optional", grammar().note.ReplaceAllString(text, ""))
}

// readPhrase reads a verb together with its noun: 水気を切る drains, and 千切りにする cuts.
func (r *reader) readPhrase(c *clause) {
	const longestNoun = 10
	verb := &r.concepts[c.verb]
	for _, i := range slices.Backward(c.members) {
		noun, particle := &r.concepts[i], r.mentions[i].particle
		if particle == "は" || particle == "も" || particle == "" && (noun.Is("seasoning") || noun.Type == graph.Tool) && verb.Term == "do" {
			particle = "を"
		}
		if particle == "" && noun.Type == graph.FoodState {
			particle = strings.Join(r.mentions[i].after, "")
		}
		// The noun's last characters are its head: サラダ油をひく.
		letters := []rune(noun.Text)
		for start := range min(len(letters), longestNoun) {
			entry, ok := r.kinds.Lookup(graph.Action, string(letters[start:])+particle+verb.Text)
			if ok && entry.Name != verb.Term && particle != "" && (start == 0 || r.kinds.Knows(noun.Type, string(letters[start:])) && !noun.Is("sauce")) {
				r.rename(verb, entry.Name)
				return
			}
		}
		if noun.Type != graph.FoodState || i > c.at {
			continue
		}
		if cut := r.cutNamed(noun.Text); cut != "" && (verb.Term == "do" || verb.Term == "crack") {
			r.rename(verb, cut)
			return
		} else if slices.Contains(r.kinds.Kinds(graph.Action, cut), verb.Term) && verb.Sense == "" {
			r.mean(verb, cut)
		}
	}
}

// textAfter returns the concept that directly follows a verb, as 直前 may be one.
func (r *reader) textAfter(i int) string {
	if next := r.next(i); next != nil && len(r.mentions[i].after) <= 2 {
		return next.Text
	}
	return ""
}

func (r *reader) rename(c *graph.Concept, term string) {
	c.Term, c.Sense = term, ""
	c.Kinds = r.kinds.Classify(c)
}

func (r *reader) mean(c *graph.Concept, sense string) {
	c.Sense = sense
	c.Kinds = r.kinds.Classify(c)
}
