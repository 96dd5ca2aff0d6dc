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
	p, explain, err := l.read(ctx, text)
	if explain != nil {
		return nil, explain()
	}
	return p, err
}

// Try is Read for text that may well be no sentence. It then returns nil and no
// error, which is much quicker than finding words to suggest.
func (l Language) Try(ctx context.Context, text string) (*pattern.Pattern, error) {
	p, _, err := l.read(ctx, text)
	return p, err
}

// explanation says why a sentence cannot be read.
type explanation func() *Error

func because(fault *Error) explanation { return func() *Error { return fault } }

func (l Language) read(ctx context.Context, text string) (p *pattern.Pattern, explain explanation, err error) {
	source := []rune(text)
	switch {
	case len(source) > MaxLength:
		explain = because(errorAt(source, MaxLength, len(source), "a search has at most %d characters", MaxLength))
	case isJapanese(text):
		p, explain, err = l.readJapanese(ctx, source)
	default:
		p, explain, err = l.readEnglish(ctx, source)
	}
	if p == nil {
		return nil, explain, err
	}
	if err := forbidImplied(p).Validate(); err != nil {
		return nil, because(errorAt(source, 0, len(source), "%v", err)), nil
	}
	return p, nil, nil
}

func (l Language) readEnglish(ctx context.Context, source []rune) (*pattern.Pattern, explanation, error) {
	tokens, fault := tokenize(source)
	if fault != nil {
		return nil, because(fault), nil
	}
	words := lexicon{kinds: l.taxonomy()}
	p, explain := parse(source, tokens, words)
	// Stored terms are the last resort, so that a parser's slip in one recipe
	// cannot change what a sentence of known words means.
	if p == nil && l.Store != nil {
		if err := words.learn(ctx, l.Store, tokens); err != nil {
			return nil, nil, err
		}
		p, explain = parse(source, tokens, words)
	}
	return p, explain, nil
}

// Resolve validates a pattern and returns a copy with its words in dictionary
// form, so that they match in any inflection, letter case or accenting. A word
// that nothing knows stays, and matches nothing. As in a sentence, a recipe that
// must be without an oven must not bake either.
func (l Language) Resolve(ctx context.Context, p *pattern.Pattern) (*pattern.Pattern, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	resolved := forbidImplied(new(l.resolve(*p)))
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
		if heard, _ := (Language{Kinds: l.Kinds}).Try(context.Background(), text); heard != nil && sameSearch(heard, s.compile()) {
			return text
		}
	}
	return say.where(p)
}

// classified are the concept types that a taxonomy covers.
var classified = []graph.ConceptType{graph.Action, graph.Food, graph.Tool}
