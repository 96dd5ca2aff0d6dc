package sentence

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// limits reads 30分以上 and 180度で.
func (p phraser) limits(at int) (found []japanesePhrase) {
	found = p.limitsFrom(at, at, within)
	for how, list := range []string{within: "before about", atLeast: "before at least", atMost: "before at most"} {
		for _, start := range p.ends(list, at) {
			found = append(found, p.limitsFrom(at, start, comparison(how))...)
		}
	}
	return found
}

// limitsFrom reads an amount, which a word before it may have made a bound: 少なくとも2時間.
func (p phraser) limitsFrom(at, start int, bare comparison) (found []japanesePhrase) {
	if start == len(p.text) || !strings.ContainsRune("0123456789一二三四五六七八九十百数ひ半", p.text[start]) {
		return nil
	}
	for end := min(start+longestJapanese, len(p.text)); end > start && found == nil; end-- {
		text := string(p.text[start:end]) + "を"
		for kind, amounts := range [][]measure.Found{measure.Durations(text), measure.Temperatures(text)} {
			if len(amounts) == 0 || amounts[0].Start > 0 || amounts[0].End != end-start {
				continue
			}
			for how, list := range []string{within: "about", atLeast: "at least", above: "above", atMost: "at most", below: "below"} {
				ends := p.ends(list, end)
				bound := comparison(how)
				if bound == within {
					ends, bound = append(ends, end), bare
				}
				limit := japanesePhrase{role: "limit", node: limited(bound, amounts[0].Range, kind == 1), start: at}
				for _, limit.end = range slices.Concat(ends, p.particlesAfter(ends)) {
					found = append(found, limit)
				}
			}
		}
	}
	return found
}

func (p phraser) particlesAfter(ends []int) (further []int) {
	for _, end := range ends {
		further = append(further, p.ends("after a limit", end)...)
	}
	return further
}

// flames reads 弱火で.
func (p phraser) flames(at int) (found []japanesePhrase) {
	for _, end := range p.ends("flames", at) {
		node := pattern.Node{Type: graph.ToolState, Exactly: strings.Split(japaneseLists()[string(p.text[at:end])], ", ")}
		for _, after := range append(p.particlesAfter([]int{end}), end) {
			found = append(found, japanesePhrase{role: "noun using", node: node, start: at, end: after})
		}
	}
	return found
}

func limited(how comparison, amount graph.Range, isHeat bool) pattern.Node {
	if !isHeat {
		return pattern.Node{Seconds: narrowed(nil, how, amount)}
	}
	if how == within && amount.Min == amount.Max {
		amount = graph.Range{Min: amount.Min - ovenSlack, Max: amount.Max + ovenSlack}
	}
	return pattern.Node{Celsius: narrowed(nil, how, amount)}
}
