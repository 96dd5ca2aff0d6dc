package neo4j

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// nodes are the properties of a recipe's nodes in the plain graph.
type nodes struct {
	recipe                params
	ingredients, concepts []params
}

// checksum tells a whole version of a recipe from a mix of two.
func checksum(r *graph.Recipe) int64 {
	data := codec.Encode(r)
	return int64(binary.LittleEndian.Uint32(data[len(data)-crc32.Size:]))
}

func (s *Store) nodesOf(r *graph.Recipe) nodes {
	n := nodes{recipe: recipeProperties(r), ingredients: []params{}, concepts: []params{}}
	for i := range r.Ingredients {
		n.ingredients = append(n.ingredients, ingredientProperties(i, &r.Ingredients[i]))
	}
	for i, entry := range r.Graph.Entries() {
		c := &r.Graph.Concepts[i]
		p := params{
			"position": i, "type": string(c.Type), "text": c.Text, "term": c.Term,
			"kinds": list(s.classify.KindsOf(rules.WordOf(c))), "modality": string(c.Modality), "confidence": c.Confidence,
			"part": string(c.Span.Part), "line": c.Span.Index, "start": c.Span.Start, "end": c.Span.End,
		}
		optional(p, "sense", c.Sense)
		optional(p, "entry", entry)
		setRange(p, "minSeconds", "maxSeconds", c.Seconds)
		setRange(p, "minCelsius", "maxCelsius", c.Celsius)
		n.concepts = append(n.concepts, p)
	}
	return n
}

func recipeProperties(r *graph.Recipe) params {
	card := rules.CardOf(r)
	p := params{
		"id": r.ID, "name": r.Name, "tags": list(r.Tags), "steps": list(r.Steps), "checksum": checksum(r),
		"sortKey": sortKey(r.ID), "foldedName": card.Name, "foldedTags": list(card.Tags), "languages": list(card.Languages),
	}
	optional(p, "url", r.URL)
	optional(p, "language", r.Language)
	optional(p, "parsedBy", r.ParsedBy)
	optional(p, "origin", r.Origin)
	optional(p, "originKey", rules.Key(r.Origin))
	for _, mark := range r.Marks {
		p["markTypes"] = append(as[[]string](p["markTypes"]), string(mark.Type))
		p["markParts"] = append(as[[]string](p["markParts"]), string(mark.Span.Part))
		p["markSpans"] = append(as[[]int](p["markSpans"]), mark.Span.Index, mark.Span.Start, mark.Span.End)
	}
	return p
}

func ingredientProperties(position int, in *graph.Ingredient) params {
	p := params{"position": position, "text": in.Text, "preparation": list(in.Preparation)}
	optional(p, "heading", in.Heading)
	optional(p, "unit", in.Unit)
	optional(p, "food", in.Food)
	optional(p, "note", in.Note)
	optional(p, "optional", in.Optional)
	setRange(p, "minQuantity", "maxQuantity", in.Quantity)
	return p
}

func (n nodes) checkText() error {
	for _, p := range slices.Concat([]params{n.recipe}, n.ingredients, n.concepts) {
		if key := notUTF8(p); key != "" {
			return fmt.Errorf("recipe %.60q: %w: its %s is not UTF-8", n.recipe["id"], graph.ErrInvalid, key)
		}
	}
	return nil
}

// read is the inverse of [Store.nodesOf], but for kinds and arcs.
func (n nodes) read() *graph.Recipe {
	p := n.recipe
	r := &graph.Recipe{
		ID: as[string](p["id"]), Name: as[string](p["name"]), URL: as[string](p["url"]), Language: as[string](p["language"]),
		Origin: as[string](p["origin"]), ParsedBy: as[string](p["parsedBy"]), Tags: asTexts(p["tags"]), Steps: asTexts(p["steps"]),
	}
	types, parts, spans := asTexts(p["markTypes"]), asTexts(p["markParts"]), as[[]any](p["markSpans"])
	for i := range min(len(types), len(parts), len(spans)/3) {
		span := graph.Span{Part: graph.Part(parts[i]), Index: asInt(spans[3*i]), Start: asInt(spans[3*i+1]), End: asInt(spans[3*i+2])}
		r.Marks = append(r.Marks, graph.Mark{Type: graph.ConceptType(types[i]), Span: span})
	}
	for _, p := range n.ingredients {
		r.Ingredients = append(r.Ingredients, graph.Ingredient{
			Text: as[string](p["text"]), Heading: as[bool](p["heading"]), Quantity: getRange(p, "minQuantity", "maxQuantity"),
			Unit: as[string](p["unit"]), Food: as[string](p["food"]), Preparation: asTexts(p["preparation"]),
			Note: as[string](p["note"]), Optional: as[bool](p["optional"]),
		})
	}
	for _, p := range n.concepts {
		r.Graph.Concepts = append(r.Graph.Concepts, graph.Concept{
			Type: graph.ConceptType(as[string](p["type"])), Text: as[string](p["text"]), Term: as[string](p["term"]), Sense: as[string](p["sense"]),
			Modality: graph.Modality(as[string](p["modality"])), Confidence: asFloat(p["confidence"]),
			Span:    graph.Span{Part: graph.Part(as[string](p["part"])), Index: asInt(p["line"]), Start: asInt(p["start"]), End: asInt(p["end"])},
			Seconds: getRange(p, "minSeconds", "maxSeconds"), Celsius: getRange(p, "minCelsius", "maxCelsius"),
		})
	}
	return r
}
