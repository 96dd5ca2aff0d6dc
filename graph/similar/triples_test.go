package similar_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
)

type triple struct{ recipe, paraphrase, otherFlow *graph.Recipe }

var (
	exchanges     = []*regexp.Regexp{regexp.MustCompile(`\{(.*?)\}(.*)\{(.*?)\}`), regexp.MustCompile(`<(.*?)>(.*)<(.*?)>`)}
	marks         = strings.NewReplacer("{", "", "}", "", "<", "", ">", "")
	sentenceStart = regexp.MustCompile(`(^|\. ).`)
)

func readTriples(t testing.TB) (triples []triple) {
	data, err := os.ReadFile("testdata/triples.txt")
	if err != nil {
		t.Fatal(err)
	}
	for block := range strings.SplitSeq(strings.TrimSpace(string(data)), "\n\n") {
		if strings.HasPrefix(block, "#") {
			continue
		}
		lines := strings.Split(block, "\n")
		ingredients, other := strings.Split(lines[0], "; "), strings.ToLower(lines[1])
		for _, exchange := range exchanges {
			other = exchange.ReplaceAllString(other, "${3}${2}${1}")
		}
		triples = append(triples, triple{
			parse(t, marks.Replace(lines[1]), ingredients...), parse(t, lines[2], ingredients...),
			parse(t, sentenceStart.ReplaceAllStringFunc(other, strings.ToUpper), ingredients...),
		})
	}
	return triples
}

func TestAParaphraseRanksAboveTheSameWordsInAnotherFlow(t *testing.T) {
	triples := readTriples(t)
	for _, aspect := range []similar.Aspect{similar.Process, similar.Both} {
		right := 0
		for _, x := range triples {
			near, far := similar.Between(x.recipe, x.paraphrase, aspect), similar.Between(x.recipe, x.otherFlow, aspect)
			if right += count(near > far); near <= far {
				t.Logf("%s: %.2f for %q, and %.2f for %q", aspect, near, x.paraphrase.Steps, far, x.otherFlow.Steps)
			}
		}
		t.Logf("%s: %d of %d", aspect, right, len(triples))
		if len(triples) != 50 || percent(right, len(triples)) < 90 {
			t.Error("want 90% of 50")
		}
	}
}

func TestMostRewordedCopiesAreNearDuplicates(t *testing.T) {
	var copies, others int
	for _, x := range readTriples(t) {
		joined := func(r *graph.Recipe) int {
			groups, err := similar.Duplicates(t.Context(), slices.Values([]*graph.Recipe{x.recipe, r}), 0.8)
			if err != nil {
				t.Fatal(err)
			}
			return len(groups)
		}
		copies, others = copies+joined(x.paraphrase), others+joined(x.otherFlow)
	}
	t.Logf("%d of 50 paraphrases, and %d of 50 other flows", copies, others)
	if copies < 38 || others > 10 {
		t.Error("want at least 38, and at most 10")
	}
}
