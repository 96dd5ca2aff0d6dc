package neo4j

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// The index is apart from the plain graph: (:FlowTerm)-[:OCCURS_IN]->(:FlowIndex).
// It knows concepts by their places in the [shape.Layout].

const removeIndexes = `CALL () {
  ` + uncountKeys + `
}
UNWIND $ids AS id
MATCH (x:FlowIndex {id: id}) USING INDEX x:FlowIndex(id)
WITH x, [(t:FlowTerm)-[:OCCURS_IN]->(x) | t] AS terms
DETACH DELETE x
WITH terms UNWIND terms AS t
WITH DISTINCT t WHERE COUNT { (t)-[:OCCURS_IN]->() } = 0
DETACH DELETE t`

const createIndexes = `UNWIND range(0, size($terms) - 1) AS i
MERGE (t:FlowTerm {key: $terms[i].key}) ON CREATE SET t = $terms[i]
WITH t ORDER BY i
WITH collect(t) AS terms
UNWIND $indexes AS given
CREATE (x:FlowIndex) SET x = given.index
WITH terms, x, given UNWIND given.uses AS use
WITH x, use, terms[use[0]] AS t
CREATE (t)-[o:OCCURS_IN]->(x) SET o = use[1]`

func (t tx) replaceIndexes(ids []string, indexes params) error {
	if err := t.do(removeIndexes, params{"ids": ids}); err != nil {
		return err
	}
	if err := t.do(createIndexes, params{"terms": indexes["terms"], "indexes": indexes["indexes"]}); err != nil {
		return err
	}
	return t.do(countKeys, params{"keys": indexes["keys"]})
}

func (s *Store) indexRows(recipes []*graph.Recipe) params {
	numbers, terms, indexes := map[termNode]int{}, []any{}, []any{}
	sets := make([]keyword.Set, len(recipes))
	for i, r := range recipes {
		layout, rows := shape.Lay(&r.Graph), []any{}
		sets[i] = s.classify.KeywordsOf(r)
		for _, u := range s.occurrencesOf(&r.Graph, layout, sets[i]) {
			if _, ok := numbers[u.termNode]; !ok {
				numbers[u.termNode], terms = len(terms), append(terms, u.termNode.properties())
			}
			rows = append(rows, []any{numbers[u.termNode], u.properties()})
		}
		indexes = append(indexes, params{"index": s.indexProperties(r, layout, sets[i]), "uses": rows})
	}
	return params{"terms": terms, "indexes": indexes, "keys": keyRows(sets)}
}

// negated stands in the list of types for a concept that no node binds.
const negated = -1

func typeNumber(t graph.ConceptType) int { return slices.Index(graph.ConceptTypes(), t) }

func labelNumber(label graph.ArcLabel) int { return slices.Index(graph.ArcLabels(), label) }

func (s *Store) indexProperties(r *graph.Recipe, layout *shape.Layout, keys keyword.Set) params {
	f := &r.Graph
	isEntry := f.Entries()
	var types, entries []int
	var times, temperatures []float64
	for place, i := range layout.Concepts {
		c := &f.Concepts[i]
		types = append(types, typeNumber(c.Type))
		if c.Modality == graph.Negated {
			types[place] = negated
		}
		if isEntry[i] {
			entries = append(entries, place)
		}
		times, temperatures = appendAmount(times, place, c.Seconds), appendAmount(temperatures, place, c.Celsius)
	}
	arcs := make([][]int, len(f.Concepts))
	for _, arc := range f.Arcs {
		if target := layout.Places[arc.Target]; !arc.Incidental {
			arcs[target] = append(arcs[target], layout.Places[arc.Source], labelNumber(arc.Label))
		}
	}
	properties := params{
		"id": r.ID, "sortKey": sortKey(r.ID), "packed": pack(r), "keywords": string(keys),
		"spots": postingsOf(f, layout), "types": list(types), "entries": list(entries),
		seconds: list(times), celsius: list(temperatures), "arcs": table(arcs),
		"upstream": table(layout.Upstream(func(int) bool { return true })),
		"nearby":   table(layout.Upstream(func(place int) bool { return !f.Concepts[layout.Concepts[place]].Performed() })),
	}
	featureProperties(s.classify.ProfileOf(f), properties)
	return properties
}

func appendAmount(amounts []float64, place int, r *graph.Range) []float64 {
	if r == nil {
		return amounts
	}
	return append(amounts, float64(place), r.Min, r.Max)
}
