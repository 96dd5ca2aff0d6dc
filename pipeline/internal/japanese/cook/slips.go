package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// proofreader mends the tagger's slips where the taxonomy and the next word agree against it.
type proofreader struct {
	*doc.Document
	kinds *kinds.Taxonomy
}

// spelled returns some words as the taxonomy would look them up.
func (p proofreader) spelled(start, end int) string {
	var text strings.Builder
	for _, w := range p.Words[max(start, 0):min(end, len(p.Words))] {
		text.WriteString(w.Text)
	}
	return text.String()
}

func (p proofreader) names(typ graph.ConceptType, start, end int) bool {
	_, known := p.kinds.Lookup(typ, p.spelled(start, end))
	return known
}

// retype mends verbs that were taken for nouns, as 裏返し、 is, and nouns that were taken for verbs, as つくねを is.
func (p proofreader) retype() {
	for i := range p.Concepts {
		c := &p.Concepts[i]
		text, next := p.spelled(c.Start, c.End), p.spelled(c.End, c.End+1)
		switch {
		case c.Confidence == 1:
		case c.Type == graph.Food && (next == "、" || next == "て") && !p.names(graph.Food, c.Start, c.End) && p.names(graph.Action, c.Start, c.End) &&
			(!p.kinds.Knows(graph.Food, text) || p.spelled(c.Start-1, c.Start) == "は"):
			c.Type = graph.Action
		case c.Type == graph.Food && (next == "。" || next == "") && p.spelled(c.Start-1, c.Start) == "て" && p.kinds.Term(graph.Action, text) == "season":
			c.Type = graph.Action // 炒めて塩こしょう。
		case c.Type == graph.Food && p.names(graph.Tool, c.Start, c.End) && !p.kinds.Knows(graph.Food, text):
			c.Type = graph.Tool
		case c.Type != graph.Action:
		case next == "を" && endsWithCue("dishes", text) && p.isServed(c.End+1): // こってり炒めを皿に盛る
			c.Type = graph.Food
		case p.hasSubject(i):
			c.Type = graph.FoodAction
		case next == "の" && isCue("degrees", text), next == "用", next == "可能":
			c.Type = graph.ToolState
		case !p.kinds.Knows(graph.Action, text) && !p.kinds.Knows(graph.Action, text+next) && p.names(graph.Food, c.Start, c.End):
			c.Type = graph.Food
		}
	}
}

// hasSubject reports whether a verb follows a food with が and has no object, so that it is not the cook's: 油がなじんだら.
func (p proofreader) hasSubject(verb int) bool {
	if verb == 0 {
		return false
	}
	food := p.Concepts[verb-1]
	between := p.spelled(food.End, p.Concepts[verb].Start)
	return food.Type == graph.Food && strings.HasPrefix(between, "が") && !strings.ContainsAny(between, "をら、。ばでの") && !strings.Contains(between, "うち")
}

// isServed reports whether the first verb from a word on serves.
func (p proofreader) isServed(word int) bool {
	at := slices.IndexFunc(p.Concepts, func(c doc.Concept) bool { return c.Start >= word && c.Type == graph.Action })
	return at >= 0 && p.kinds.Term(graph.Action, p.spelled(p.Concepts[at].Start, p.Concepts[at].End)) == "serve"
}

// addAppliances marks those that the tagger left out, as it does in a path through a menu: 手動⇒オーブン⇒200℃.
func (p proofreader) addAppliances() {
	for i, w := range p.Words {
		if !isCue("arrows", p.spelled(i+1, i+2)) || p.ConceptAt(i) >= 0 {
			continue
		}
		if slices.Contains(p.kinds.Kinds(graph.Tool, p.kinds.Term(graph.Tool, w.Text)), "appliance") {
			impose(p.Document, doc.Concept{Start: i, End: i + 1, Type: graph.Tool, Confidence: unsure})
		}
	}
}

