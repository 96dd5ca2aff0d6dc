package peer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/pattern"
)

const pageSize = 20

// Query returns a count, any 20 hits with their paths, and on request every id. It is spared the ranking.
type Query struct {
	Text       string
	parameters map[string]any
}

func (q Query) with(ids bool) map[string]any {
	parameters := maps.Clone(q.parameters)
	parameters["ids"] = ids
	return parameters
}

// writer writes the queries for a pattern that a sentence has made, whose nodes have types and plain names.
type writer struct {
	terms      map[string]terms // by node
	parameters map[string]any
}

// queries returns the ways to ask for a pattern: from each of its rarer nodes, and from the recipes that have all of them.
func (v vocabulary) queries(p *pattern.Pattern) (queries []Query) {
	const mostCommon = 5 // times the rarest
	w := &writer{terms: map[string]terms{}, parameters: map[string]any{}}
	w.lookUp(v, p)
	concepts := func(n pattern.Node) int { return w.terms[n.Name].concepts }
	rarest := slices.MinFunc(p.Nodes, func(a, b pattern.Node) int { return cmp.Compare(concepts(a), concepts(b)) })
	rare := slices.DeleteFunc(slices.Clone(p.Nodes), func(n pattern.Node) bool { return concepts(n) > mostCommon*concepts(rarest) })
	for i := range rare {
		queries = append(queries, w.query(p, rare[i:i+1]))
	}
	if len(rare) > 1 {
		queries = append(queries, w.query(p, rare))
	}
	return queries
}

func (w *writer) lookUp(v vocabulary, p *pattern.Pattern) {
	for i := range p.Nodes {
		w.terms[p.Nodes[i].Name] = v.termsOf(&p.Nodes[i])
	}
	for i := range p.Without {
		w.lookUp(v, &p.Without[i])
	}
}

// query finds some nodes through the index and groups them by recipe, so that a recipe is left at its first match.
func (w *writer) query(p *pattern.Pattern, sought []pattern.Node) Query {
	var seeks, groups, present, lists []string
	for i := range sought {
		node := &sought[i]
		seeks = append(seeks, fmt.Sprintf("  MATCH (%s:%s) WHERE %s\n  WITH %[1]s MATCH (recipe)-[:HAS_CONCEPT]->(%[1]s) RETURN recipe, %[4]d AS node, %[1]s AS concept",
			variable(node.Name), label(node), w.conditions(node, true), i))
		list := variable(node.Name) + "s"
		groups = append(groups, fmt.Sprintf("collect(CASE node WHEN %d THEN concept END) AS %s", i, list))
		present, lists = append(present, "size("+list+") > 0"), append(lists, list)
	}
	body := strings.Join(w.scope(p, nil, sought), "\n  ")
	if len(p.Nodes) > 1 || len(p.Without) > 0 {
		present = append(present, "EXISTS {\n  "+body+"\n  RETURN 1 }")
	}
	var unpack, paths []string
	for i, list := range lists {
		unpack = append(unpack, fmt.Sprintf("hit[%d] AS %s", i+1, list))
	}
	for _, link := range p.Links {
		paths = append(paths, path(link))
	}
	return Query{parameters: w.parameters, Text: fmt.Sprintf(`CALL () {
%s
}
WITH recipe, %s
WHERE %s
WITH count(*) AS total, collect([recipe, %s])[..%d] AS hits, collect(CASE WHEN $ids THEN recipe.id END) AS ids
RETURN total, COLLECT {
  UNWIND hits AS hit WITH hit[0] AS recipe, %s
  CALL (*) {
  %s
  RETURN %s LIMIT 1 }
  RETURN [recipe.id, recipe.name, [%s]] }, ids`,
		strings.Join(seeks, "\n  UNION ALL\n"), strings.Join(groups, ", "), strings.Join(present, " AND "), strings.Join(lists, ", "), pageSize,
		strings.Join(unpack, ", "), body, variables(p.Nodes), strings.Join(paths, ", "))}
}

// scope binds a pattern's nodes, each along a link from one that is bound if it can.
func (w *writer) scope(p *pattern.Pattern, bound, sought []pattern.Node) (lines []string) {
	bound, waiting, links := slices.Clone(bound), slices.Clone(p.Nodes), slices.Clone(p.Links)
	for len(waiting) > 0 {
		next, along := nextNode(waiting, links, bound, sought)
		node, name := waiting[next], variable(waiting[next].Name)
		var conditions []string
		switch {
		case along >= 0:
			lines, conditions = append(lines, "MATCH "+way(links[along], node.Name)), []string{name + ":" + label(&node), w.conditions(&node, false)}
			links = slices.Delete(links, along, along+1)
		case has(sought, node.Name):
			lines = append(lines, fmt.Sprintf("UNWIND %[1]ss AS %[1]s WITH *", name))
		default:
			lines, conditions = append(lines, fmt.Sprintf("MATCH (recipe)-[:HAS_CONCEPT]->(%s:%s)", name, label(&node))), []string{w.conditions(&node, false)}
		}
		for _, other := range bound {
			if other.Type == node.Type {
				conditions = append(conditions, name+" <> "+variable(other.Name))
			}
		}
		if len(conditions) > 0 {
			lines[len(lines)-1] += " WHERE " + strings.Join(conditions, " AND ")
		}
		// DISTINCT lets Neo4j visit each node once, in place of going along every path.
		if bound, waiting = append(bound, node), slices.Delete(waiting, next, next+1); along >= 0 {
			lines = append(lines, "WITH DISTINCT "+variables(bound))
		}
	}
	for _, link := range links {
		lines = append(lines, "WITH * WHERE EXISTS { MATCH "+way(link, link.To)+" }")
	}
	for i := range p.Without {
		lines = append(lines, "WITH * WHERE NOT EXISTS { "+strings.Join(w.scope(&p.Without[i], bound, nil), " ")+" RETURN 1 }")
	}
	return lines
}

// nextNode returns the place of the node to bind next, and that of the link to reach it by or -1.
func nextNode(waiting []pattern.Node, links []pattern.Link, bound, sought []pattern.Node) (next, along int) {
	for next, node := range waiting {
		along = slices.IndexFunc(links, func(l pattern.Link) bool {
			return l.From == node.Name && has(bound, l.To) || l.To == node.Name && has(bound, l.From)
		})
		if along >= 0 {
			return next, along
		}
	}
	return max(0, slices.IndexFunc(waiting, func(n pattern.Node) bool { return has(sought, n.Name) })), -1
}

func has(nodes []pattern.Node, name string) bool {
	return slices.ContainsFunc(nodes, func(n pattern.Node) bool { return n.Name == name })
}
