package measure_test

import (
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

func TestJapaneseTimesAndHeat(t *testing.T) {
	for text, want := range map[string]graph.Range{
		"約１０分ほど": {Min: 600, Max: 600}, "２、３分": {Min: 120, Max: 180}, "1時間半": {Min: 5400, Max: 5400},
		"６分３０秒": {Min: 390, Max: 390}, "30分〜1時間": {Min: 1800, Max: 3600}, "十五分間": {Min: 900, Max: 900},
		"ひと晩": {Min: 28800, Max: 28800}, "半分": {}, "８分目": {}, "十分に": {}, "2人分": {},
	} {
		if got, _ := measure.Duration(text); got != want {
			t.Errorf("%s lasts %v, want %v", text, got, want)
		}
	}
	for text, want := range map[string]graph.Range{"１８０度で": {Min: 180, Max: 180}, "160～170℃の油": {Min: 160, Max: 170}, "2度揚げ": {}} {
		if got, _ := measure.Temperature(text); got != want {
			t.Errorf("%s is %v, want %v", text, got, want)
		}
	}
}
