package graph

// Arc joins two concepts, by their indexes, in the direction that food flows:
// from "potatoes" to "boil", and from "boil" to "drain".
type Arc struct {
	Source int      `json:"source"`
	Target int      `json:"target"`
	Label  ArcLabel `json:"label"`
	// Incidental marks an arc that carries no food, such as one that only tells
	// the time or hands on an emptied pan. Paths do not cross it.
	Incidental bool    `json:"incidental,omitempty"`
	Confidence float64 `json:"confidence"`
}

// ArcLabel is the relation of an arc's source to its target.
type ArcLabel string

// The arc labels, with their names in the flow graph corpora.
const (
	Agent          ArcLabel = "AGENT"           // Agent
	Target         ArcLabel = "TARGET"          // Targ
	Destination    ArcLabel = "DESTINATION"     // Dest
	FoodComplement ArcLabel = "FOOD_COMPLEMENT" // F-comp
	ToolComplement ArcLabel = "TOOL_COMPLEMENT" // T-comp
	FoodEqual      ArcLabel = "FOOD_EQUAL"      // F-eq
	FoodPartOf     ArcLabel = "FOOD_PART_OF"    // F-part-of
	FoodSet        ArcLabel = "FOOD_SET"        // F-set
	ToolEqual      ArcLabel = "TOOL_EQUAL"      // T-eq
	ToolPartOf     ArcLabel = "TOOL_PART_OF"    // T-part-of
	ActionEqual    ArcLabel = "ACTION_EQUAL"    // A-eq
	Timing         ArcLabel = "TIMING"          // V-tm
	Modifier       ArcLabel = "MODIFIER"        // other-mod
)

// ArcLabels lists every arc label, in a fixed order.
func ArcLabels() []ArcLabel {
	return []ArcLabel{
		Agent, Target, Destination, FoodComplement, ToolComplement, FoodEqual, FoodPartOf, FoodSet,
		ToolEqual, ToolPartOf, ActionEqual, Timing, Modifier,
	}
}
