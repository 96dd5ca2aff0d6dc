package resolvers_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/recipeflow/recipeflow/graph/store"
)

type searchResult struct {
	UnderstoodAs string
	Pattern      any
	TotalCount   int
	Nodes        []struct{ Recipe struct{ ID string } }
	PageInfo     struct {
		HasNextPage bool
		EndCursor   *string
	}
}

func (r searchResult) ids() (ids []string) {
	for _, hit := range r.Nodes {
		ids = append(ids, hit.Recipe.ID)
	}
	return ids
}

const searchQuery = `query($query: String, $pattern: Pattern, $filter: RecipeFilter, $first: Int! = 20, $after: String) {
	search(query: $query, pattern: $pattern, filter: $filter, first: $first, after: $after) {
		understoodAs pattern totalCount nodes { recipe { id } } pageInfo { hasNextPage endCursor } } }`

func (a api) search(variables vars) searchResult {
	a.Helper()
	var data struct{ Search searchResult }
	a.ask(searchQuery, variables, &data)
	return data.Search
}

func TestAHitHasItsBindingsAndProof(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		a.expect(`{ search(query: "Cut before simmering") { understoodAs totalCount nodes {
			recipe { id } score bindings { name concept { id text } } path { source { term } target { term } label } } } }`, nil,
			`{"search": {"understoodAs": "things cut then simmered", "totalCount": 2, "nodes": [
			{"recipe": {"id": "soup"}, "score": 0.6745362563237775,
			 "bindings": [{"name": "cut", "concept": {"id": "soup#1", "text": "chop"}}, {"name": "simmer", "concept": {"id": "soup#2", "text": "simmer"}}],
			 "path": [{"source": {"term": "chop"}, "target": {"term": "simmer"}, "label": "TARGET"}]},
			{"recipe": {"id": "stew"}, "score": 0.6734006734006734,
			 "bindings": [{"name": "cut", "concept": {"id": "stew#1", "text": "dice"}}, {"name": "simmer", "concept": {"id": "stew#3", "text": "simmer"}}],
			 "path": [{"source": {"term": "dice"}, "target": {"term": "fry"}, "label": "TARGET"},
			          {"source": {"term": "fry"}, "target": {"term": "simmer"}, "label": "TARGET"}]}]}}`)
	})
}

func TestEachPartOfAPatternCounts(t *testing.T) {
	const cutAndSimmer = `nodes: [{name: "a", is: "Cutting"}, {name: "b", type: ACTION, is: ["simmered"]}]`
	onBothStores(t, kitchen(), func(a api) {
		for pattern, want := range map[string][]string{
			cutAndSimmer: {"gratin", "soup", "stew"},
			cutAndSimmer + `links: {from: "a", to: "b"}`:                       {"soup", "stew"},
			cutAndSimmer + `links: {from: "a", to: "b", reach: NEXT}`:          {"soup"},
			cutAndSimmer + `links: {from: "a", to: "b", labels: DESTINATION}`:  nil,
			cutAndSimmer + `without: {nodes: [], links: {from: "a", to: "b"}}`: {"gratin"},

			`nodes: {name: "a", is: "onion"}`:                                                {"salad", "soup", "stew"},
			`nodes: {name: "a", exactly: "onions", entry: true}`:                             {"salad", "soup"},
			`nodes: {name: "a", is: "chop", entry: true}`:                                    nil,
			`nodes: {name: "a", is: "nothing of the sort"}`:                                  nil,
			`nodes: {name: "a", duration: {atMost: 1.1, unit: HOURS}}`:                       {"soup"},
			`nodes: {name: "a", duration: {below: 1.1, unit: HOURS}}`:                        nil,
			`nodes: {name: "a", duration: {atLeast: 5400}}`:                                  {"soup"},
			`nodes: {name: "a", duration: {above: 90, unit: MINUTES}}`:                       nil,
			`nodes: {name: "a", temperature: {above: 175}}`:                                  {"gratin"},
			`nodes: {name: "a", temperature: {above: 350, unit: FAHRENHEIT}}`:                nil,
			`nodes: {name: "a", temperature: {atLeast: 350, atMost: 350, unit: FAHRENHEIT}}`: {"gratin"},
		} {
			var data struct{ Search searchResult }
			a.ask(`{ search(pattern: {`+pattern+`}) { understoodAs pattern nodes { recipe { id } } } }`, nil, &data)
			if got := slices.Sorted(slices.Values(data.Search.ids())); !slices.Equal(got, want) {
				a.Errorf("%s finds %v, want %v", pattern, got, want)
			}
			if again := a.search(vars{"pattern": data.Search.Pattern}); !slices.Equal(again.ids(), data.Search.ids()) {
				a.Errorf("%s is given back as %v, which finds %v", pattern, data.Search.Pattern, again.ids())
			}
		}
	})
}

