// Package sentence reads searches such as "things cut then simmered" as
// patterns, and says patterns as sentences.
package sentence

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// MaxLength is the most code points that a sentence may have.
const MaxLength = 2000

// Language is the sentence language over a vocabulary.
type Language struct {
	// Kinds supplies the words; if nil, the built-in taxonomy does.
	Kinds *kinds.Taxonomy
	// Store, if set, supplies the words that the taxonomy lacks.
	Store Vocabulary
}

// Vocabulary is the part of a [store.Store] that knows its terms. It will gain no method.
type Vocabulary interface {
	Terms(ctx context.Context, query store.TermQuery) ([]store.TermCount, error)
}

func (l Language) taxonomy() *kinds.Taxonomy {
	if l.Kinds == nil {
		return kinds.Builtin()
	}
	return l.Kinds
}

// Read compiles a sentence to a valid pattern. If the fault is in the
// sentence, the error is an [*Error].
func (l Language) Read(ctx context.Context, text string) (*pattern.Pattern, error) {
	source := []rune(text)
	if len(source) > MaxLength {
		return nil, errorAt(source, MaxLength, len(source), "a search has at most %d characters", MaxLength)
	}
	if isJapanese(text) {
		return l.readJapanese(ctx, source)
	}
	tokens, fault := tokenize(source)
	if fault != nil {
		return nil, fault
	}
	words := lexicon{kinds: l.taxonomy()}
	p, fault := parse(source, tokens, words)
	// Stored terms are the last resort, so that a parser's slip in one recipe
	// cannot change what a sentence of known words means.
	if fault != nil && l.Store != nil {
		if err := words.learn(ctx, l.Store, tokens); err != nil {
			return nil, err
		}
		p, fault = parse(source, tokens, words)
	}
	if fault != nil {
		return nil, fault
	}
	if err := p.Validate(); err != nil {
		return nil, errorAt(source, 0, len(source), "%v", err)
	}
	return p, nil
}

// Resolve validates a pattern and returns a copy with its words in dictionary
// form, so that they match in any inflection, letter case or accenting. A word
// that nothing knows stays, and matches nothing. As in a sentence, a recipe that
// must be without an oven must not bake either.
func (l Language) Resolve(ctx context.Context, p *pattern.Pattern) (*pattern.Pattern, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	resolved := forbidUses(new(l.resolve(*p)))
	if err := resolved.Validate(); err != nil {
		return nil, err
	}
	return resolved, ctx.Err()
}

func (l Language) resolve(p pattern.Pattern) pattern.Pattern {
	words := lexicon{kinds: l.taxonomy()}
	p.Nodes, p.Without = slices.Clone(p.Nodes), slices.Clone(p.Without)
	for i := range p.Nodes {
		node := &p.Nodes[i]
		node.Is, node.Exactly = words.terms(node.Type, node.Is), words.terms(node.Type, node.Exactly)
	}
	for i := range p.Without {
		p.Without[i] = l.resolve(p.Without[i])
	}
	return p
}

// Describe says a resolved pattern as a sentence that reads back as the same
// search. What plain words cannot say, it says in the "where" form.
func (l Language) Describe(p *pattern.Pattern) string {
	say := speaker{kinds: l.taxonomy()}
	if s := decompile(p); samePattern(s.compile(), p) {
		text := say.sentence(s)
		// A word that is both a food and an action could be heard as the other.
		if heard, err := (Language{Kinds: l.Kinds}).Read(context.Background(), text); err == nil && sameSearch(heard, s.compile()) {
			return text
		}
	}
	return say.where(p)
}

// classified are the concept types that a taxonomy covers.
var classified = []graph.ConceptType{graph.Action, graph.Food, graph.Tool}
