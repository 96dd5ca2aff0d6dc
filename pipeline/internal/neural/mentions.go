package neural

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
)

// mention is what the features need to know of a concept.
type mention struct {
	kind                   int
	isAction, isThing      bool
	step, sentence, clause int // each counted from 1
	actions                int // up to and including this one
	opens, words           int
	alike                  []likeness // the mentions nearby that share a stem with it
	previous               int        // the last earlier one of those, or -1
	recurs                 bool
}

// likeness is graded 1 for a shared stem, 2 for the same last stem, 3 for all the same.
type likeness struct{ other, grade int }

func (m *Model) mentions(d *doc.Document) []mention {
	mentions := make([]mention, len(d.Concepts))
	var last mention
	var lastWord *doc.Word
	var acted bool
	next, step, sentence := 0, 0, 0
	for i, c := range d.Concepts {
		for ; next <= c.Start; next++ {
			opened := opens(lastWord, &d.Words[next])
			step, sentence, lastWord = step+opened/2, sentence+min(opened, 1), &d.Words[next]
		}
		now := mention{
			kind: m.types[c.Type], step: step, sentence: sentence, clause: last.clause, words: c.End - c.Start, previous: -1,
			isAction: c.Type == graph.Action || c.Type == graph.FoodAction || c.Type == graph.ToolAction,
			isThing:  c.Type == graph.Food || c.Type == graph.Tool,
			opens:    flag(sentence > last.sentence) + flag(step > last.step),
		}
		now.actions = last.actions + flag(now.isAction)
		// Each action of a sentence but the first opens a clause.
		if now.opens > 0 || now.isAction && acted {
			now.clause, acted = now.clause+1, false
		}
		acted = acted || now.isAction
		mentions[i], last = now, now
	}
	m.compare(d, mentions)
	return mentions
}

func (m *Model) compare(d *doc.Document, mentions []mention) {
	stems := make([][]string, len(mentions))
	holders := map[string][]int{}
	comparedWith := slices.Repeat([]int{-1}, len(mentions))
	for j, c := range d.Concepts {
		own := m.stems(d.Words[c.Start:c.End])
		stems[j], comparedWith[j] = own, j
		for _, stem := range own {
			earlier := holders[stem]
			for len(earlier) > 0 && j-earlier[0] > ahead {
				earlier = earlier[1:]
			}
			for _, i := range earlier {
				if comparedWith[i] == j {
					continue
				}
				comparedWith[i] = j
				grade := 1 + flag(stems[i][len(stems[i])-1] == own[len(own)-1]) + flag(slices.Equal(stems[i], own))
				mentions[i].alike, mentions[i].recurs = append(mentions[i].alike, likeness{j, grade}), true
				mentions[j].alike, mentions[j].previous = append(mentions[j].alike, likeness{i, grade}), max(mentions[j].previous, i)
			}
			if len(earlier) == 0 || earlier[len(earlier)-1] != j {
				holders[stem] = append(earlier, j)
			}
		}
	}
}

func (m *Model) stems(words []doc.Word) []string {
	var stems []string
	for _, word := range words {
		lower := strings.ToLower(word.Text)
		if first, _ := utf8.DecodeRuneInString(lower); unicode.IsLetter(first) && !m.stopWords[lower] {
			stem, _ := form.Stem(lower)
			stems = append(stems, stem)
		}
	}
	return stems
}

func flag(b bool) int {
	if b {
		return 1
	}
	return 0
}
