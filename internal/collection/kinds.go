package collection

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Kind returns the kind with a name, or nil if neither the taxonomy nor any recipe has it.
func (c *Collection) Kind(ctx context.Context, typ graph.ConceptType, name string) (*Kind, error) {
	terms := []Term{{Type: typ, Name: c.kinds.Term(typ, name)}}
	kind := newLevel(terms, c.kinds, c.store).Kinds(terms)[0]
	if !kind.InTaxonomy() {
		if count, err := kind.RecipeCount(ctx); err != nil || count == 0 {
			return nil, err
		}
	}
	return &kind, nil
}

// Kinds returns the widest kinds of a type, or of all if it is empty.
func (c *Collection) Kinds(only graph.ConceptType) []Kind {
	var widest []Term
	for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		if only != "" && typ != only {
			continue
		}
		for _, entry := range c.kinds.Entries(typ) {
			if len(entry.Parents) == 0 {
				widest = append(widest, Term{Type: typ, Name: entry.Name})
			}
		}
	}
	return newLevel(widest, c.kinds, c.store).Kinds(widest)
}

// Complete returns the kinds that begin with a prefix, the most used first.
func (c *Collection) Complete(ctx context.Context, prefix string, only graph.ConceptType, first int) ([]Kind, error) {
	if err := checkPageSize(first); err != nil || first == 0 {
		return nil, err
	}
	prefix = kinds.Fold(prefix)
	stored, err := c.store.Terms(ctx, store.TermQuery{Type: only, Prefix: prefix, First: 2 * first})
	if err != nil {
		return nil, err
	}
	var terms []Term
	for _, entry := range c.kinds.Complete(prefix) {
		if only == "" || entry.Type == only {
			terms = append(terms, Term{Type: entry.Type, Name: entry.Name})
		}
	}
	for _, count := range stored {
		if term := (Term{Type: count.Type, Name: count.Name}); !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	counts, err := newLevel(terms, c.kinds, c.store).Counts(ctx)
	if err != nil {
		return nil, err
	}
	// Names come before aliases, or "ch" would offer trim, for "chop off".
	byAlias := func(term Term) int {
		if strings.HasPrefix(term.Name, prefix) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(terms, func(a, b Term) int {
		return cmp.Or(cmp.Compare(byAlias(a), byAlias(b)), cmp.Compare(counts[b], counts[a]))
	})
	var offered []Term
	for i := 0; i < len(terms) && len(offered) < first; i++ {
		if isPlain, err := c.isPlain(ctx, terms[i]); err != nil {
			return nil, err
		} else if isPlain {
			offered = append(offered, terms[i])
		}
	}
	return newLevel(offered, c.kinds, c.store).WithCounts(counts).Kinds(offered), nil
}

// isPlain reports whether a term's name, typed as a sentence, can find that term. That
// leaves out the parser's slips, such as a tool called "simmer", and "baked potato", which asks for baking.
func (c *Collection) isPlain(ctx context.Context, term Term) (bool, error) {
	frames := []string{""}
	// A word that is two things, as butter is, needs more words to tell which.
	if _, known := c.kinds.Lookup(term.Type, term.Name); known && !strings.Contains(term.Name, " ") {
		frames = append(frames, "a ", "things ")
	}
	for _, frame := range frames {
		p, err := c.language().Try(ctx, frame+term.Name)
		if err != nil || p != nil && len(p.Nodes) == 1 && len(p.Without) == 0 && p.Nodes[0].Type == term.Type && slices.Equal(p.Nodes[0].Is, []string{term.Name}) {
			return err == nil, err
		}
	}
	return false, nil
}
