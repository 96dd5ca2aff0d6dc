package tag

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Lexicon is what a taxonomy says of phrases, by the stems of their words. A
// model keeps its own copy, so that its weights stay true when the taxonomy changes.
type Lexicon map[learn.Atom]meaning

type meaning struct {
	Types learn.Atom   // a bit each for food, tool and action
	Kinds []learn.Atom `json:",omitempty"` // of single words only
}

// NewLexicon copies the names and aliases of a taxonomy.
func NewLexicon(taxonomy *kinds.Taxonomy) Lexicon {
	lexicon := Lexicon{}
	for bit, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		for _, entry := range taxonomy.Entries(typ) {
			var lineage []learn.Atom
			for _, kind := range append([]string{entry.Name}, taxonomy.Kinds(typ, entry.Name)...) {
				lineage = append(lineage, learn.Text(kind).And(learn.Atom(bit))>>32)
			}
			for _, name := range append(entry.Aliases, entry.Name) {
				if morph.IsJapanese(name) {
					lexicon.addJapanese(name, typ == graph.Action, 1<<bit, lineage)
				} else {
					lexicon.add(strings.Fields(name), 1<<bit, lineage)
				}
			}
		}
	}
	return lexicon
}

func (l Lexicon) add(words []string, typ learn.Atom, lineage []learn.Atom) {
	var key learn.Atom
	for _, word := range words {
		stem, _ := form.Stem(word)
		key = key.And(learn.Text(stem))
	}
	m := l[key]
	if len(words) == 1 && m.Types&typ == 0 {
		m.Kinds = append(m.Kinds, lineage...)
	}
	m.Types |= typ
	l[key] = m
}

func (l Lexicon) find(words ...*form.Word) meaning {
	var key learn.Atom
	for _, w := range words {
		key = key.And(w.Stem)
	}
	return l[key]
}

func (l Lexicon) features(f *learn.Features, p2, p1, w, n1, n2 *form.Word) {
	own, before, after := l.find(w), l.find(p1).Types, l.find(n1).Types
	f.Add(own.Types, outline(w))
	f.Add(before, own.Types, outline(w))
	f.Add(own.Types, after, outline(w))
	f.Add(before, own.Types, after)
	f.Add(p1.Lower, own.Types)
	f.Add(own.Types, n1.Lower)
	f.Add(l.find(p1, w).Types)
	f.Add(l.find(w, n1).Types)
	f.Add(l.find(p2, p1, w).Types)
	f.Add(l.find(p1, w, n1).Types)
	f.Add(l.find(w, n1, n2).Types)
	f.AddEach(0, own.Kinds)
}
