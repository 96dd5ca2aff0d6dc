package collection

import (
	"context"
	"slices"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Term names a food, tool or action.
type Term struct {
	Type graph.ConceptType
	Name string
}

// Kind is a term with its place in the taxonomy.
type Kind struct {
	Term
	level *level
}

// level is the kinds that lie at one depth of an answer. They are counted
// together, so a tree of kinds costs one store query a level, not one a kind.
type level struct {
	taxonomy          *kinds.Taxonomy
	terms             []Term
	parents, children func() *level

	store   store.Store
	counted sync.Once
	counts  map[Term]int
	err     error
}

// newLevel returns the level of some terms.
func newLevel(terms []Term, taxonomy *kinds.Taxonomy, recipes store.Store) *level {
	l := &level{taxonomy: taxonomy, terms: terms, store: recipes}
	l.parents = sync.OnceValue(func() *level { return l.next(l.parentsOf) })
	l.children = sync.OnceValue(func() *level { return l.next(l.childrenOf) })
	return l
}

// WithCounts spares the level its query, where the counts are known.
func (l *level) WithCounts(counts map[Term]int) *level {
	l.counted.Do(func() { l.counts = counts })
	return l
}

// Kinds returns views of some of the level's terms.
func (l *level) Kinds(terms []Term) []Kind {
	return each(len(terms), func(i int) Kind { return Kind{terms[i], l} })
}

// Counts returns how many recipes have each of the level's terms. Only the first call asks the store.
func (l *level) Counts(ctx context.Context) (map[Term]int, error) {
	l.counted.Do(func() {
		if len(l.terms) == 0 {
			return
		}
		names := each(len(l.terms), func(i int) string { return l.terms[i].Name })
		slices.Sort(names)
		var counts []store.TermCount
		counts, l.err = l.store.Terms(ctx, store.TermQuery{Names: slices.Compact(names)})
		l.counts = make(map[Term]int, len(counts))
		for _, count := range counts {
			l.counts[Term{count.Type, count.Name}] = count.Recipes
		}
	})
	return l.counts, l.err
}

func (l *level) next(relatives func(Term) []Term) *level {
	var terms []Term
	seen := map[Term]bool{}
	for _, term := range l.terms {
		for _, relative := range relatives(term) {
			if !seen[relative] {
				seen[relative], terms = true, append(terms, relative)
			}
		}
	}
	return newLevel(terms, l.taxonomy, l.store)
}

func (l *level) entry(term Term) (kinds.Entry, bool) {
	if entry, ok := l.taxonomy.Lookup(term.Type, term.Name); ok && entry.Name == term.Name {
		return entry, true
	}
	return kinds.Entry{}, false
}

func (l *level) parentsOf(term Term) []Term {
	if entry, ok := l.entry(term); ok {
		return termsOf(term.Type, entry.Parents)
	}
	// A term that is no entry may still have a known head: baby red onion.
	wider := l.taxonomy.Kinds(term.Type, term.Name)
	return termsOf(term.Type, wider[:min(1, len(wider))])
}

func (l *level) childrenOf(term Term) []Term {
	entry, _ := l.entry(term)
	return termsOf(term.Type, entry.Children)
}

func termsOf(typ graph.ConceptType, names []string) []Term {
	return each(len(names), func(i int) Term { return Term{typ, names[i]} })
}

// Aliases returns the kind's other names.
func (k Kind) Aliases() []string {
	entry, _ := k.level.entry(k.Term)
	return entry.Aliases
}

// InTaxonomy is false for a term that only stored recipes have.
func (k Kind) InTaxonomy() bool {
	_, ok := k.level.entry(k.Term)
	return ok
}

// Parents returns what it is directly a kind of.
func (k Kind) Parents() []Kind { return k.level.parents().Kinds(k.level.parentsOf(k.Term)) }

// Children returns its direct kinds.
func (k Kind) Children() []Kind { return k.level.children().Kinds(k.level.childrenOf(k.Term)) }

// RecipeCount returns how many recipes have it or a kind of it.
func (k Kind) RecipeCount(ctx context.Context) (int, error) {
	counts, err := k.level.Counts(ctx)
	return counts[k.Term], err
}

// Query returns a sentence that finds just the recipes that RecipeCount counts.
func (k Kind) Query() string {
	p := pattern.Pattern{Nodes: []pattern.Node{{Name: k.Name, Type: k.Type, Is: []string{k.Name}}}}
	return sentence.Language{Kinds: k.level.taxonomy}.Describe(&p)
}
