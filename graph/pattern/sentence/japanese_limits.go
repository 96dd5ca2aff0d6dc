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
	start := at
	if p.text[at] == '約' {
		start++
	}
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
				if comparison(how) == within {
					ends = append(ends, end)
				}
				limit := japanesePhrase{role: "limit", node: limited(comparison(how), amounts[0].Range, kind == 1), start: at}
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
		if end < len(p.text) && strings.ContainsRune("でのに", p.text[end]) {
			further = append(further, end+1)
		}
	}
	return further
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
