package kinds

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// build makes a taxonomy in passes, so that the order of the lines is free.
func build(statements []statement) (*Taxonomy, error) {
	t := &Taxonomy{
		foods: newSpace(graph.Food), tools: newSpace(graph.Tool), actions: newSpace(graph.Action),
		statements: statements, fingerprint: fingerprint(statements),
	}
	t.actions.stems = map[string][]stem{}
	for _, pass := range []func(*space, *statement) error{(*space).declare, (*space).link} {
		for i := range statements {
			if err := pass(t.space(statements[i].typ), &statements[i]); err != nil {
				return nil, statements[i].errorf("%w", err)
			}
		}
	}
	for _, s := range t.spaces() {
		slices.SortFunc(s.nodes, func(a, b *node) int { return strings.Compare(a.name, b.name) })
	}
	return t, nil
}

func newSpace(typ graph.ConceptType) *space {
	return &space{typ: typ, byName: map[string]*node{}, byKey: map[string]*node{}, frames: map[string][]frame{}, words: wordSet{}}
}

// declare makes the entries and aliases of a line.
func (s *space) declare(st *statement) error {
	for _, it := range st.items {
		if strings.Contains(it.name, gap) {
			return fmt.Errorf("%q has a gap, which only an action's alias may have", it.name)
		}
		words := split(it.name)
		if len(words) == 0 {
			return fmt.Errorf("%q has no words", it.name)
		}
		n := s.declared(words, st.builtin)
		if n == nil {
			n = &node{name: phrase(words)}
			s.nodes, s.byName[n.name] = append(s.nodes, n), n
			s.register(words, n, st.builtin)
		}
		n.technical = n.technical || it.technical
		for _, alias := range it.aliases {
			if err := s.addAlias(n, alias, st.builtin); err != nil {
				return err
			}
		}
	}
	return nil
}

// declared returns the entry that a name in a file stands for. Users may
// inflect it. The built-in files may not, so that "peppers" differs from "pepper".
func (s *space) declared(words []string, literal bool) *node {
	if n := s.find(words); n != nil || literal {
		return n
	}
	return s.find(s.uninflected(words))
}

func (s *space) uninflected(words []string) []string {
	if s.typ == graph.Action || len(words) == 0 {
		return s.infinitives(words)
	}
	return s.withSingular(words, len(words)-1)
}

func (s *space) register(words []string, n *node, literal bool) {
	forms := [][]string{words}
	if !literal {
		forms = append(forms, s.uninflected(words))
	}
	switch k := key(words); {
	case isJapanese(k) && s.stems != nil:
		s.addStem(k, n)
	case isJapanese(k):
	case s.typ == graph.Action:
		s.words[words[0]] = true
		forms = append(forms, s.infinitives(words))
	default:
		s.words[words[len(words)-1]] = true
	}
	for _, form := range forms {
		if k := key(form); s.byKey[k] == nil {
			s.byKey[k], s.longest = n, max(s.longest, len(k))
		}
	}
}

func (s *space) addAlias(n *node, alias string, literal bool) error {
	if strings.Contains(alias, gap) {
		return s.addFrame(n, alias)
	}
	words := split(alias)
	switch other := s.declared(words, literal); {
	case len(words) == 0:
		return fmt.Errorf("%q has no words", alias)
	case other == nil:
		n.aliases = append(n.aliases, phrase(words))
		s.register(words, n, literal)
	case other != n:
		return fmt.Errorf("%q already means %q, so it cannot be an alias of %q; to add a name, write the known one first",
			alias, other.name, n.name)
	}
	return nil
}

func (s *space) addFrame(n *node, alias string) error {
	var words []string
	for part := range strings.SplitSeq(alias, gap) {
		words = append(append(words, s.infinitives(split(part))...), gap)
	}
	if s.typ != graph.Action || words[0] == gap {
		return fmt.Errorf("%q has a gap, which only an action's alias may have, after its verb", alias)
	}
	s.words[words[0]] = true
	s.frames[words[0]] = append(s.frames[words[0]], frame{words[:len(words)-1], n})
	return nil
}

// link joins the entries of a line to their parents and peers.
func (s *space) link(st *statement) error {
	parents, err := s.existing(st.parents, "parent")
	if err != nil {
		return err
	}
	for _, it := range st.items {
		n := s.declared(split(it.name), st.builtin)
		for _, parent := range parents {
			if loop := pathUp(parent, n, map[*node]bool{}); loop != nil {
				return fmt.Errorf("%q cannot be a kind of %q: that makes the cycle %s: %s",
					n.name, parent.name, n.name, strings.Join(names(append(loop[1:], n)), ": "))
			}
			if !slices.Contains(n.parents, parent) {
				n.parents, parent.children = append(n.parents, parent), append(parent.children, n)
			}
		}
		peers, err := s.existing(it.peers, "peer")
		if err != nil {
			return err
		}
		for _, peer := range peers {
			if peer != n && !slices.Contains(n.peers, peer) {
				n.peers, peer.peers = append(n.peers, peer), append(peer.peers, n)
			}
		}
	}
	return nil
}

func (s *space) existing(list []string, role string) ([]*node, error) {
	nodes := make([]*node, len(list))
	for i, name := range list {
		if nodes[i] = s.declared(split(name), false); nodes[i] != nil {
			continue
		}
		advice := "declare it on a line of its own"
		if near := suggest([]*space{s}, name, 1); len(near) > 0 {
			advice = fmt.Sprintf("did you mean %q? If not, %s", near[0], advice)
		}
		return nil, fmt.Errorf("unknown %s %q among the %ss; %s", role, name, strings.ToLower(string(s.typ)), advice)
	}
	return nodes, nil
}

// pathUp returns the entries from top down to n, or nil if top is not n or above it.
func pathUp(n, top *node, seen map[*node]bool) []*node {
	if n == top {
		return []*node{n}
	}
	seen[n] = true
	for _, parent := range n.parents {
		if !seen[parent] {
			if path := pathUp(parent, top, seen); path != nil {
				return append(path, n)
			}
		}
	}
	return nil
}
