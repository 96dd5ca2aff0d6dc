package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Offer is another search, which finds something.
type Offer struct {
	Text         string
	UnderstoodAs string
	Recipes      int
}

// Blame names a cause of finding nothing.
type Blame struct {
	Part   int // its index, or -1 for the filter or for no part by itself
	Reason string
}

// Counter returns how many recipes a query finds among those that the caller is looking in.
type Counter func(context.Context, store.Query) (int, error)

const (
	mostOffers = 5
	atOnce     = 4 // searches for one answer
)

// Without returns the text without one of its parts. All that the others deny stays denied.
func (r *Reading) Without(part int) string {
	return r.keeping(func(i int) bool { return i != part })
}

// piece is a part or an omission, as it is written again.
type piece struct {
	start, end   int
	again, alone string
	isKept       bool
}

// keeping writes the text again with only some of its parts. The denials come
// last, as what followed one could be taken for more of its list.
func (r *Reading) keeping(keep func(part int) bool) string {
	source := []rune(r.Text)
	words := func(p piece) string { return cmp.Or(p.alone, string(source[p.start:p.end])) }
	var pieces []piece
	var runs, denials []string
	for i, p := range r.Parts {
		pieces = append(pieces, piece{p.Start, p.End, p.again, p.alone, keep(i) && p.Kind != Without})
		if keep(i) && p.Kind == Without {
			denials = append(denials, words(pieces[i]))
		}
	}
	for _, o := range r.LeftOut {
		pieces = append(pieces, piece{start: o.Start, end: o.End, isKept: true})
	}
	slices.SortStableFunc(pieces, func(a, b piece) int { return a.start - b.start })
	var last piece
	for i, p := range pieces {
		switch {
		case !p.isKept:
			continue
		case len(runs) == 0 || p.again != last.again:
			runs = append(runs, p.again+words(p))
		case pieces[i-1].isKept && last.end <= p.start:
			runs[len(runs)-1] += string(source[last.end:p.start]) + words(p)
		default:
			runs[len(runs)-1] += " " + words(p)
		}
		last = p
	}
	return strings.Join(append(runs, denials...), ", ")
}

// Alternatives returns other readings of the same words that find something.
func (e Engine) Alternatives(ctx context.Context, r *Reading, count Counter) ([]Offer, error) {
	offers, err := e.offer(ctx, r.others, count, func(other *Reading) bool { return other.String() != r.String() && keepsDenials(r, other) })
	if err != nil || len(offers) == 0 || len(r.Corrections) > 0 {
		return offers, err
	}
	// One that finds about as many is the same search to a visitor.
	own, err := count(ctx, r.Query)
	return slices.DeleteFunc(offers, func(o Offer) bool { return 10*max(o.Recipes-own, own-o.Recipes) <= own }), err
}

// offer returns those of some texts that can be read, suit, and find something; each reading once.
func (e Engine) offer(ctx context.Context, texts []string, count Counter, suits func(*Reading) bool) ([]Offer, error) {
	offers := make([]Offer, len(texts))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(atOnce)
	for i, text := range texts {
		group.Go(func() error {
			reading, err := e.Read(ctx, text)
			if _, unread := errors.AsType[*sentence.Error](err); unread || err == nil && !suits(reading) {
				return nil
			} else if err != nil {
				return err
			}
			offers[i] = Offer{Text: text, UnderstoodAs: reading.String()}
			offers[i].Recipes, err = count(ctx, reading.Query)
			return err
		})
	}
	err, seen := group.Wait(), map[string]bool{}
	return slices.DeleteFunc(offers, func(o Offer) bool {
		defer func() { seen[o.UnderstoodAs] = true }()
		return o.Recipes == 0 || seen[o.UnderstoodAs]
	}), err
}

// keepsDenials reports whether another reading leaves out all that one does.
func keepsDenials(r, other *Reading) bool {
	extensions := func(r *Reading) int {
		if r.Query.Pattern == nil {
			return 0
		}
		return len(r.Query.Pattern.Without)
	}
	return extensions(other) >= extensions(r) && !slices.ContainsFunc(r.Parts, func(p Part) bool {
		return p.Kind == Without && !slices.ContainsFunc(other.Parts, func(o Part) bool { return o.Kind == Without && o.Label == p.Label })
	})
}

