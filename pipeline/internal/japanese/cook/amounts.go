package cook

import (
	"regexp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// splitAmounts parts an amount from what it was run into: 胡麻油適量, 600W1分.
func (p proofreader) splitAmounts() {
	for _, c := range slices.Clone(p.Concepts) {
		split := func(at int, first, second graph.ConceptType) {
			impose(p.Document, doc.Concept{Start: c.Start, End: at, Type: first, Confidence: c.Confidence})
			impose(p.Document, doc.Concept{Start: at, End: c.End, Type: second, Confidence: c.Confidence})
		}
		for at := c.Start + 1; at < c.End && c.Confidence < 1; at++ {
			switch {
			case (c.Type == graph.Food || c.Type == graph.Quantity) && isCue("vague", p.spelled(at, c.End)) && p.kinds.Knows(graph.Food, p.spelled(c.Start, at)):
				split(at, graph.Food, graph.Quantity)
			case c.Type == graph.Duration && morph.Fold(p.Words[at-1].Text) == "w":
				split(at, graph.ToolState, graph.Duration)
			default:
				continue
			}
			break
		}
	}
}

// addTimes marks a time that stands alone in brackets, which the tagger takes for a remark: 煮る（20分）.
func (p proofreader) addTimes() {
	const longest = 8
	for open := range p.Words {
		if morph.Fold(p.Words[open].Text) != "(" {
			continue
		}
		for end := open + 1; end < min(open+longest, len(p.Words)) && p.ConceptAt(end) < 0 && p.Words[end].Sentence == p.Words[open].Sentence; end++ {
			if morph.Fold(p.Words[end].Text) != ")" {
				continue
			}
			if text := p.spelled(open+1, end); onlyTime.MatchString(plain(text)) {
				if _, ok := measure.Duration(text); ok {
					impose(p.Document, doc.Concept{Start: open + 1, End: end, Type: graph.Duration, Confidence: likely})
				}
			}
			break
		}
	}
}

var onlyTime = regexp.MustCompile(`^約?([\d.~-]+(時間半?|分間?|秒間?))+(程度?|ほど|くらい|位)?$`)
