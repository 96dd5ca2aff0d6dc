package tag

import (
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

func TestOnlyWhatCarriesOverToOtherAnswersIsKept(t *testing.T) {
	base := make([]float32, Count)
	base[0], base[1], base[3] = 0.4, 0.3, 0.3
	marked := func(tag int) []lesson {
		l := lesson{example{[]learn.Feature{1, 2, 3, 4}, tag}, base}
		return []lesson{l, l, l}
	}
	for name, c := range map[string]struct {
		halves [2][]lesson
		want   float32
	}{
		"the halves agree":  {[2][]lesson{marked(1), marked(1)}, 0},
		"they contradict":   {[2][]lesson{marked(1), marked(3)}, 1},
		"there is only one": {[2][]lesson{marked(1), nil}, 0},
	} {
		if got, err := chooseShrinkage(t.Context(), c.halves, 0); got != c.want || err != nil {
			t.Errorf("%s: got %v and %v, want %v", name, got, err, c.want)
		}
	}
}
