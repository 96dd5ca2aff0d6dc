package outline

import "slices"

// component is an ingredient list and the steps that use it. A dish may have several: a cake and its frosting.
type component struct{ list, steps run }

// longestGap is how many lines may part two that belong together: a heading, a label and a remark.
const longestGap = 3

// labelledPairs returns each announced list with the announced steps right after it.
func labelledPairs(lists, steps []run) (all []component) {
	for _, list := range lists {
		for len(steps) > 0 && (steps[0].start < list.end || steps[0].score == 0) {
			steps = steps[1:]
		}
		if list.announced && list.score > 0 && len(steps) > 0 && steps[0].announced && steps[0].start-list.end <= longestGap {
			all = append(all, component{list, steps[0]})
		}
	}
	return all
}

// withNeighbours returns a component with those of all that stand right before and after it.
func withNeighbours(lines []line, main component, all []component) []component {
	chain := []component{main}
	joins := func(c, before, after component) bool {
		gap := after.list.start - before.steps.end
		// A page may show the same recipe twice, for wide and narrow screens.
		return gap >= 0 && gap <= longestGap && !slices.ContainsFunc(chain, func(other component) bool {
			return lines[other.steps.end-1].Text == lines[c.steps.end-1].Text
		})
	}
	if main.list.score == 0 || main.steps.score == 0 {
		return chain
	}
	const mostComponents = 100
	for _, c := range all {
		if len(chain) < mostComponents && joins(c, chain[len(chain)-1], c) {
			chain = append(chain, c)
		}
	}
	for _, c := range slices.Backward(all) {
		if len(chain) < mostComponents && joins(c, c, chain[0]) {
			chain = slices.Insert(chain, 0, c)
		}
	}
	return chain
}