// addVerbs marks the known verbs that the tagger left out or ran into the next noun: 3分焼きカリッとさせる, 蓋をした後.
func (p proofreader) addVerbs() {
	classes := morph.Classify(p.Words)
	for i := 1; i+1 < len(p.Words); i++ {
		if p.ConceptAt(i) >= 0 || p.Words[i-1].Sentence != p.Words[i+1].Sentence {
			continue
		}
		full := classes[i] == morph.Verb && morph.ScriptOf([]rune(p.Words[i].Text)[0]) == morph.Kanji && p.isCooking(i)
		light := p.Words[i].Text == "し" && p.followsCover(i)
		seasons := (p.Words[i].Text == "し" || p.Words[i].Text == "す") && p.ConceptAt(i-1) >= 0 && p.kinds.Term(graph.Food, p.Words[i-1].Text) == "pepper"
		if full || light || seasons {
			impose(p.Document, doc.Concept{Start: i, End: i + 1, Type: graph.Action, Confidence: unsure})
		}
	}
}

// followsCover reports whether a word comes after a lid or a wrap, with を or without.
func (p proofreader) followsCover(word int) bool {
	if p.Words[word-1].Text == "を" {
		word--
	}
	return word > 0 && p.names(graph.Tool, word-1, word) && p.kinds.Term(graph.Action, p.Words[word-1].Text+"をする") == "cover"
}

func (p proofreader) isCooking(word int) bool {
	term := p.kinds.Term(graph.Action, p.spelled(word, word+2))
	if !p.names(graph.Action, word, word+2) {
		term = p.kinds.Term(graph.Action, p.Words[word].Text)
	}
	verb := graph.Concept{Term: term, Kinds: p.kinds.Kinds(graph.Action, term)}
	return verb.Is("heat") || verb.Is("cut") || verb.Is("mix") || verb.Is("add")
}

// splitNouns parts two foods that were run together over a particle: 豚肉ときのこ.
func (p proofreader) splitNouns() {
	for _, c := range slices.Clone(p.Concepts) {
		if c.Type != graph.Food || c.Confidence == 1 || p.names(graph.Food, c.Start, c.End) {
			continue
		}
		for at := c.Start + 1; at < c.End-1; at++ {
			if isCue("parting", p.Words[at].Text) && p.kinds.Knows(graph.Food, p.spelled(c.Start, at)) && p.names(graph.Food, at+1, c.End) {
				impose(p.Document, doc.Concept{Start: c.Start, End: at, Type: c.Type, Confidence: c.Confidence})
				impose(p.Document, doc.Concept{Start: at + 1, End: c.End, Type: c.Type, Confidence: c.Confidence})
				break
			}
		}
	}
}

// joinNouns makes one food of a verb and the noun that it is a part of.
func (p proofreader) joinNouns() {
	for i := len(p.Concepts) - 1; i > 0; i-- {
		verb, noun := p.Concepts[i-1], p.Concepts[i]
		if verb.Type == graph.Action && noun.Type == graph.Food && verb.End == noun.Start && max(verb.Confidence, noun.Confidence) < 1 &&
			isCue("compounding", morph.Fold(p.spelled(noun.Start, noun.End))) && p.spelled(verb.Start-1, verb.Start) != "を" {
			impose(p.Document, doc.Concept{Start: verb.Start, End: noun.End, Type: graph.Food, Confidence: noun.Confidence})
		}
	}
}

// dropNotes unmarks brackets that only repeat a note of the list: 豚ロース(生姜焼き用) neither grills nor takes ginger.
func (p proofreader) dropNotes(notes map[string]bool) {
	const longest = 40
	for open := range p.Words {
		if morph.Fold(p.Words[open].Text) != "(" {
			continue
		}
		for end := open + 2; end < min(open+longest, len(p.Words)); end++ {
			if morph.Fold(p.Words[end].Text) == ")" && notes[plain(p.spelled(open+1, end))] {
				p.Concepts = slices.DeleteFunc(p.Concepts, func(c doc.Concept) bool { return open < c.Start && c.End <= end && c.Confidence < 1 })
				break
			}
		}
	}
}

func plain(text string) string {
	return strings.Join(strings.Fields(strings.Map(morph.Plain, text)), "")
}
