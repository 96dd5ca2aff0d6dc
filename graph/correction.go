package graph

import "slices"

// Correction records that a person settled a part of a graph. The graph holds
// what they said; this tells it from the parser's estimates around it.
type Correction struct {
	Span Span `json:"span"`
	// Arcs is set if they settled the arcs that leave the concept at Span.
	// Otherwise they settled which concept, if any, those words are.
	Arcs bool `json:"arcs,omitempty"`
}

// Settled reports whether the graph was labelled or corrected. Such a graph is
// truth like the text, and parsing again leaves it alone.
func (r *Recipe) Settled() bool { return r.ParsedBy == Labelled || len(r.Corrections) > 0 }

// SameText reports whether the parser would be given the same for r as it was
// for a parsed recipe. An r without a language has that of the other.
func (r *Recipe) SameText(parsed *Recipe) bool {
	return slices.Equal(r.Steps, parsed.Steps) && slices.Equal(r.Marks, parsed.Marks) &&
		(r.Language == "" || r.Language == parsed.Language) &&
		slices.EqualFunc(r.Ingredients, parsed.Ingredients, func(a, b Ingredient) bool { return a.Text == b.Text })
}
