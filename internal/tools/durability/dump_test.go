//go:build unix && !race

package durability_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// dump is all that recipeflow keeps in Neo4j, as plain data.
type dump struct {
	Schema        []any
	Nodes         []element
	Relationships []element
}

type element struct {
	Labels     []string `json:",omitempty"`
	Type       string   `json:",omitempty"`
	From, To   int      `json:",omitempty"` // places in Nodes
	Properties map[string]value
}

// value keeps apart the types that JSON does not. One field is set.
type value struct {
	Text  *string  `json:"s,omitzero"`
	Int   *int64   `json:"i,omitzero"`
	Float *float64 `json:"f,omitzero"`
	Bool  *bool    `json:"b,omitzero"`
	Bytes []byte   `json:"x,omitzero"`
	List  []value  `json:"l,omitzero"`
}

func valueOf(property any) (v value) {
	switch p := property.(type) {
	case string:
		v.Text = &p
	case int64:
		v.Int = &p
	case float64:
		v.Float = &p
	case bool:
		v.Bool = &p
	case []byte:
		v.Bytes = append([]byte{}, p...)
	case []any:
		v.List = []value{}
		for _, item := range p {
			v.List = append(v.List, valueOf(item))
		}
	default:
		panic(fmt.Sprintf("a dump cannot hold a %T", property))
	}
	return v
}

func (v value) property() any {
	switch {
	case v.Text != nil:
		return *v.Text
	case v.Int != nil:
		return *v.Int
	case v.Float != nil:
		return *v.Float
	case v.Bool != nil:
		return *v.Bool
	case v.Bytes != nil:
		return v.Bytes
	}
	items := make([]any, len(v.List))
	for i, item := range v.List {
		items[i] = item.property()
	}
	return items
}

func convert[From, To any](values map[string]From, to func(From) To) map[string]To {
	converted := map[string]To{}
	for key, v := range values {
		converted[key] = to(v)
	}
	return converted
}

func (db *database) dump() string {
	d, places := dump{Schema: slices.Concat(db.schema("createStatement"))}, map[any]int{}
	for _, found := range db.cypher(ourNodes+"RETURN [elementId(n), reduce(all = '', label IN labels(n) | all + ' ' + label), properties(n)]", nil) {
		row := found.([]any)
		places[row[0]] = len(d.Nodes)
		d.Nodes = append(d.Nodes, element{Labels: strings.Fields(row[1].(string)), Properties: convert(row[2].(map[string]any), valueOf)})
	}
	for _, found := range db.cypher(ourNodes+"MATCH (n)-[r]->(m) RETURN [elementId(n), elementId(m), type(r), properties(r)]", nil) {
		row := found.([]any)
		d.Relationships = append(d.Relationships, element{
			From: places[row[0]], To: places[row[1]], Type: row[2].(string), Properties: convert(row[3].(map[string]any), valueOf),
		})
	}
	text, err := json.Marshal(d)
	db.must(err)
	return string(text)
}

func (db *database) load(text string) {
	var d dump
	db.must(json.Unmarshal([]byte(text), &d))
	db.deleteNodes()
	db.dropSchema()
	db.Cleanup(db.dropSchema)
	for _, statement := range d.Schema {
		db.cypher(statement.(string), nil)
	}
	rows := func(elements []element) (rows []any) {
		for _, e := range elements {
			rows = append(rows, map[string]any{"labels": e.Labels, "type": e.Type, "from": e.From, "to": e.To, "properties": convert(e.Properties, value.property)})
		}
		return rows
	}
	db.cypher(`UNWIND range(0, size($nodes) - 1) AS i CREATE (n:$($nodes[i].labels)) SET n = $nodes[i].properties
WITH n ORDER BY i WITH collect(n) AS nodes
UNWIND $relationships AS given WITH given, nodes[given.from] AS a, nodes[given.to] AS b
CREATE (a)-[r:$(given.type)]->(b) SET r = given.properties`, map[string]any{"nodes": rows(d.Nodes), "relationships": rows(d.Relationships)})
	db.cypher("CALL db.awaitIndexes()", nil)
}
