package training

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

// oddRecipes have the word zorb six times, and the word quux twice.
func oddRecipes() (recipes []*graph.Recipe) {
	for i, step := range []string{
		"Zorb with a zorb. Fry the leeks.", "Then zorb until quux, and simmer.", "Put on zorb for quux.", "A zorb, then zorb. Slice, cover and serve.",
	} {
		recipes = append(recipes, &graph.Recipe{ID: fmt.Sprint("odd-", i), Language: "en", Steps: []string{step}})
	}
	return recipes
}

func interviewAbout(t *testing.T, earlier *Corpus, topics ...Topic) *Interview {
	t.Helper()
	file := save(t, must(Train(t.Context(), small(t), Options{})))
	return must(NewInterview(t.Context(), oddRecipes(), InterviewOptions{ModelFile: file, Earlier: earlier, Topics: topics}))
}

func accept(t *testing.T, v *Interview) *Question {
	t.Helper()
	q, answer := v.Question(), Answer{}
	if q == nil {
		return nil
	}
	if answer.Concept = q.Guess; q.Topic == Arcs {
		answer = Answer{Head: &q.Heads[0]}
	}
	if err := v.Answer(answer); err != nil {
		t.Fatal(err)
	}
	return q
}

func written(c *Corpus) string {
	var out bytes.Buffer
	_ = c.Write(&out)
	return out.String()
}

func TestFrequentUnknownWordsComeFirstAndDoubtsAfter(t *testing.T) {
	v := interviewAbout(t, nil)
	var words []string
	asked := map[Topic]int{}
	for q := accept(t, v); q != nil; q = accept(t, v) {
		if asked[q.Topic]++; q.Topic == Words {
			if words = append(words, q.Word); asked[Concepts]+asked[Arcs] > 0 {
				t.Errorf("%q comes after other topics", q.Word)
			}
		}
	}
	if order := strings.Join(words, " "); !strings.HasPrefix(order, "zorb zorb zorb quux") || strings.Count(order, "zorb") > 3 || asked[Concepts] == 0 || asked[Arcs] == 0 {
		t.Errorf("asked about %v, and %v", words, asked)
	}
}

func TestAnInterviewResumesFromItsFile(t *testing.T) {
	first := interviewAbout(t, nil)
	accept(t, first)
	if err := first.Answer(Answer{}); err != nil {
		t.Fatal(err)
	}
	file := written(first.Answers())
	second := interviewAbout(t, readFile(t, save(t, []byte(file))), Words)
	if written(second.Answers()) != file {
		t.Errorf("resuming changed\n%s\nto\n%s", file, written(second.Answers()))
	}
	// One occurrence was answered and one skipped, which leaves one of three.
	if third, next := accept(t, second), accept(t, second); third.Word != "zorb" || next.Word == "zorb" {
		t.Errorf("then it asks about %q and %q", third.Word, next.Word)
	}
	undone := 0
	for second.Undo() {
		undone++
	}
	if undone != 2 || written(second.Answers()) != file {
		t.Errorf("undoing %d answers left\n%s", undone, written(second.Answers()))
	}
}

func TestAnAnswerMustFitItsQuestion(t *testing.T) {
	v := interviewAbout(t, nil, Words)
	span := v.Question().Guess.Span
	span.End--
	for _, a := range []Answer{{Concept: graph.Mark{Span: span, Type: graph.Food}}, {Concept: graph.Mark{Span: v.Question().Guess.Span, Type: "VERB"}}, {Head: &Head{}}} {
		if err := v.Answer(a); err == nil || v.Answers().Len() > 0 {
			t.Errorf("%+v was taken", a)
		}
	}
}
