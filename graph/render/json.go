// Package render writes a parsed recipe for people and for other programs.
// In every format, a recipe's text stays text: it cannot end a quotation or open markup.
package render

import (
	"encoding/json"
	"io"

	"github.com/recipeflow/recipeflow/graph"
)

// The shapes below follow the GraphQL schema: an absent value is null and an empty list is [].

type jsonRecipe struct {
	ID          string             `json:"id"`
	Name        string             `json:"name"`
	URL         *string            `json:"url"`
	Tags        []string           `json:"tags"`
	Language    string             `json:"language"`
	Ingredients []jsonIngredient   `json:"ingredients"`
	Steps       []string           `json:"steps"`
	Graph       jsonGraph          `json:"graph"`
	ParsedBy    string             `json:"parsedBy"`
	Marks       []graph.Mark       `json:"marks,omitempty"`
	Corrections []graph.Correction `json:"corrections,omitempty"`
	Origin      string             `json:"origin,omitempty"`
}

type jsonIngredient struct {
	Text        string        `json:"text"`
	Heading     bool          `json:"heading"`
	Quantity    *graph.Range  `json:"quantity"`
	Unit        *string       `json:"unit"`
	Size        *graph.Amount `json:"size,omitempty"`
	Food        *string       `json:"food"`
	Preparation []string      `json:"preparation"`
	Note        *string       `json:"note"`
	Optional    bool          `json:"optional"`
}

type jsonGraph struct {
	Concepts []jsonConcept `json:"concepts"`
	Arcs     []jsonArc     `json:"arcs"`
	Root     *jsonConcept  `json:"root"`
}

type jsonConcept struct {
	ID          string            `json:"id"`
	Type        graph.ConceptType `json:"type"`
	Text        string            `json:"text"`
	Term        string            `json:"term"`
	Sense       *string           `json:"sense"`
	Kinds       []string          `json:"kinds"`
	Modality    graph.Modality    `json:"modality"`
	Span        graph.Span        `json:"span"`
	Confidence  float64           `json:"confidence"`
	Duration    *jsonMeasure      `json:"duration"`
	Temperature *jsonMeasure      `json:"temperature"`
}

type jsonMeasure struct {
	graph.Range
	Unit string `json:"unit"`
}

type jsonArc struct {
	Source     string         `json:"source"`
	Target     string         `json:"target"`
	Label      graph.ArcLabel `json:"label"`
	Incidental bool           `json:"incidental"`
	Confidence float64        `json:"confidence"`
}

// JSON writes the recipe as one line, with the field names of the GraphQL
// schema; an arc's ends are concept ids. The line holds all of the recipe, and
// package read gives it back.
func JSON(w io.Writer, r *graph.Recipe) error {
	out := jsonRecipe{
		ID: r.ID, Name: r.Name, URL: orNull(r.URL), Tags: orEmpty(r.Tags), Language: r.Language, Steps: orEmpty(r.Steps),
		Ingredients: make([]jsonIngredient, len(r.Ingredients)), Graph: graphJSON(r),
		ParsedBy: r.ParsedBy, Marks: r.Marks, Corrections: r.Corrections, Origin: r.Origin,
	}
	for i, in := range r.Ingredients {
		out.Ingredients[i] = jsonIngredient{
			Text: in.Text, Heading: in.Heading, Quantity: in.Quantity, Unit: orNull(in.Unit), Food: orNull(in.Food),
			Preparation: orEmpty(in.Preparation), Size: in.Size, Note: orNull(in.Note), Optional: in.Optional,
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(out)
}

func graphJSON(r *graph.Recipe) jsonGraph {
	out := jsonGraph{Concepts: make([]jsonConcept, len(r.Graph.Concepts)), Arcs: make([]jsonArc, len(r.Graph.Arcs))}
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		out.Concepts[i] = jsonConcept{
			ID: r.ConceptID(i), Type: c.Type, Text: c.Text, Term: c.Term, Sense: orNull(c.Sense), Kinds: orEmpty(c.Kinds),
			Modality: c.Modality, Span: c.Span, Confidence: c.Confidence,
			Duration: measure(c.Seconds, "SECONDS"), Temperature: measure(c.Celsius, "CELSIUS"),
		}
	}
	for i, arc := range r.Graph.Arcs {
		out.Arcs[i] = jsonArc{out.Concepts[arc.Source].ID, out.Concepts[arc.Target].ID, arc.Label, arc.Incidental, arc.Confidence}
	}
	if root := r.Graph.Root(); root >= 0 {
		out.Root = &out.Concepts[root]
	}
	return out
}

func measure(value *graph.Range, unit string) *jsonMeasure {
	if value == nil {
		return nil
	}
	return &jsonMeasure{*value, unit}
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}

func orEmpty(list []string) []string {
	if list == nil {
		return []string{}
	}
	return list
}
