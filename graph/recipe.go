package graph

// Recipe is a recipe's text, which is the truth, and what was derived from it.
// Before parsing, only the fields down to Marks are set, and of each
// ingredient only its Text.
type Recipe struct {
	ID          string       `json:"id"`
	Name        string       `json:"name"`
	URL         string       `json:"url,omitempty"`
	Tags        []string     `json:"tags,omitempty"`
	Language    string       `json:"language,omitempty"` // a BCP 47 tag
	Ingredients []Ingredient `json:"ingredients,omitempty"`
	Steps       []string     `json:"steps"`

	// Origin is an opaque key for where the recipe was imported from, by which
	// an import finds the older self of an edited recipe.
	Origin string `json:"origin,omitempty"`
	// Marks are concepts that the source file points out itself, as Cooklang
	// does. The parser takes them as given.
	Marks []Mark `json:"marks,omitempty"`

	Graph Flow `json:"graph"`
	// ParsedBy is the version of the parser that made Graph, or [Labelled].
	ParsedBy string `json:"parsedBy,omitempty"`
	// Corrections are the parts of Graph that a person has settled since.
	Corrections []Correction `json:"corrections,omitempty"`
}

// Labelled is the ParsedBy of a graph that was given, not estimated.
const Labelled = "labelled"

// Mark is a stretch of a step whose concept type is known in advance, or the
// name of the food in a line of the ingredient list.
type Mark struct {
	Span Span        `json:"span"`
	Type ConceptType `json:"type"`
}

// Ingredient is one line of an ingredient list.
type Ingredient struct {
	Text string `json:"text"`

	// Heading is set on a line such as "For the sauce:", which names the lines below it.
	Heading     bool     `json:"heading,omitempty"`
	Quantity    *Range   `json:"quantity,omitempty"`
	Unit        string   `json:"unit,omitempty"`        // singular and spelled out: tablespoon
	Size        *Amount  `json:"size,omitempty"`        // of each can or piece: 14 ounces
	Food        string   `json:"food,omitempty"`        // as written
	Preparation []string `json:"preparation,omitempty"` // as written, in the order it is done
	Note        string   `json:"note,omitempty"`
	Optional    bool     `json:"optional,omitempty"`
}

// Amount is a quantity in a unit of weight or volume.
type Amount struct {
	Quantity Range  `json:"quantity"`
	Unit     string `json:"unit"` // singular and spelled out: ounce
}

// Range is an amount; Min equals Max unless the text says "10 to 15".
type Range struct {
	Min float64 `json:"min"`
	Max float64 `json:"max"`
}

// Line returns the step or ingredient line that a span lies in.
func (r *Recipe) Line(s Span) (line string, ok bool) {
	switch {
	case s.Index < 0:
		return "", false
	case s.Part == PartStep && s.Index < len(r.Steps):
		return r.Steps[s.Index], true
	case s.Part == PartIngredient && s.Index < len(r.Ingredients):
		return r.Ingredients[s.Index].Text, true
	}
	return "", false
}
