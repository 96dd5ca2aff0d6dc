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
	for _, c := range r.Corrections {
		p["correctedArcs"] = append(as[[]bool](p["correctedArcs"]), c.Arcs)
		p["correctedParts"] = append(as[[]string](p["correctedParts"]), string(c.Span.Part))
		p["correctedSpans"] = append(as[[]int](p["correctedSpans"]), c.Span.Index, c.Span.Start, c.Span.End)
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
	if in.Size != nil {
		setRange(p, "minSize", "maxSize", &in.Size.Quantity)
		optional(p, "sizeUnit", in.Size.Unit)
	}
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

// readSpans takes a list of parts, and a list with three numbers for each.
func readSpans(partList, numberList any) (spans []graph.Span) {
	parts, numbers := asTexts(partList), as[[]any](numberList)
	for i := range min(len(parts), len(numbers)/3) {
		spans = append(spans, graph.Span{Part: graph.Part(parts[i]), Index: asInt(numbers[3*i]), Start: asInt(numbers[3*i+1]), End: asInt(numbers[3*i+2])})
	}
	return spans
}

// read is the inverse of [Store.nodesOf], but for kinds and arcs.
func (n nodes) read() *graph.Recipe {
	p := n.recipe
	r := &graph.Recipe{
		ID: as[string](p["id"]), Name: as[string](p["name"]), URL: as[string](p["url"]), Language: as[string](p["language"]),
		Origin: as[string](p["origin"]), ParsedBy: as[string](p["parsedBy"]), Tags: asTexts(p["tags"]), Steps: asTexts(p["steps"]),
	}
	types, spans := asTexts(p["markTypes"]), readSpans(p["markParts"], p["markSpans"])
	for i := range min(len(types), len(spans)) {
		r.Marks = append(r.Marks, graph.Mark{Type: graph.ConceptType(types[i]), Span: spans[i]})
	}
	arcs, spans := as[[]any](p["correctedArcs"]), readSpans(p["correctedParts"], p["correctedSpans"])
	for i := range min(len(arcs), len(spans)) {
		r.Corrections = append(r.Corrections, graph.Correction{Span: spans[i], Arcs: as[bool](arcs[i])})
	}
	for _, p := range n.ingredients {
		in := graph.Ingredient{
			Text: as[string](p["text"]), Heading: as[bool](p["heading"]), Quantity: getRange(p, "minQuantity", "maxQuantity"),
			Unit: as[string](p["unit"]), Food: as[string](p["food"]), Preparation: asTexts(p["preparation"]),
			Note: as[string](p["note"]), Optional: as[bool](p["optional"]),
		}
		if size := getRange(p, "minSize", "maxSize"); size != nil {
			in.Size = &graph.Amount{Quantity: *size, Unit: as[string](p["sizeUnit"])}
		}
		r.Ingredients = append(r.Ingredients, in)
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
