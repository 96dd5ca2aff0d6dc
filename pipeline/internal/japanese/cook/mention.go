package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// mention is a concept of the steps, with the words around it.
type mention struct {
	index, sentence int
	after           []string // the words up to the next concept of the sentence, folded
	before          string   // the text since the concept before it, folded
	particle        string   // its own, or that of the list that it is in
	inherits        bool     // that particle from the next mention
	bracketed       bool
	extra           bool // 分量外
	negated         bool
	describes       int      // the noun that this verb describes, or none
	ready           *mixture // what a verb that describes this noun has made of it
}

func (r *reader) readMentions() {
	d, classes := r.labelled, morph.Classify(r.labelled.Words)
	depths := bracketDepths(d.Words)
	for i, c := range d.Concepts {
		first, limit := 0, len(d.Words)
		if i > 0 {
			first = d.Concepts[i-1].End
		}
		if i+1 < len(d.Concepts) {
			limit = d.Concepts[i+1].Start
		}
		m := mention{index: i, sentence: d.Words[c.Start].Sentence, describes: none}
		m.before, m.after = strings.Join(r.folded(first, c.Start, m.sentence), ""), r.folded(c.End, limit, m.sentence)
		m.bracketed, m.extra = depths[c.Start] > 0, r.isExtra(c.End)
		for word := c.End; word < c.End+len(m.after) && m.particle == ""; word++ {
			if depths[word] == 0 && isCue("particles", m.after[word-c.End]) {
				m.particle = m.after[word-c.End]
			}
		}
		if c.Type == graph.Action || c.Type == graph.FoodAction {
			c.End = m.conjugate(d, c, classes)
		}
		span := d.Span(c)
		concept := r.newConcept(c.Type, string(r.steps[span.Index][span.Start:span.End]), span, c.Confidence)
		if seconds, ok := measure.Duration(concept.Text); ok && c.Type == graph.Duration {
			concept.Seconds = &seconds
		}
		if celsius, ok := measure.Temperature(concept.Text); ok && (c.Type == graph.ToolState || c.Type == graph.FoodState) {
			concept.Celsius = &celsius
		}
		r.add(concept)
		r.mentions = append(r.mentions, m)
	}
	for i := len(r.mentions) - 1; i >= 0; i-- {
		own := r.mentions[i].particle
		r.mentions[i].particle = r.particleOf(i)
		r.mentions[i].inherits = own == "" && r.next(i) != nil && r.mentions[i].particle == r.mentions[i+1].particle
	}
}

func (r *reader) folded(start, end, sentence int) (words []string) {
	for _, w := range r.labelled.Words[start:end] {
		if w.Sentence == sentence {
			words = append(words, morph.Fold(w.Text))
		}
	}
	return words
}

// conjugate returns where a verb ends as a reader sees it, 切って rather than 切, and notes its negation.
func (m *mention) conjugate(d *doc.Document, c doc.Concept, classes []morph.Class) (end int) {
	const reach = 4
	m.negated = c.End-c.Start > 1 && isCue("negating", d.Words[c.End-1].Text)
	for i, word := range m.after[:min(len(m.after), reach)] {
		class := classes[c.End+i]
		if class != morph.Ending && class != morph.Auxiliary && !slices.Contains([]string{"し", "さ", "せ", "ず"}, word) {
			break
		}
		// な is also the な of ながら and of 〜な.
		rest := strings.Join(m.after[i+1:], "")
		m.negated = m.negated || word == "ず" || word == "ん" && i > 0 || word == "な" && (strings.HasPrefix(rest, "い") || strings.HasPrefix(rest, "く"))
	}
	m.negated = m.negated || hasCue("undone", strings.Join(m.after[:min(len(m.after), 2*reach)], "")) && !slices.Contains(m.after, "、")
	taken := 0
	if len(m.after) > 0 && classes[c.End] == morph.Ending {
		taken++
	}
	if taken < len(m.after) && isCue("closing", m.after[taken]) && (taken > 0 || classes[c.End-1] == morph.Verb) {
		taken++
	}
	return c.End + taken
}

// next returns the concept after a mention, if it is in the same sentence.
func (r *reader) next(i int) *graph.Concept {
	if i+1 < len(r.mentions) && r.mentions[i+1].sentence == r.mentions[i].sentence {
		return &r.concepts[i+1]
	}
	return nil
}

// particleOf passes over brackets and amounts. The later mentions must have their particles already.
func (r *reader) particleOf(i int) string {
	m, next := &r.mentions[i], r.next(i)
	// Between two foods, と only lists them.
	if after := strings.Join(m.after, ""); hasCue("together", after) && strings.HasPrefix(after, "と") ||
		after == "と" && next != nil && among("combining", next) && r.described(i+1) == none {
		return "と"
	}
	if strings.HasPrefix(strings.Join(m.after, ""), "の順") { // 小麦粉、卵、パン粉の順に衣をつける
		return "を"
	}
	if m.particle != "" || next == nil || r.concepts[i].Type == graph.Action {
		return m.particle
	}
	if next.Type == r.concepts[i].Type || next.Type == graph.Quantity || r.mentions[i+1].bracketed || m.bracketed {
		return r.mentions[i+1].particle
	}
	return ""
}

func isThing(c *graph.Concept) bool {
	return c != nil && (c.Type == graph.Food || c.Type == graph.Tool)
}

// isLight reports whether a mention is the する that makes a verb of the one before it.
func (r *reader) isLight(i int) bool { return i < len(r.mentions) && r.concepts[i].Term == "do" }
