package neo4j

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// The index is apart from the plain graph: (:FlowTerm)-[:OCCURS_IN]->(:FlowIndex).
// It knows concepts by their places in the [shape.Layout].

const removeIndexes = `UNWIND $ids AS id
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
CREATE (t)-[:OCCURS_IN {places: use[1], exactly: use[2]}]->(x)`

func (t tx) replaceIndexes(ids []string, indexes params) error {
	if err := t.do(removeIndexes, params{"ids": ids}); err != nil {
		return err
	}
	return t.do(createIndexes, indexes)
}

// term is a term or kind of one type of concept.
type term struct {
	conceptType graph.ConceptType
	name        string
}

func (t term) key() string { return string(t.conceptType) + ":" + rules.Key(t.name) }

// use is where a recipe has a term: in all, and as the concepts' very term.
type use struct {
	term
	places, exactly []int
}

func (s *Store) indexRows(recipes []*graph.Recipe) params {
	numbers, terms, indexes := map[term]int{}, []any{}, []any{}
	for _, r := range recipes {
		layout, rows := shape.Lay(&r.Graph), []any{}
		for _, u := range s.usesOf(&r.Graph, layout) {
			if _, ok := numbers[u.term]; !ok {
				numbers[u.term] = len(terms)
				terms = append(terms, params{"key": u.key(), "type": string(u.conceptType), "name": u.name, "sortKey": sortKey(u.name)})
			}
			rows = append(rows, []any{numbers[u.term], u.places, list(u.exactly)})
		}
		indexes = append(indexes, params{"index": s.indexProperties(r, layout), "uses": rows})
	}
	return params{"terms": terms, "indexes": indexes}
}

func (s *Store) usesOf(f *graph.Flow, layout *shape.Layout) []use {
	var uses []use
	numbers := map[term]int{}
	for place, i := range layout.Concepts {
		c := &f.Concepts[i]
		if c.Modality == graph.Negated {
			continue
		}
		for _, name := range rules.Names(c.Term, s.classify.KindsOf(rules.WordOf(c))) {
			t := term{c.Type, name}
			if _, ok := numbers[t]; !ok {
				numbers[t], uses = len(uses), append(uses, use{term: t})
			}
			u := &uses[numbers[t]]
			if u.places = append(u.places, place); name == c.Term {
				u.exactly = append(u.exactly, place)
			}
		}
	}
	return uses
}

// negated stands in the list of types for a concept that no node binds.
const negated = -1

func typeNumber(t graph.ConceptType) int { return slices.Index(graph.ConceptTypes(), t) }

func labelNumber(label graph.ArcLabel) int { return slices.Index(graph.ArcLabels(), label) }

func (s *Store) indexProperties(r *graph.Recipe, layout *shape.Layout) params {
	f := &r.Graph
	weights, isEntry := pattern.Weights(f), f.Entries()
	var own, height, types, entries []int
	var seconds, celsius []float64
	for place, i := range layout.Concepts {
		c := &f.Concepts[i]
		own, height, types = append(own, weights[i].Own), append(height, weights[i].Height), append(types, typeNumber(c.Type))
		if c.Modality == graph.Negated {
			types[place] = negated
		}
		if isEntry[i] {
			entries = append(entries, place)
		}
		seconds, celsius = appendAmount(seconds, place, c.Seconds), appendAmount(celsius, place, c.Celsius)
	}
	arcs := make([][]int, len(f.Concepts))
	for _, arc := range f.Arcs {
		if target := layout.Places[arc.Target]; !arc.Incidental {
			arcs[target] = append(arcs[target], layout.Places[arc.Source], labelNumber(arc.Label))
		}
	}
	properties := params{
		"id": r.ID, "sortKey": sortKey(r.ID), "sketch": sketchOf(r),
		"own": list(own), "height": list(height), "types": list(types), "entries": list(entries),
		"seconds": list(seconds), "celsius": list(celsius), "arcs": table(arcs),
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

// table flattens rows, as a property cannot nest lists: row i lies from t[i] up to t[i+1].
func table(rows [][]int) []int {
	t := make([]int, len(rows)+1)
	for i, row := range rows {
		t[i] = len(t)
		t = append(t, row...)
	}
	t[len(rows)] = len(t)
	return t
}
