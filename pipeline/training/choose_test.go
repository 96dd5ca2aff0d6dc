package training

import (
	"strings"
	"testing"
)

func TestQuestionsGoWhereMostErrorsAreExpected(t *testing.T) {
	v := survey{doubts: map[Topic][]doubt{}, occurrences: map[string]int{}, marked: map[string]int{}}
	add := func(topic Topic, word string, confidence float64, times int) {
		for range times {
			v.occurrences[word]++
			v.doubts[topic] = append(v.doubts[topic], doubt{topic: topic, sheet: v.occurrences[word] + 100*len(v.occurrences), word: word, confidence: confidence})
		}
	}
	add(Words, "obvious", 0.99, 2)
	add(Words, "odd", 0.5, 2)
	add(Words, "everywhere", 0.99, 20)
	add(Concepts, "rare", 0.3, 1)
	add(Concepts, "common", 0.5, 5)
	var asked []string
	for _, d := range v.ranked() {
		asked = append(asked, d.word)
	}
	if got, want := strings.Join(asked, " "), "everywhere everywhere everywhere odd odd common rare common common"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
