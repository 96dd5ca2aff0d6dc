// Package pattern defines the subgraphs that a search looks for, and the
// reference matcher that says what they mean.
package pattern

import "github.com/recipeflow/recipeflow/graph"

// Pattern is a subgraph to look for. Different nodes bind different concepts,
// and no node binds a negated one.
type Pattern struct {
	Nodes []Node `json:"nodes"`
	Links []Link `json:"links,omitempty"`
	// Without lists extensions that must not exist. Their links may name the
	// nodes of the patterns around them, and they need no nodes of their own.
	Without []Pattern `json:"without,omitempty"`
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
