package storetest

import (
	"math"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

func meanings(t *trial) {
	vary := func(id string, change func(*graph.Flow)) *graph.Recipe {
		r := chain(id, food("onion"), action("chop"), action("simmer"))
		change(&r.Graph)
		return r
	}
	t.put(
		vary("plain", func(*graph.Flow) {}),
		vary("timed", func(f *graph.Flow) { f.Concepts[2].Seconds = &graph.Range{Min: 600, Max: 900} }),
		vary("optional", func(f *graph.Flow) { f.Concepts[2].Modality = graph.Optional }),
		vary("negated", func(f *graph.Flow) { f.Concepts[2].Modality = graph.Negated }),
		vary("incidental", func(f *graph.Flow) { f.Arcs[1].Incidental = true }),
		vary("side by side", func(f *graph.Flow) {
			f.Concepts, f.Arcs = append(f.Concepts, action("serve")), []graph.Arc{arc(0, 1), arc(1, 3), arc(2, 3)}
		}),
		vary("by way of food", func(f *graph.Flow) {
			f.Concepts, f.Arcs = append(f.Concepts, food("onion")), []graph.Arc{arc(0, 1), arc(1, 3), arc(3, 2)}
			f.Arcs[1].Label = graph.FoodEqual
		}),
		chain("fried between", food("shallot"), action("dice"), action("fry"), action("simmer")),
		chain("reversed", food("onion"), action("simmer"), action("chop")),
	)
	finds := func(change func(*pattern.Pattern), ids ...string) {
		t.Helper()
		p := cutThenSimmer()
		change(p)
		t.finds(store.Query{Pattern: p}, ids...)
	}
	finds(func(*pattern.Pattern) {}, "by way of food", "plain", "timed", "fried between", "optional")
	finds(func(p *pattern.Pattern) { p.Links[0].Reach = pattern.Next }, "by way of food", "plain", "timed", "optional")
	finds(func(p *pattern.Pattern) { p.Links[0].Reach = pattern.Arc }, "plain", "timed", "optional")
	finds(func(p *pattern.Pattern) { p.Links[0].Labels = []graph.ArcLabel{graph.Target} }, "plain", "timed", "fried between", "optional")
	finds(func(p *pattern.Pattern) { p.Nodes[0].Is, p.Nodes[0].Exactly = nil, []string{"dice", "cut"} }, "fried between")
	finds(func(p *pattern.Pattern) { p.Nodes[1].Seconds = &pattern.Bounds{AtLeast: new(900.0)} }, "timed")
	finds(func(p *pattern.Pattern) { p.Nodes[1].Seconds = &pattern.Bounds{Above: new(900.0)} })
	finds(func(p *pattern.Pattern) { p.Links, p.Nodes[1].Is = nil, []string{"chop"} })
	finds(func(p *pattern.Pattern) {
		p.Links, p.Without = nil, []pattern.Pattern{{Links: p.Links}, {Links: []pattern.Link{{From: "simmer", To: "cut"}}}}
	}, "incidental", "side by side")

	alone := func(node pattern.Node, ids ...string) {
		t.Helper()
		node.Name, node.Type = "alone", graph.Action
		t.finds(store.Query{Pattern: &pattern.Pattern{Nodes: []pattern.Node{node}}}, ids...)
	}
	alone(pattern.Node{Is: []string{"heat", "simmer"}, Seconds: &pattern.Bounds{Below: new(601.0)}}, "timed")
	alone(pattern.Node{Is: []string{"simmer"}, Seconds: &pattern.Bounds{Below: new(601.0)}, Celsius: &pattern.Bounds{Above: new(0.0)}})
	alone(pattern.Node{Exactly: []string{"cut", "heat", "fry"}}, "fried between")
	t.search(store.Query{First: 100, Pattern: &pattern.Pattern{Nodes: []pattern.Node{{Name: "alone", Is: []string{"heat", "onion"}}}}})

	onion := is(graph.Food, "onion")
	onion.Entry = true
	heated := pattern.Pattern{Nodes: []pattern.Node{is(graph.Action, "heat")}, Links: []pattern.Link{{From: "onion", To: "heat"}}}
	never := &pattern.Pattern{Nodes: []pattern.Node{onion}, Without: []pattern.Pattern{heated}}
	t.finds(store.Query{Pattern: never}, "incidental", "negated", "side by side")
	// Never heated without being cut after that.
	never.Without[0].Without = []pattern.Pattern{{Nodes: []pattern.Node{is(graph.Action, "cut")}, Links: []pattern.Link{{From: "heat", To: "cut"}}}}
	t.finds(store.Query{Pattern: never}, "incidental", "negated", "reversed", "side by side")
}

func filters(t *trial) {
	t.put(
		&graph.Recipe{ID: "a", Name: "Crème Brûlée", Tags: []string{"Dessert", "Français"}, Language: "en-GB", Origin: "book"},
		&graph.Recipe{ID: "b", Name: "creme caramel", Tags: []string{"dessert"}, Language: "en", Origin: "book"},
		&graph.Recipe{ID: "c", Name: "100% rye (.*)", Language: "enm", Origin: "books"},
		&graph.Recipe{ID: "d"},
	)
	finds := func(f store.Filter, ids ...string) {
		t.Helper()
		t.finds(store.Query{Filter: f}, ids...)
	}
	finds(store.Filter{NameContains: "CRÈME"}, "a", "b")
	finds(store.Filter{NameContains: ".*"}, "c")
	finds(store.Filter{Tags: []string{"DESSERT", "francais"}}, "a")
	finds(store.Filter{Tags: []string{"dess"}})
	finds(store.Filter{Language: "EN"}, "a", "b")
	finds(store.Filter{Language: "en-gb"}, "a")
	finds(store.Filter{IDs: []string{"c", "a", "c", "z"}}, "a", "c")
	finds(store.Filter{IDs: []string{}})
	finds(store.Filter{Origins: []string{"book", "book", ""}}, "a", "b")
	finds(store.Filter{Origins: []string{}})
	finds(store.Filter{IDs: []string{"b", "c"}, Origins: []string{"book"}, Language: "en"}, "b")
}

func paging(t *trial) {
	// In UTF-16 the last two would change places.
	ids := []string{"B", "a", "a\x00", "ab", "é", "\uffff", "🧅"}
	for _, id := range ids {
		t.put(chain(id, action("chop"), action("simmer")))
	}
	for _, p := range []*pattern.Pattern{nil, cutThenSimmer()} {
		t.finds(store.Query{Pattern: p}, ids...)
		t.search(store.Query{Pattern: p})
		t.search(store.Query{Pattern: p, First: math.MaxInt})
		for _, id := range ids {
			t.search(store.Query{Pattern: p, First: 2, After: &store.Position{ID: id}})
			t.search(store.Query{Pattern: p, First: 2, After: &store.Position{Cost: 250, ID: id}})
		}
		t.search(store.Query{Pattern: p, First: 3, After: &store.Position{Cost: -1, ID: "z"}})
	}
	after := t.search(store.Query{Pattern: cutThenSimmer(), First: 4}).Hits[3].Position()
	t.delete(after.ID)
	t.finds(store.Query{Pattern: cutThenSimmer(), After: &after}, ids[4:]...)
}

// random searches a store that keeps changing.
func random(t *trial) {
	const ids, rounds = 320, 4
	s := sample.New(3)
	id := func() string { return strconv.Itoa(s.IntN(ids)) }
	found := 0
	for round := range rounds {
		batch := make([]*graph.Recipe, 2*ids/(1+3*round))
		for i := range batch {
			batch[i] = s.Recipe(id(), s.IntN(16))
		}
		t.put(batch...)
		for range 5 {
			t.delete(id())
		}
		t.terms(store.TermQuery{})
		t.dictionary()
		for range t.searches / rounds {
			query := store.Query{Pattern: s.Pattern(), Filter: randomFilter(s, id), First: sample.Pick(s, 3, 1, 8, 0)}
			if s.OneIn(20) {
				query.Pattern = nil
			}
			query = t.withKeywords(s, query)
			page := t.search(query)
			if page.Total > 0 {
				found++
			}
			if page.HasNext && query.First > 0 {
				query.After = new(page.Hits[query.First-1].Position())
				t.search(query)
			}
		}
	}
	if found < t.searches/3 {
		t.Errorf("only %d of %d random searches found anything", found, t.searches)
	}
}

func randomFilter(s sample.Source, id func() string) store.Filter {
	if !s.OneIn(4) {
		return store.Filter{}
	}
	return store.Filter{
		NameContains: sample.Pick(s, "", "creme", "ONION"), Language: sample.Pick(s, "", "en", "en-gb"),
		Tags:    sample.Pick(s, nil, []string{"entrée"}, []string{"Quick", "Entree"}),
		IDs:     sample.Pick(s, nil, nil, []string{id(), id(), id(), id(), id(), id()}),
		Origins: sample.Pick(s, nil, nil, []string{"book", "bo"}),
	}
}