func TestASentenceItsPatternAndItsReadingAreOneSearch(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		for sentence, want := range map[string][]string{
			"onions fried then simmered":            {"stew"},
			"things cut then directly simmered":     {"soup"},
			`things "julienned"`:                    {"salad"},
			"onions never heated":                   {"salad"},
			"things simmered for at least 1 hour":   {"soup"},
			"vegetables baked below 400 F":          {"gratin"},
			"onyxberries chopped":                   {"odd"},
			"courgettes sliced and things simmered": {"gratin"},
		} {
			found := a.search(vars{"query": sentence})
			if !slices.Equal(found.ids(), want) {
				a.Errorf("%q finds %v, want %v", sentence, found.ids(), want)
			}
			for _, same := range []vars{{"query": found.UnderstoodAs}, {"pattern": found.Pattern}} {
				if diff := cmp.Diff(found, a.search(same)); diff != "" {
					a.Errorf("%q differs from %v:\n%s", sentence, same, diff)
				}
			}
		}
	})
}

func TestFiltersNarrowSearchesAndLists(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		for _, c := range []struct {
			filter vars
			want   []string
		}{
			{vars{"ids": nil, "nameContains": nil, "tags": nil, "language": nil}, []string{"gratin", "odd", "salad", "soup", "stew"}},
			{vars{"ids": []string{"stew", "odd", "absent"}}, []string{"odd", "stew"}},
			{vars{"ids": []string{}}, nil},
			{vars{"nameContains": "CREME D'"}, []string{"soup"}},
			{vars{"tags": []string{"winter"}}, []string{"soup", "stew"}},
			{vars{"tags": []string{"winter", "quick"}}, []string{"soup"}},
			{vars{"language": "en-GB"}, []string{"stew"}},
		} {
			found := a.search(vars{"query": "things cut", "filter": c.filter})
			var list struct{ Recipes struct{ TotalCount int } }
			a.ask(`query($filter: RecipeFilter) { recipes(filter: $filter) { totalCount } }`, vars{"filter": c.filter}, &list)
			if !slices.Equal(slices.Sorted(slices.Values(found.ids())), c.want) || list.Recipes.TotalCount != len(c.want) {
				a.Errorf("%v finds %v and lists %d, want %v", c.filter, found.ids(), list.Recipes.TotalCount, c.want)
			}
		}
	})
}

func TestASearchAsksTheStoreOnceAndForNoMoreThanIsSelected(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		for selection, wantFirsts := range map[string][]int{
			`understoodAs pattern cypher { text }`:          nil,
			`totalCount`:                                    {0},
			`totalCount nodes @skip(if: true) { score }`:    {0},
			`... on SearchResult { hits: nodes { score } }`: {20},
			`pageInfo { endCursor }`:                        {20},
			`nodes { recipe { graph { arcs { source { kinds reading { text } } } } } path { target { id } } }`: {20},
		} {
			a.ask(`{ search(query: "things cut") {`+selection+`} }`, nil, nil)
			var firsts []int
			for _, read := range a.store.takeReads() {
				query, isSearch := read.(store.Query)
				if !isSearch {
					a.Errorf("%s also reads %+v", selection, read)
				}
				firsts = append(firsts, query.First)
			}
			if !slices.Equal(firsts, wantFirsts) {
				a.Errorf("%s asks for pages of %v, want %v", selection, firsts, wantFirsts)
			}
		}
	})
}

func TestCypherKeepsTheSearchsWordsInParameters(t *testing.T) {
	onBothStores(t, nil, func(a api) {
		var data struct {
			Search struct {
				Cypher struct {
					Text       string
					Parameters json.RawMessage
				}
			}
		}
		a.ask(`{ search(query: "shallots fried", filter: {ids: "a'b"}) { cypher { text parameters } } }`, nil, &data)
		got := data.Search.Cypher
		for _, value := range []string{`"shallot"`, `"a'b"`} {
			if !strings.Contains(got.Text, "MATCH") || !strings.Contains(string(got.Parameters), value) || strings.Contains(got.Text, "a'b") {
				a.Errorf("%s is misplaced in %s with %s", value, got.Text, got.Parameters)
			}
		}
	})
}

func TestBadSearchesSayWhatIsWrong(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		at := a.refuses(searchQuery, vars{"query": "sautéed then simered"}, "BAD_SENTENCE", `"simered"`)
		if at["start"] != 13.0 || at["end"] != 20.0 || at["word"] != "simered" || !slices.Contains(at["suggestions"].([]any), "simmer") {
			a.Errorf("the fault is %v", at)
		}
		node := vars{"nodes": []vars{{"name": "a"}}}
		a.refuses(searchQuery, vars{"query": " "}, "BAD_SENTENCE", "")
		a.refuses(searchQuery, nil, "BAD_INPUT", "needs a query")
		a.refuses(searchQuery, vars{"query": "things cut", "pattern": node}, "BAD_INPUT", "not both")
		a.refuses(searchQuery, vars{"query": "things cut", "first": -1}, "BAD_INPUT", "negative")
		a.refuses(searchQuery, vars{"query": "things cut", "first": 1001}, "LIMIT_EXCEEDED", "at most 1000")
		a.refuses(`{ search(pattern: {nodes: []}) { totalCount } }`, nil, "BAD_PATTERN", "no nodes")
		a.refuses(`{ search(pattern: {nodes: {name: "a"}, links: {from: "a", to: "b"}}) { totalCount } }`, nil, "BAD_PATTERN", `"b"`)
		a.refuses(`{ search(pattern: {nodes: {name: "a", duration: {above: 1e308, unit: DAYS}}}) { totalCount } }`, nil, "BAD_PATTERN", "bounds")
	})
}
