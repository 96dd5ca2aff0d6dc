package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// appliance is an oven, a grill or the like that has been turned on.
type appliance struct {
	tool    int // its first mention, or none if "Bake at 180 C" only implies an oven
	tip     int // the command that last set it, or none
	celsius *graph.Range
}

// namedAppliance returns the appliance that a command mentions, or none.
func (k *kitchen) namedAppliance(f *frame) int {
	for _, c := range k.nouns(f, graph.Tool) {
		if k.concept(c).Is("appliance") && !k.isVessel(c) && !k.concept(c).Is("mixer") {
			return c
		}
	}
	return none
}

// onlyTendsAppliance reports whether a command sets an appliance and handles no food.
func (k *kitchen) onlyTendsAppliance(f *frame, inputs []input) bool {
	return len(inputs) == 0 && k.namedAppliance(f) != none &&
		!slices.ContainsFunc(k.nouns(f, graph.Tool), k.isVessel)
}

// useAppliances joins "Preheat the oven" to the baking, and hands on its temperature.
func (k *kitchen) useAppliances(f *frame, result *batch) {
	k.linkVessel(f, result)
	action, tool := k.concept(f.action), k.namedAppliance(f)
	if tool == none && action.Is("preheat") && k.now > 0 {
		// "Put a rack in the oven and preheat to 400 F."
		tool = k.namedAppliance(k.frames[k.now-1])
	}
	on := k.applianceFor(action, tool)
	sets := action.Is("preheat") || action.Is("adjust") || tool != none && k.mentions[tool].preposition == ""
	switch {
	case sets && on == nil && (tool != none || action.Is("preheat") && result.vessel == none):
		k.appliances = append(k.appliances, &appliance{tool: tool, tip: f.action, celsius: action.Celsius})
	case sets && on != nil:
		if len(result.items) == 0 && on.tip != f.action {
			k.link(graph.Arc{Source: on.tip, Target: f.action, Label: graph.Target, Confidence: likely})
			on.tip = f.action
		}
		if action.Celsius != nil {
			on.celsius = action.Celsius
		}
	case on != nil && (tool == none || !originWords.has(k.mentions[tool].preposition)):
		switch {
		case on.tip == none:
		case tool != none:
			k.supplyVessel(&batch{tips: []int{on.tip}, actions: []int{on.tip}, vessel: none}, tool)
		default:
			k.link(graph.Arc{Source: on.tip, Target: f.action, Label: graph.ToolComplement, Confidence: likely})
			k.insert(graph.Arc{Source: on.tool, Target: f.action, Label: graph.ToolComplement, Confidence: likely})
		}
		if action.Celsius == nil && action.Is("heat") {
			action.Celsius = on.celsius
		} else if action.Celsius != nil {
			on.celsius = action.Celsius
		}
	}
	if tool != none && !originWords.has(k.mentions[tool].preposition) {
		k.insert(graph.Arc{Source: tool, Target: f.action, Label: graph.ToolComplement, Confidence: likely})
	}
	inOven := ovenActions.covers(action) || tool != none && k.concept(tool).Is("oven")
	if on == nil && !sets && inOven && action.Celsius != nil {
		k.appliances = append(k.appliances, &appliance{tool: none, tip: none, celsius: action.Celsius})
	}
}

// applianceFor returns the appliance already on that a command names or needs.
func (k *kitchen) applianceFor(action *graph.Concept, tool int) *appliance {
	for _, on := range slices.Backward(k.appliances) {
		isOven := on.tool == none || k.concept(on.tool).Is("oven")
		switch {
		case tool != none && (isOven && k.concept(tool).Is("oven") || on.tool != none && k.concept(tool).Term == k.concept(on.tool).Term),
			tool == none && isOven && (ovenActions.covers(action) || action.Is("adjust") && action.Celsius != nil),
			tool == none && !isOven && action.Is(applianceSense(k.concept(on.tool))):
			return on
		}
	}
	return nil
}

func applianceSense(tool *graph.Concept) string {
	for _, kind := range append([]string{tool.Term}, tool.Kinds...) {
		if sense := applianceSenses[kind]; sense != "" {
			return sense
		}
	}
	return ""
}
