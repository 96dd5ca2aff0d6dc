// Package pattern defines the subgraphs that a search looks for, and the
// reference matcher that says what they mean.
package pattern

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Pattern is a subgraph to look for. Different nodes bind different concepts,
// and no node binds a negated one.
type Pattern struct {
	Nodes []Node `json:"nodes"`
	Links []Link `json:"links,omitempty"`
	// Without lists extensions that must not exist. Their links may name the
	// nodes of the patterns around them, and they need no nodes of their own.
	// A concept that is bound already counts against them; see [Pattern.Apart].
	Without []Pattern `json:"without,omitempty"`
}

// Apart reports whether a node of an extension must bind another concept than a
// node around it. That is so only where it can mean nothing but "another": the
// extension is linked to what is around it, and the node has no term or repeats
// one. So "things without eggs" cannot use up the egg as its thing.
func (p *Pattern) Apart(node, outer *Node) bool {
	terms := slices.Concat(node.Is, node.Exactly)
	repeats := func(term string) bool { return slices.Contains(outer.Is, term) || slices.Contains(outer.Exactly, term) }
	return (len(terms) == 0 || slices.ContainsFunc(terms, repeats)) && p.linksOut(nil)
}

// linksOut reports whether a link names a node that is neither the pattern's own nor one of some others.
func (p *Pattern) linksOut(inside []string) bool {
	for i := range p.Nodes {
		inside = append(inside, p.Nodes[i].Name)
	}
	return slices.ContainsFunc(p.Links, func(l Link) bool { return !slices.Contains(inside, l.From) || !slices.Contains(inside, l.To) }) ||
		slices.ContainsFunc(p.Without, func(extension Pattern) bool { return extension.linksOut(inside) })
}

// Node describes one concept. Every field that is set must hold.
type Node struct {
	Name string            `json:"name"`
	Type graph.ConceptType `json:"type,omitempty"`
	// Is and Exactly are alternatives: the concept is one of Is or a kind of
	// one, or its very term is one of Exactly. With both empty, any term will do.
	Is      []string `json:"is,omitempty"`
	Exactly []string `json:"exactly,omitempty"`
	// Entry asks for a food at the place where it enters the recipe; see [graph.Flow.Entries].
	Entry   bool    `json:"entry,omitempty"`
	Seconds *Bounds `json:"seconds,omitempty"`
	Celsius *Bounds `json:"celsius,omitempty"`
}

// Bounds limits an amount. Of a range, any part may lie within them.
type Bounds struct {
	AtLeast *float64 `json:"atLeast,omitempty"`
	Above   *float64 `json:"above,omitempty"`
	AtMost  *float64 `json:"atMost,omitempty"`
	Below   *float64 `json:"below,omitempty"`
}

// Link asks that one node's concept flows into another's. It never crosses an incidental arc.
type Link struct {
	From  string `json:"from"`
	To    string `json:"to"`
	Reach Reach  `json:"reach,omitempty"` // Path if empty
	// Labels, if any, are the only labels that arcs on the way may have.
	Labels []graph.ArcLabel `json:"labels,omitempty"`
}

// Reach is how far a link may stretch.
type Reach string

// The reaches.
const (
	Arc  Reach = "ARC"  // one arc
	Next Reach = "NEXT" // a path with no performed action between its ends
	Path Reach = "PATH" // any directed path
)

// Accepts reports whether the node may bind a concept; entry says whether a
// food enters the recipe there.
func (n *Node) Accepts(c *graph.Concept, entry bool) bool {
	return c.Modality != graph.Negated &&
		(n.Type == "" || n.Type == c.Type) &&
		(entry || !n.Entry) &&
		n.Seconds.Admit(c.Seconds) && n.Celsius.Admit(c.Celsius) &&
		n.acceptsTerm(c)
}

func (n *Node) acceptsTerm(c *graph.Concept) bool {
	for _, term := range n.Is {
		if c.Is(term) {
			return true
		}
	}
	for _, term := range n.Exactly {
		if c.Term == term {
			return true
		}
	}
	return len(n.Is)+len(n.Exactly) == 0
}

// Admit reports whether some part of an amount lies within the bounds. Nil
// bounds admit anything; other bounds need an amount.
func (b *Bounds) Admit(r *graph.Range) bool {
	return b == nil || r != nil &&
		(b.AtLeast == nil || r.Max >= *b.AtLeast) && (b.Above == nil || r.Max > *b.Above) &&
		(b.AtMost == nil || r.Min <= *b.AtMost) && (b.Below == nil || r.Min < *b.Below)
}