// Advise says why a reading finds nothing, and offers searches that ask for less. None of them drops a "without".
func (e Engine) Advise(ctx context.Context, r *Reading, count Counter) (blames []Blame, offers []Offer, err error) {
	if unfiltered, err := e.count(ctx, r.Query, store.Filter{}); err != nil {
		return nil, nil, err
	} else if unfiltered > 0 {
		blames = append(blames, Blame{-1, fmt.Sprintf("the search finds %s, which the filters leave out", recipes(unfiltered))})
	}
	var lesser, alone []string
	for i, part := range r.Parts {
		if part.Kind == Preferred {
			continue
		}
		reason, err := e.blame(ctx, r, i, count)
		if err != nil {
			return nil, nil, err
		}
		reasons := []string{reason}
		if part.Kind == Flow {
			source := []rune(r.Text)
			for _, loose := range e.loosenings(part.flow) {
				lesser = append(lesser, string(source[:part.Start])+loose.sentence+string(source[part.End:]))
				found, err := count(ctx, store.Query{Pattern: loose.pattern, Filter: r.Query.Filter})
				if err != nil {
					return nil, nil, err
				}
				reasons = append(reasons, rulesOut(loose.dropped, found))
			}
		}
		// Where a step of a sentence is to blame, that says more than that the sentence is.
		if reasons = slices.DeleteFunc(reasons, func(reason string) bool { return reason == "" }); len(reasons) > 1 && reasons[0] == reason {
			reasons = reasons[1:]
		}
		for _, reason := range reasons {
			blames = append(blames, Blame{i, reason})
		}
		if part.Kind != Without {
			lesser = append(lesser, r.Without(i))
			alone = append(alone, r.keeping(func(k int) bool { return k == i || r.Parts[k].Kind == Without }))
		}
	}
	if len(blames) == 0 {
		blames = []Blame{{-1, "each part finds recipes, but leaving out just one would not be enough"}}
	}
	suits := func(other *Reading) bool { return keepsDenials(r, other) }
	if offers, err = e.offer(ctx, lesser, count, suits); err == nil && len(offers) == 0 {
		offers, err = e.offer(ctx, alone, count, suits)
	}
	// The fewer it finds, the less it has given up.
	slices.SortStableFunc(offers, func(a, b Offer) int { return cmp.Compare(a.Recipes, b.Recipes) })
	return blames, offers[:min(len(offers), mostOffers)], err
}

// blame says how a part is at fault, if it is.
func (e Engine) blame(ctx context.Context, r *Reading, part int, count Counter) (string, error) {
	own, err := e.count(ctx, newReading("", r.Parts[part:part+1]).Query, store.Filter{})
	if err != nil || own == 0 {
		return fmt.Sprintf("no recipe matches %q", r.Parts[part].Label), err
	}
	rest := newReading("", slices.Delete(slices.Clone(r.Parts), part, part+1))
	if rest.Query.Pattern == nil && len(rest.Query.Filter.Keywords) == 0 {
		return "", nil
	}
	others, err := count(ctx, rest.Query)
	if err != nil || others == 0 {
		return "", err
	}
	// By itself the rest may be read as a dish, and the count must be that of the search that is offered.
	alone, err := e.Read(ctx, r.Without(part))
	if _, unread := errors.AsType[*sentence.Error](err); unread {
		err = nil
	} else if err == nil {
		others, err = count(ctx, alone.Query)
	}
	return rulesOut(strconv.Quote(r.Parts[part].Label), others), err
}

func rulesOut(what string, found int) string {
	if found == 0 {
		return ""
	}
	return fmt.Sprintf("%s rules out the %s that the rest finds", what, recipes(found))
}

func recipes(n int) string {
	if n == 1 {
		return "1 recipe"
	}
	return fmt.Sprintf("%d recipes", n)
}

// loosening is a sentence with one thing less.
type loosening struct {
	pattern           *pattern.Pattern
	sentence, dropped string
}

// loosenings returns the plain sentences that lack a limit or a node of a pattern, and keep all its extensions.
func (e Engine) loosenings(p *pattern.Pattern) (looser []loosening) {
	add := func(q *pattern.Pattern, dropped string) {
		if q.Validate() != nil {
			return
		}
		if said := e.language().Describe(q); !isWhereForm(said) {
			looser = append(looser, loosening{q, said, dropped})
		}
	}
	for i, node := range p.Nodes {
		if hasLimit(node) {
			q := &pattern.Pattern{Nodes: slices.Clone(p.Nodes), Links: p.Links, Without: p.Without}
			q.Nodes[i].Seconds, q.Nodes[i].Celsius = nil, nil
			add(q, fmt.Sprintf("the limit on %q", node.Name))
		}
		q := &pattern.Pattern{Nodes: slices.Delete(slices.Clone(p.Nodes), i, i+1), Without: p.Without}
		for _, link := range p.Links {
			if link.From != node.Name && link.To != node.Name {
				q.Links = append(q.Links, link)
			}
			for _, onward := range p.Links {
				if link.To == node.Name && onward.From == node.Name && link.Reach != pattern.Arc {
					q.Links = append(q.Links, pattern.Link{From: link.From, To: onward.To, Reach: pattern.Path})
				}
			}
		}
		add(q, fmt.Sprintf("%q", node.Name))
	}
	return looser
}
