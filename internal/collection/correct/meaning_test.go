package correct_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
	"github.com/recipeflow/recipeflow/pipeline"
)

func parsed(t *testing.T, ingredients []string, steps ...string) *graph.Recipe {
	t.Helper()
	text := &graph.Recipe{Steps: steps}
	for _, line := range ingredients {
		text.Ingredients = append(text.Ingredients, graph.Ingredient{Text: line})
	}
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := parser.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// nth returns the concept that is the nth, from 0, to have some words in its text.
func nth(t *testing.T, r *graph.Recipe, words string, n int) int {
	t.Helper()
	for i, c := range r.Graph.Concepts {
		if strings.Contains(c.Text, words) {
			if n--; n < 0 {
				return i
			}
		}
	}
	t.Fatalf("too few concepts have %q", words)
	return -1
}

func TestANewMeaningReachesEveryMentionOfThatFoodOrTool(t *testing.T) {
	soup := parsed(t, []string{"2 tbsp olive oil", "1 red onion, chopped", "2 carrots"},
		"Heat the oil in a pan and fry the onion.", "Add the carrots to the pan.", "Drain the vegetables.")
	stew := parsed(t, []string{"2 leeks"}, "Fry the leeks.", "When the leeks are soft, add water.")
	cake := parsed(t, []string{"200 g sugar", "2 eggs", "50 g sugar", "1 cup cream"},
		"Beat 200 g sugar with the eggs and bake.", "Whip the cream with 50 g sugar.")
	for _, c := range []struct {
		r        *graph.Recipe
		words    string
		n        int
		term     string
		onlyHere bool
		want     string // the terms that differ afterwards
	}{
		{soup, "onion", 0, "fennel", false, "red onion=fennel, onion=fennel"},
		{soup, "onion", 1, "fennel", false, "red onion=fennel, onion=fennel"},
		{soup, "onion", 1, "fennel", true, "onion=fennel"},
		{soup, "oil", 0, "butter", false, "olive oil=butter, oil=butter"},
		{soup, "oil", 0, "sesame oil", false, "olive oil=sesame oil"},
		{soup, "vegetables", 0, "mirepoix", false, "vegetables=mirepoix"},
		{soup, "pan", 0, "wok", false, "pan=wok, pan=wok"},
		{parsed(t, []string{"2 eggs"}, "Separate the eggs and whisk the yolks."), "eggs", 0, "duck eggs", false, "eggs=duck egg, eggs=duck egg"},
		{stew, "leeks", 2, "fennel", false, "leeks=fennel, leeks=fennel, leeks=fennel"},
		{cake, "sugar", 1, "honey", false, "sugar=honey, sugar=honey"},
	} {
		mended, err := correct.Apply(c.r, kinds.Builtin(), correct.ChangeConcept{Concept: nth(t, c.r, c.words, c.n), Term: c.term, OnlyHere: c.onlyHere})
		if err != nil {
			t.Fatal(err)
		}
		var changed []string
		for i, now := range mended.Graph.Concepts {
			if now.Term != c.r.Graph.Concepts[i].Term {
				changed = append(changed, now.Text+"="+now.Term)
			}
			if !slices.Equal(now.Kinds, kinds.Builtin().Classify(&now)) {
				t.Errorf("%+v has stale kinds", now)
			}
		}
		if got := strings.Join(changed, ", "); got != c.want {
			t.Errorf("%q %d as %s changes %s, want %s", c.words, c.n, c.term, got, c.want)
		}
	}
}

func TestANewTimeOrTemperatureReachesItsActions(t *testing.T) {
	r := parsed(t, nil, "Preheat the oven to 180 C.", "Fry the leeks for 10 minutes.", "Bake them for 10 minutes.")
	values := func(edit correct.Edit) string {
		mended, err := correct.Apply(r, kinds.Builtin(), edit)
		if err != nil {
			return err.Error()
		}
		of := func(words string) graph.Concept { return mended.Graph.Concepts[nth(t, mended, words, 0)] }
		return fmt.Sprint(of("Fry").Seconds, of("Bake").Seconds, of("Bake").Celsius)
	}
	first, heat := nth(t, r, "10 minutes", 0), nth(t, r, "180", 0)
	for want, edit := range map[string]correct.Edit{
		"&{600 600} &{600 600} &{180 180}":   correct.ChangeConcept{Concept: first},
		"&{3600 7200} &{600 600} &{180 180}": correct.ChangeConcept{Concept: first, Term: "1 to 2 hours"},
		"<nil> &{600 600} &{180 180}":        correct.RemoveConcept{Concept: first},
		"&{600 600} &{600 600} &{220 220}":   correct.ChangeConcept{Concept: heat, Term: "220 °C"},
		"&{600 600} &{600 600} <nil>":        correct.RemoveConcept{Concept: heat},
		`"purple" is no length of time`:      correct.ChangeConcept{Concept: first, Term: "purple"},
		`"7 cats" is no temperature`:         correct.ChangeConcept{Concept: heat, Term: "7 cats"},
	} {
		if got := values(edit); !strings.Contains(got, want) {
			t.Errorf("%+v gives %s, want %s", edit, got, want)
		}
	}
}
