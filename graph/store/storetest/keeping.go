package storetest

import (
	"errors"
	"math"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// everyField returns a recipe with the text in every field that takes one.
func everyField(id, text string) *graph.Recipe {
	r := chain(id, food(text), action(text), concept(graph.Quantity, text))
	r.Name, r.URL, r.Language, r.Origin, r.ParsedBy = text, text, text, text, text
	r.Tags, r.Steps = []string{text, "", text}, []string{"Cook.", "", text}
	r.Ingredients = []graph.Ingredient{
		{Text: "For the sauce:", Heading: true},
		{Text: text, Quantity: &graph.Range{Min: 1.0 / 3, Max: 2}, Unit: text, Food: text, Preparation: []string{text, ""}, Note: text, Optional: true},
		{Text: text, Size: &graph.Amount{Quantity: graph.Range{Min: 14.5, Max: 16}, Unit: text}},
		{Quantity: &graph.Range{}},
	}
	r.Marks = []graph.Mark{
		{Span: graph.Span{Part: graph.PartStep, Start: 1, End: 4}, Type: graph.Tool},
		{Span: graph.Span{Part: graph.PartIngredient, Start: 8, End: 13}, Type: graph.Food},
	}
	r.Corrections = []graph.Correction{{Span: r.Marks[0].Span}, {Span: r.Marks[1].Span, Arcs: true}}
	c := r.Graph.Concepts
	c[0].Span, c[0].Kinds = r.Marks[1].Span, []string{"not from the taxonomy"}
	c[1].Sense, c[1].Text, c[1].Confidence, c[1].Modality = text+"!", "", math.SmallestNonzeroFloat64, graph.Optional
	c[1].Seconds, c[1].Celsius = &graph.Range{Max: math.MaxFloat64}, &graph.Range{Min: -17.8, Max: -17.8}
	r.Graph.Arcs = []graph.Arc{{Source: 1, Target: 2, Label: graph.Timing, Incidental: true, Confidence: 0.1}, arc(0, 1)}
	return r
}

func roundTrip(t *trial) {
	long := strings.Repeat("玉ねぎ", 4000)
	texts := []string{"", "plain", "nul\x00 tab\t line\r\n", "🧅 e\u0301 \uffff שלום", "'\"}) DETACH DELETE r //`$id\\u0027", long, long + "!"}
	ids := []string{"missing", "", strings.Repeat("x", 40000), "\xff"}
	for i, text := range texts {
		id := string(rune('a'+i)) + strings.ToValidUTF8(text[:min(len(text), graph.MaxIDLength-1)], "")
		t.put(everyField(id, text))
		ids = append(ids, id, id)
	}
	t.put(&graph.Recipe{ID: "bare"}, sample.New(1).Recipe("large", 1500), &graph.Recipe{ID: "\ufffd"})
	t.reopen(kinds.Builtin())
	t.get(append(ids, "bare", "large")...)
	t.get()
	t.delete("\xff")
	t.search(store.Query{Pattern: cutThenSimmer(), First: 1})
	t.terms(store.TermQuery{})
	for i, text := range texts {
		exactly := pattern.Node{Name: "a", Exactly: []string{text}}
		t.finds(store.Query{Pattern: then(exactly, pattern.Node{Name: "b", Is: []string{text}})}, ids[4+2*i])
		t.search(store.Query{First: 9, Filter: store.Filter{NameContains: text, Tags: []string{text}, Language: text, Origins: []string{text}}})
		t.terms(store.TermQuery{Prefix: text})
		t.terms(store.TermQuery{Names: []string{text}})
	}
}

func putAndDelete(t *trial) {
	t.must(t.store.Ping(t.Context()))
	t.put()
	t.finds(store.Query{})
	soup := chain("dish", food("onion"), action("chop"), action("simmer"))
	t.put(soup, chain("other", action("dice"), action("simmer")))
	t.put(soup)
	t.finds(store.Query{Pattern: cutThenSimmer()}, "dish", "other")
	t.agree("kinds of the recipe that Put was given", []string(nil), soup.Graph.Concepts[1].Kinds)

	t.put(soup, chain("dish", food("carrot"), action("roast")))
	t.get("dish")
	t.finds(store.Query{Pattern: cutThenSimmer()}, "other")
	t.agree("onions after their recipe is replaced", []store.TermCount(nil), t.terms(store.TermQuery{Names: []string{"onion"}}))

	got, err := t.store.Get(t.Context(), []string{"dish"})
	t.must(err)
	got[0].Graph.Concepts[0].Kinds[0] = "changed by the caller"
	t.get("dish")

	for _, id := range []string{"other", "other", ""} {
		t.delete(id)
	}
	t.reopen(kinds.Builtin())
	t.finds(store.Query{}, "dish")
	t.finds(store.Query{Pattern: cutThenSimmer()})
	t.terms(store.TermQuery{})
}

func refusals(t *trial) {
	cycle := chain("cycle", food("onion"), action("chop"))
	cycle.Graph.Arcs = append(cycle.Graph.Arcs, arc(1, 0))
	for _, bad := range []*graph.Recipe{cycle, chain(""), nil} {
		if err := t.store.Put(t.Context(), []*graph.Recipe{chain("good"), bad}); !errors.Is(err, graph.ErrInvalid) {
			t.Errorf("Put of an invalid recipe: %v", err)
		}
	}
	t.finds(store.Query{})
	if _, err := t.store.Search(t.Context(), store.Query{Pattern: &pattern.Pattern{}}); !errors.Is(err, pattern.ErrInvalid) {
		t.Errorf("Search for an invalid pattern: %v", err)
	}
	if _, err := t.store.Search(t.Context(), store.Query{First: -1}); err == nil {
		t.Error("Search for -1 hits succeeded")
	}
	t.must(t.store.Close())
	if err := t.store.Ping(t.Context()); !errors.Is(err, store.ErrUnavailable) {
		t.Errorf("Ping after Close: %v", err)
	}
	t.store = nil
	t.reopen(kinds.Builtin())
}

func terms(t *trial) {
	forbidden := action("boil")
	forbidden.Modality = graph.Negated
	t.put(
		chain("a", food("butter"), action("butter"), action("chop"), action("dice"), forbidden),
		chain("b", concept(graph.Duration, "butter"), food("butter"), action("chop")),
	)
	t.agree("counts", []store.TermCount{
		{Type: graph.Food, Name: "butter", Recipes: 2}, {Type: graph.Action, Name: "cut", Recipes: 2},
		{Type: graph.Action, Name: "butter", Recipes: 1},
	}, t.terms(store.TermQuery{Names: []string{"cut", "butter", "boil", "cut"}}))
	for _, query := range []store.TermQuery{
		{}, {First: 3}, {Type: graph.Action}, {Type: graph.Duration}, {Prefix: "c"}, {Prefix: "butter", Type: graph.Food},
		{Names: []string{}}, {Names: []string{"cut", "dice"}, Prefix: "d"},
	} {
		t.terms(query)
	}
}

func taxonomyChange(t *trial) {
	extended, err := kinds.Builtin().Extend("test", strings.NewReader("[actions]\ncut: zorble\n[foods]\nvegetable: zorbleberry\ndessert: creme\n"))
	t.must(err)
	s := sample.New(2)
	recipes := []*graph.Recipe{chain("new word", action("zorble"), action("simmer"))}
	for i := range 70 {
		recipes = append(recipes, s.Recipe(string(rune('A'+i)), s.IntN(10)))
	}
	t.put(recipes...)
	query := store.Query{Pattern: cutThenSimmer(), Filter: store.Filter{NameContains: "new word"}}
	for _, taxonomy := range []*kinds.Taxonomy{extended, kinds.Builtin(), extended} {
		t.reopen(taxonomy)
		t.agree("hits of the new word", taxonomy == extended, t.search(query).Total == 1)
		t.search(store.Query{First: 100})
		t.search(store.Query{Pattern: then(is(graph.Food, "vegetable"), is(graph.Action, "cut")), First: 5})
		t.terms(store.TermQuery{})
		t.similar(store.SimilarQuery{Graph: recipes[0].Graph, First: 20})
		t.check()
	}
}
