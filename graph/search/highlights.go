package search

import (
	"iter"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
)

// Highlight is the words of a recipe that a part was found in.
type Highlight struct {
	Part       int // its index in the reading
	Field      Field
	Index      int // of the tag or line; 0 in the name
	Start, End int // in code points
}

// Field is a part of a recipe's text.
type Field string

// The fields.
const (
	InName       Field = "NAME"
	InTag        Field = "TAG"
	InIngredient Field = "INGREDIENT"
	InStep       Field = "STEP"
)

// Highlights shows why a recipe is a hit: for each part, where the name has it, and
// the first other place. A sentence of flow has none, as its match has the concepts.
func (e Engine) Highlights(r *Reading, recipe *graph.Recipe) (highlights []Highlight) {
	name := keyword.Phrases(keyword.Words(recipe.Name), e.taxonomy())
	for i, part := range r.Parts {
		if part.Kind == Flow || part.Kind == Without {
			continue
		}
		for _, p := range append([]keyword.Phrase{part.phrase}, part.ors...) {
			found := e.inName(p, name)
			if highlight, ok := elsewhere(part, p, recipe); ok && (len(found) == 0 || part.Kind == Food) {
				found = append(found, highlight)
			}
			for _, highlight := range found {
				highlight.Part = i
				highlights = append(highlights, highlight)
			}
		}
	}
	return highlights
}

func (e Engine) inName(p keyword.Phrase, name []keyword.Phrase) (highlights []Highlight) {
	var words []keyword.Word
	for _, n := range name {
		if n.Denied {
			continue
		}
		if p.Role == keyword.Entry && n.Type == p.Type && (n.Name == p.Name || slices.Contains(e.taxonomy().Kinds(n.Type, n.Name), p.Name)) {
			return []Highlight{{Field: InName, Start: n.Start, End: n.End}}
		}
		words = append(words, n.Words...)
	}
	if start, end, ok := find(p, words); ok {
		highlights = append(highlights, Highlight{Field: InName, Start: start, End: end})
	}
	return highlights
}

// find returns where some words have those of a phrase.
func find(p keyword.Phrase, words []keyword.Word) (start, end int, ok bool) {
	for at, w := range words {
		if keyword.IsJapanese(w.Text) {
			stem, wanted := w.Stem(), keyword.Stem(p.Text())
			if before, _, found := strings.Cut(stem, wanted); found {
				start = min(w.Start+len([]rune(before)), w.End)
				return start, min(start+len([]rune(wanted)), w.End), true
			}
		} else if run := words[at:min(at+len(p.Words), len(words))]; slices.EqualFunc(run, p.Words, func(a, b keyword.Word) bool { return a.Stem() == b.Stem() }) {
			return w.Start, run[len(run)-1].End, true
		}
	}
	return 0, 0, false
}

func elsewhere(part Part, p keyword.Phrase, recipe *graph.Recipe) (Highlight, bool) {
	if part.Kind == Food || part.Kind == Tool || part.Kind == Action {
		at := inGraph(p, recipe)
		if at < 0 {
			return Highlight{}, false
		}
		span := recipe.Graph.Concepts[at].Span
		return Highlight{Field: Field(span.Part), Index: span.Index, Start: span.Start, End: span.End}, true
	}
	lines := map[Field][]string{InTag: recipe.Tags}
	if part.Kind == Word {
		lines[InStep] = recipe.Steps
		for _, in := range recipe.Ingredients {
			lines[InIngredient] = append(lines[InIngredient], in.Text)
		}
	}
	for _, field := range []Field{InTag, InIngredient, InStep} {
		for i, line := range lines[field] {
			words := keyword.Words(line)
			// The tag "Peanut Free" is no proof of peanuts.
			if start, end, ok := find(p, words); ok && (field != InTag || words[len(words)-1].Text != "free") {
				return Highlight{Field: field, Index: i, Start: start, End: end}, true
			}
		}
	}
	return Highlight{}, false
}

// Concepts yields the term of each food, tool or action that the text names outside
// its flow, with the index of a concept of a recipe that is it.
func (r *Reading) Concepts(recipe *graph.Recipe) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for _, part := range r.Parts {
			for _, p := range append([]keyword.Phrase{part.phrase}, part.ors...) {
				if part.Kind != Food && part.Kind != Tool && part.Kind != Action {
					break
				}
				if at := inGraph(p, recipe); at >= 0 && !yield(p.Name, at) {
					return
				}
			}
		}
	}
}

// inGraph returns a concept's index, or -1. It prefers a listed food to one in a step, and the very term to a kind of it.
func inGraph(p keyword.Phrase, recipe *graph.Recipe) int {
	at, best := -1, 0
	for i := range recipe.Graph.Concepts {
		c := &recipe.Graph.Concepts[i]
		isUse := slices.ContainsFunc(usesOfTools(), func(u use) bool {
			return p.Type == graph.Tool && p.Name == u.tool && c.Type == graph.Action && c.Is(u.action) ||
				p.Type == graph.Action && p.Name == u.action && u.isItsOnlyUse && c.Type == graph.Tool && c.Is(u.tool)
		})
		if c.Modality == graph.Negated || !isUse && (c.Type != p.Type || !c.Is(p.Name)) {
			continue
		}
		worth := 1
		if c.Span.Part == graph.PartIngredient {
			worth += 2
		}
		if strings.Contains(c.Term, p.Name) {
			worth++
		}
		if worth > best {
			at, best = i, worth
		}
	}
	return at
}
