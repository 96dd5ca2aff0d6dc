package neo4j

import (
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// A FlowIndex has its recipe's keys as the words of a text, in a full-text index.
const createKeywordIndex = "CREATE FULLTEXT INDEX flow_index_keywords IF NOT EXISTS FOR (x:FlowIndex) ON EACH [x.keywords]" + asWords

// keywordStatement counts and ranks the hits of a query that has keywords and no pattern.
//
// Lucene works out the ranks: a regular expression scores just its boost, so
// one for each step between a preference's costs adds up what a recipe saves.
func keywordStatement(query store.Query, filter []string, parameters params) string {
	clauses, dearest := []string{"+" + keyword.Every.Key() + "^0"}, 0
	for _, clause := range query.Filter.Keywords {
		switch keys := "(" + strings.Join(clause.Any, " ") + ")"; {
		case clause.Not && len(clause.Any) > 0:
			clauses = append(clauses, "-"+keys)
		case len(clause.Any) > 0:
			clauses = append(clauses, "+"+keys+"^0")
		case !clause.Not:
			clauses = append(clauses, "-"+keyword.Every.Key())
		}
	}
	for _, p := range rules.Preferences(query) {
		dearest += p.Otherwise
		var keys []string
		for i, choice := range p.Choices {
			next := p.Otherwise
			if i+1 < len(p.Choices) {
				next = p.Choices[i+1].Cost
			}
			if keys = append(keys, choice.Key); next > choice.Cost {
				clauses = append(clauses, fmt.Sprintf("/%s/^%d", strings.Join(keys, "|"), next-choice.Cost))
			}
		}
	}
	parameters["keywords"], parameters["dearest"] = strings.Join(clauses, " "), dearest
	lines := []string{"CALL db.index.fulltext.queryNodes('flow_index_keywords', $keywords) YIELD node AS x, score"}
	if len(filter) > 0 {
		lines = append(lines, matchRecipe+where(filter))
	}
	return strings.Join(append(lines, "WITH x, $dearest - toInteger(round(score)) AS rank", "WITH x, rank, rank AS cost", countAndRank), "\n")
}

// rank adds to the cost what the query's preferences cost x, and drops an x that fails its clauses.
// It follows the match, as reading a recipe's keys takes longer than most matches do.
func (c *compiler) rank(query store.Query) {
	costs := []string{"0"}
	for n := range c.plan.Top.Steps {
		if query.Ranked && keyword.Ranks(c.plan.Nodes[n]) {
			costs = append(costs, c.termCost(n))
		}
	}
	if len(query.Preferences)+len(query.Filter.Keywords) > 0 {
		c.let("keywords", "x.keywords", plain.Keywords(query.Filter.Keywords, "keywords", c.parameters)...)
	}
	var lists []any
	for _, p := range rules.Preferences(store.Query{Preferences: query.Preferences}) {
		choices := []any{}
		for _, choice := range p.Choices {
			choices = append(choices, []any{" " + choice.Key + " ", choice.Cost})
		}
		lists = append(lists, []any{choices, p.Otherwise})
	}
	if lists != nil {
		costs = append(costs, "reduce(sum = 0, p IN "+c.parameter(lists)+
			" | sum + coalesce([choice IN p[0] WHERE keywords CONTAINS choice[0] | choice[1]][0], p[1]))")
	}
	c.add("WITH x, cost, %s AS rank", strings.Join(costs, " + "))
	c.add("WITH x, rank, cost + rank AS cost")
}

// termCost returns the least that one of a node's terms costs x. Each posting has the level of its term.
func (c *compiler) termCost(n int) string {
	if len(c.plan.Nodes[n].Is) == 1 {
		return fmt.Sprintf("s%d[%d] * %d", n, postingLevel, keyword.LevelCost)
	}
	return fmt.Sprintf("reduce(least = %s, n%d IN %s | CASE WHEN %s < least THEN %[4]s ELSE least END) * %d",
		noMatch, n, startsOf(n), field(n, postingLevel), keyword.LevelCost)
}
