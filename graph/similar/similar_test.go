package similar_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/similar"
)

func TestAWordInAnotherScriptGoesByItsKind(t *testing.T) {
	taxonomy, err := kinds.Builtin().Extend("test", strings.NewReader("[actions]\nchop: рубить\nsimmer: тушить\n[foods]\nonion: лук\n"))
	if err != nil {
		t.Fatal(err)
	}
	soup := func(words ...string) *graph.Recipe {
		r := &graph.Recipe{Graph: graph.Flow{Arcs: []graph.Arc{{Source: 0, Target: 1}, {Source: 1, Target: 2}}}}
		for i, typ := range []graph.ConceptType{graph.Food, graph.Action, graph.Action} {
			c := graph.Concept{Type: typ, Term: taxonomy.Term(typ, words[i]), Modality: graph.Required}
			c.Kinds = taxonomy.Classify(&c)
			r.Graph.Concepts = append(r.Graph.Concepts, c)
		}
		return r
	}
	if got := similar.Between(soup("onion", "chop", "simmer"), soup("лук", "рубить", "тушить"), similar.Both); got != 1 {
		t.Errorf("a translation has the similarity %v", got)
	}
}

func TestWaysAreToldApartByWhatIsDoneAndNotByWording(t *testing.T) {
	var recipes []*graph.Recipe
	for i, steps := range []string{
		"Brown the beef. Add the beans and the stock. Simmer for 1 hour.",
		"Fry the beef in a pot. Add the stock and the beans. Bring to a boil, then simmer for 1 hour.",
		"Sear the beef in a skillet. Add the beans and the stock, and cook for 1 hour.",
		"Put the beef, the beans and the stock in a slow cooker. Cook on low for 8 hours.",
		"Combine the stock, beans and beef in a slow cooker. Cover and cook on low for 6 hours.",
	} {
		recipes = append(recipes, parse(t, steps, "1 pound beef", "2 cups beans", "2 cups stock"))
		recipes[i].ID = fmt.Sprint(i)
	}
	ways, err := similar.Ways(t.Context(), slices.Values(recipes), 0.5)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, way := range ways {
		got = append(got, fmt.Sprint(slices.Sorted(slices.Values(way.IDs)), " ", way.Label()))
	}
	if len(got) != 2 || !strings.HasPrefix(got[0], "[0 1 2] meat fried first") || !strings.Contains(got[1], "slow cooked") {
		t.Errorf("got %q", got)
	}
	if one, _ := similar.Ways(t.Context(), slices.Values(recipes[:3]), 0); one[0].Label() == "no steps in common" {
		t.Errorf("a lone way has no label: %+v", one)
	}
}

func TestSimilarityCrossesLanguages(t *testing.T) {
	japanese := parseRecipe(t, &graph.Recipe{
		Name: "無題", Language: "ja", Ingredients: []graph.Ingredient{{Text: "玉ねぎ 1個"}, {Text: "牛肉 200g"}},
		Steps: []string{"玉ねぎを切る。", "牛肉と玉ねぎを炒めて、煮る。"},
	})
	same := parse(t, "Cut the onion. Fry the beef and the onion, then simmer them.", "1 onion", "200 g beef")
	other := parse(t, "Cut the onion. Grill the beef and serve it with the onion.", "1 onion", "200 g beef")
	near, far := similar.Between(japanese, same, similar.Process), similar.Between(japanese, other, similar.Process)
	if near < 0.5 || near < 2*far {
		t.Errorf("%v for a translation, and %v for another process", near, far)
	}
}

func TestReasonsNameEachThingOnce(t *testing.T) {
	a := parse(t, "Saute the shallots and the celery.", "2 shallots", "1 stalk celery")
	b := parse(t, "Fry the celery with the onion.", "1 onion", "1 stalk celery")
	for aspect, want := range map[similar.Aspect][]string{similar.Process: {"onion and celery fried"}, similar.Ingredients: {"celery", "onion"}} {
		var got []string
		for _, reason := range similar.Reasons(a, b, aspect) {
			got = append(got, reason.Text)
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", aspect, got)
		}
	}
}

func TestPreparationPairsOnlyOnTheSameFood(t *testing.T) {
	a := parse(t, "Fry the carrot and the onion.", "1 carrot, chopped", "1 onion, chopped")
	c, err := similar.Compare(a, parse(t, "Dice the onion and fry it.", "1 onion"))
	if err != nil || len(c.OnlyInA) != 1 || a.Graph.Concepts[c.OnlyInA[0]].Span.Index != 0 || len(c.OnlyInB) != 0 {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestVerbsThatAreNoStepsFindCounterparts(t *testing.T) {
	a := parse(t, "Preheat the oven. Mix the flour and the eggs. Bake in the preheated oven until a toothpick comes out clean and the butter melts.")
	b := parse(t, "Preheat the oven. Mix the eggs with the flour. Bake until a skewer comes out clean.")
	c, err := similar.Compare(a, b)
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, pair := range c.Actions {
		if own := a.Graph.Concepts[pair.A]; own.Type != graph.Action {
			got[own.Text] = b.Graph.Concepts[pair.B].Text
		}
	}
	if want := map[string]string{"preheated": "Preheat", "comes out": "comes out"}; !maps.Equal(got, want) || len(c.OnlyInB) > 0 {
		t.Errorf("got %q, and %v only in B", got, c.OnlyInB)
	}
}
