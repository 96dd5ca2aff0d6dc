package hits

import (
	"encoding/json"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

type hitJSON struct {
	Recipe     recipeJSON             `json:"recipe"`
	Score      float64                `json:"score"`
	Bindings   []bindingJSON          `json:"bindings"`
	Path       []arcJSON              `json:"path"`
	Highlights []collection.Highlight `json:"highlights"`
}

type recipeJSON struct {
	ID          string             `json:"id"`
	Name        string             `json:"name"`
	URL         *string            `json:"url"`
	Tags        []string           `json:"tags"`
	Language    string             `json:"language"`
	Ingredients []graph.Ingredient `json:"ingredients"`
	Steps       []string           `json:"steps"`
}

type bindingJSON struct {
	Name    string      `json:"name"`
	Concept conceptJSON `json:"concept"`
}

type conceptJSON struct {
	ID         string            `json:"id"`
	Type       graph.ConceptType `json:"type"`
	Text       string            `json:"text"`
	Term       string            `json:"term"`
	Kinds      []string          `json:"kinds"`
	Modality   graph.Modality    `json:"modality"`
	Span       graph.Span        `json:"span"`
	Confidence float64           `json:"confidence"`
}

type arcJSON struct {
	Source     endJSON        `json:"source"`
	Target     endJSON        `json:"target"`
	Label      graph.ArcLabel `json:"label"`
	Confidence float64        `json:"confidence"`
}

type endJSON struct {
	ID   string `json:"id"`
	Text string `json:"text"`
}

func (h hit) MarshalJSON() ([]byte, error) {
	r, concepts := h.Recipe, h.Recipe.Graph.Concepts
	out := hitJSON{recipeJSON{r.ID, r.Name, nil, list(r.Tags), r.Language, []graph.Ingredient{}, list(r.Steps)}, h.Score(), []bindingJSON{}, []arcJSON{}, h.highlights}
	if r.URL != "" {
		out.Recipe.URL = &r.URL
	}
	for i := range r.Ingredients {
		out.Recipe.Ingredients = append(out.Recipe.Ingredients, graph.Ingredient{Text: r.Ingredients[i].Text})
	}
	for _, b := range h.bindings {
		i, c := b.Concept, &concepts[b.Concept]
		concept := conceptJSON{r.ConceptID(i), c.Type, c.Text, c.Term, list(c.Kinds), c.Modality, c.Span, c.Confidence}
		out.Bindings = append(out.Bindings, bindingJSON{b.Name, concept})
	}
	end := func(i int) endJSON { return endJSON{r.ConceptID(i), concepts[i].Text} }
	for _, i := range h.Match.Path {
		arc := r.Graph.Arcs[i]
		out.Path = append(out.Path, arcJSON{end(arc.Source), end(arc.Target), arc.Label, arc.Confidence})
	}
	return json.Marshal(out)
}

// list is never null.
func list(texts []string) []string { return append([]string{}, texts...) }
