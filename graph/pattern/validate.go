package pattern

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Limits on a pattern, counted through all of its extensions. Matching takes
// time exponential in the number of nodes at worst.
const (
	MaxNodes      = 16
	MaxLinks      = 48
	MaxExtensions = 24
	MaxNesting    = 3  // levels of Without
	MaxTerms      = 64 // on one node
)

// ErrInvalid is wrapped by every error that [Pattern.Validate] returns.
var ErrInvalid = errors.New("invalid pattern")

// Validate checks that the pattern is within the limits, that no node takes
// the name of another in its scope, and that every link joins two of them.
func (p *Pattern) Validate() error {
	if len(p.Nodes) == 0 {
		return fmt.Errorf("%w: it has no nodes", ErrInvalid)
	}
	if err := new(tally).check(p, map[string]bool{}, 0); err != nil {
		return fmt.Errorf("%w: %w", ErrInvalid, err)
	}
	return nil
}

type tally struct{ nodes, links, extensions int }

func (t *tally) check(p *Pattern, outer map[string]bool, depth int) error {
	t.nodes += len(p.Nodes)
	t.links += len(p.Links)
	t.extensions += len(p.Without)
	switch {
	case t.nodes > MaxNodes:
		return fmt.Errorf("it has more than %d nodes", MaxNodes)
	case t.links > MaxLinks:
		return fmt.Errorf("it has more than %d links", MaxLinks)
	case t.extensions > MaxExtensions:
		return fmt.Errorf("it has more than %d patterns under without", MaxExtensions)
	case depth > MaxNesting:
		return fmt.Errorf("without is nested more than %d deep", MaxNesting)
	case len(p.Nodes)+len(p.Links)+len(p.Without) == 0:
		return errors.New("a pattern under without has neither nodes nor links")
	}
	scope := maps.Clone(outer)
	for i := range p.Nodes {
		node := &p.Nodes[i]
		if scope[node.Name] {
			return fmt.Errorf("two nodes are named %q", node.Name)
		}
		if err := node.check(); err != nil {
			return fmt.Errorf("node %q %w", node.Name, err)
		}
		scope[node.Name] = true
	}
	for _, link := range p.Links {
		if err := link.check(scope); err != nil {
			return fmt.Errorf("the link from %q to %q %w", link.From, link.To, err)
		}
	}
	for i := range p.Without {
		if err := t.check(&p.Without[i], scope, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (n *Node) check() error {
	switch {
	case n.Name == "":
		return errors.New("has no name")
	case n.Type != "" && !slices.Contains(graph.ConceptTypes(), n.Type):
		return fmt.Errorf("has the unknown type %q", n.Type)
	case len(n.Is)+len(n.Exactly) > MaxTerms:
		return fmt.Errorf("has more than %d terms", MaxTerms)
	case !n.Seconds.possible() || !n.Celsius.possible():
		return errors.New("has bounds that no amount lies within")
	}
	return nil
}

func (b *Bounds) possible() bool {
	if b == nil {
		return true
	}
	for _, bound := range []*float64{b.AtLeast, b.Above, b.AtMost, b.Below} {
		if bound != nil && (math.IsNaN(*bound) || math.IsInf(*bound, 0)) {
			return false
		}
	}
	rising := func(low, high *float64) bool { return low == nil || high == nil || *low < *high }
	return rising(b.Above, b.Below) && rising(b.Above, b.AtMost) && rising(b.AtLeast, b.Below) &&
		(rising(b.AtLeast, b.AtMost) || *b.AtLeast == *b.AtMost)
}

func (l Link) check(scope map[string]bool) error {
	for _, name := range []string{l.From, l.To} {
		if !scope[name] {
			return fmt.Errorf("names %q, which is not a node", name)
		}
	}
	if l.From == l.To {
		return errors.New("joins a node to itself")
	}
	if !slices.Contains([]Reach{"", Arc, Next, Path}, l.Reach) {
		return fmt.Errorf("has the unknown reach %q", l.Reach)
	}
	for _, label := range l.Labels {
		if !slices.Contains(graph.ArcLabels(), label) {
			return fmt.Errorf("has the unknown label %q", label)
		}
	}
	return nil
}
