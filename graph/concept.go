package graph

import "slices"

// Concept is a vertex of a flow graph. Within a recipe it is known by its
// index in [Flow.Concepts].
type Concept struct {
	Type ConceptType `json:"type"`
	Text string      `json:"text"` // as written: Finely-chopped
	Term string      `json:"term"` // the dictionary form: chop
	// Sense is the term that the words stand for here, where the context says
	// more than they do: "fry" for "cook" in hot oil, "tuna steak" for "the steaks".
	Sense string `json:"sense,omitempty"`
	// Kinds lists what it is a kind of, nearest first. It follows from Type,
	// Term and Sense by a taxonomy.
	Kinds      []string `json:"kinds,omitempty"`
	Modality   Modality `json:"modality"`
	Span       Span     `json:"span"`
	Confidence float64  `json:"confidence"`

	// Seconds is the value of a duration, and how long an action lasts.
	Seconds *Range `json:"seconds,omitempty"`
	// Celsius is the value of a temperature, and how hot an action or its oven is.
	Celsius *Range `json:"celsius,omitempty"`
}

// Is reports whether the concept is the term or a kind of it.
func (c *Concept) Is(term string) bool {
	return c.Term == term || slices.Contains(c.Kinds, term)
}

// Performed reports whether the concept is something that the cook does: an
// action that is not negated.
func (c *Concept) Performed() bool {
	return c.Type == Action && c.Modality != Negated
}

// Span is a range of Unicode code points in one step or ingredient line.
type Span struct {
	Part  Part `json:"part"`
	Index int  `json:"index"` // of the line, from 0
	Start int  `json:"start"`
	End   int  `json:"end"` // exclusive
}

// Overlaps reports whether two spans share a code point.
func (s Span) Overlaps(other Span) bool {
	return s.Part == other.Part && s.Index == other.Index && s.Start < other.End && other.Start < s.End
}

// Part is a part of a recipe's text.
type Part string

// The parts of a recipe that hold concepts.
const (
	PartIngredient Part = "INGREDIENT"
	PartStep       Part = "STEP"
)

// Modality says whether the recipe asks for a concept, allows it or forbids it.
type Modality string

// The modalities.
const (
	Required Modality = "REQUIRED"
	Optional Modality = "OPTIONAL"
	Negated  Modality = "NEGATED"
)

// Modalities lists every modality, in a fixed order.
func Modalities() []Modality { return []Modality{Required, Optional, Negated} }

// ConceptType is the class of a concept.
type ConceptType string

// The concept types, with their tags in the flow graph corpora.
const (
	Food       ConceptType = "FOOD"        // F
	Tool       ConceptType = "TOOL"        // T
	Duration   ConceptType = "DURATION"    // D
	Quantity   ConceptType = "QUANTITY"    // Q
	Action     ConceptType = "ACTION"      // Ac: by the cook
	ActionPart ConceptType = "ACTION_PART" // Ac2: the second part of a split action
	FoodAction ConceptType = "FOOD_ACTION" // Af
	ToolAction ConceptType = "TOOL_ACTION" // At
	FoodState  ConceptType = "FOOD_STATE"  // Sf
	ToolState  ConceptType = "TOOL_STATE"  // St
)

// ConceptTypes lists every concept type, in a fixed order.
func ConceptTypes() []ConceptType {
	return []ConceptType{
		Food, Tool, Duration, Quantity, Action, ActionPart, FoodAction, ToolAction, FoodState, ToolState,
	}
}
