package quiz

import (
	"bufio"
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

const step = "Fry the red onion slices \x1b[2J and serve."

func at(words string, typ graph.ConceptType) graph.Mark {
	start := strings.Index(step, words)
	return graph.Mark{Span: graph.Span{Part: graph.PartStep, Start: start, End: start + len(words)}, Type: typ}
}

func conceptCard() *card {
	q := &training.Question{Topic: training.Concepts, Steps: []string{step}, Guess: at("onion", graph.Food)}
	for _, word := range strings.Fields("Fry the red onion slices") {
		q.Pieces = append(q.Pieces, at(word, "").Span)
	}
	return newCard(q)
}

func arcCard() *card {
	return newCard(&training.Question{Topic: training.Arcs, Steps: []string{step}, Guess: at("onion", graph.Food), Heads: []training.Head{
		{Mark: at("serve", graph.Action), Label: graph.Target, Probability: 0.6},
		{Mark: at("Fry", graph.Action), Label: graph.Target, Probability: 0.4},
		{Mark: at("slices", graph.Food), Label: graph.Target},
	}})
}

// typed returns the first answer that some input gives.
func typed(t *testing.T, c *card, input string) *training.Answer {
	t.Helper()
	for in := bufio.NewReader(strings.NewReader(input)); ; {
		k, err := readKey(in)
		if err != nil {
			t.Fatal(err)
		}
		if answer := c.press(k); answer != nil || k == quit {
			return answer
		}
	}
}

func TestKeysAnswerAConcept(t *testing.T) {
	for input, want := range map[string]graph.Mark{
		"\r": at("onion", graph.Food), "t": at("onion", graph.Tool), "o": at("onion", ""), " ": {},
		"\x1b[A\x1bOC\r": at("red onion slices", graph.Food), "[[[[[[,,a": at("Fry the", graph.Action),
		"\x1b[1;5F\x1b[3~z]],,S": at("onion", graph.ToolState), // The F that ends a sequence is no answer.
	} {
		if got := typed(t, conceptCard(), input); got == nil || got.Concept != want {
			t.Errorf("%q gave %+v, want %+v", input, got, want)
		}
	}
}

func TestKeysAnswerAnArc(t *testing.T) {
	for input, want := range map[string]training.Head{
		"\r":   {Mark: at("serve", graph.Action), Label: graph.Target},
		"32":   {Mark: at("Fry", graph.Action), Label: graph.Target},
		",]\r": {Mark: at("slices", graph.Food), Label: graph.Destination},
	} {
		if got := typed(t, arcCard(), input); got == nil || got.Head.Mark != want.Mark || got.Head.Label != want.Label {
			t.Errorf("%q gave %+v, want %+v", input, got, want)
		}
	}
}

func TestARecipeCannotCommandTheTerminal(t *testing.T) {
	screen := strings.Join(arcCard().lines(painter{width: 80, reach: 9}), "\n")
	if strings.Contains(screen, "\x1b") || !strings.Contains(screen, "{2 Fry} the red [onion] slices") {
		t.Errorf("%q", screen)
	}
}

func TestJapaneseIsWrappedByItsWidth(t *testing.T) {
	span := graph.Span{Start: 100, End: 103}
	lines := painter{width: 30, reach: 18}.context([]string{strings.Repeat("玉ねぎを切って煮る。", 20)}, []highlight{{span, "[", "]", asked}})
	if slices.ContainsFunc(lines, func(line string) bool { return uniseg.StringWidth(line) > 30 }) || len(lines) > 5 || !strings.Contains(strings.Join(lines, ""), "[玉ねぎ]") {
		t.Errorf("%q", lines)
	}
}
