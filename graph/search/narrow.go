package search

import (
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Narrow returns a query for those of another's recipes that also hold a resolved
// pattern, as a facet asks. The two may bind the same concepts, and the order stays.
func (e Engine) Narrow(query store.Query, p *pattern.Pattern) (store.Query, error) {
	if clause, ok := asClause(p); ok && e.hasKeywords() {
		query.Filter.Keywords = append(slices.Clip(query.Filter.Keywords), clause)
		return query, nil
	}
	if query.Pattern == nil {
		query.Pattern = p
		return query, nil
	}
	// What is not without it has it.
	both, own := *query.Pattern, renamed(*p, "within "+strconv.Itoa(len(query.Pattern.Without))+": ")
	both.Without = append(slices.Clip(both.Without), pattern.Pattern{Without: []pattern.Pattern{own}})
	query.Pattern = &both
	return query, both.Validate()
}

func (e Engine) hasKeywords() bool {
	_, ok := e.Store.(store.KeywordIndex)
	return ok
}

// asClause says a pattern of one plain node in keywords, which is much quicker to answer.
func asClause(p *pattern.Pattern) (clause store.Clause, ok bool) {
	node := p.Nodes[0]
	if len(p.Nodes) > 1 || len(p.Without) > 0 || node.Entry || hasLimit(node) || len(node.Is) != 1 || len(node.Exactly) > 0 ||
		!slices.Contains([]graph.ConceptType{graph.Food, graph.Tool, graph.Action}, node.Type) {
		return clause, false
	}
	for _, choice := range keyword.Concept(node.Type, node.Is[0]) {
		clause.Any = append(clause.Any, choice.Key)
	}
	return clause, true
}

func renamed(p pattern.Pattern, prefix string) pattern.Pattern {
	p.Nodes, p.Links, p.Without = slices.Clone(p.Nodes), slices.Clone(p.Links), slices.Clone(p.Without)
	for i := range p.Nodes {
		p.Nodes[i].Name = prefix + p.Nodes[i].Name
	}
	for i, link := range p.Links {
		p.Links[i].From, p.Links[i].To = prefix+link.From, prefix+link.To
	}
	for i := range p.Without {
		p.Without[i] = renamed(p.Without[i], prefix)
	}
	return p
}
