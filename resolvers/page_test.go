package resolvers_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

// soups returns recipes of three ranks, so that pages end both inside and between runs of ties.
func soups(n int) (recipes []*graph.Recipe) {
	for i := range n {
		actions := slices.Concat([]string{"chop"}, slices.Repeat([]string{"stir"}, i%3), []string{"simmer"})
		recipes = append(recipes, chain(fmt.Sprintf("é/%d", i), "leeks", actions...))
	}
	return recipes
}

const cutThenSimmered = "things cut then simmered"

func TestPagesOfAnySizeGiveEachHitOnce(t *testing.T) {
	onBothStores(t, soups(12), func(a api) {
		all := a.search(vars{"query": cutThenSimmered})
		if len(all.Nodes) != 12 || all.PageInfo.HasNextPage {
			a.Fatalf("one page has %v", all)
		}
		for _, size := range []int{1, 4, 5, 12} {
			var ids []string
			var after *string
			for more := true; more; {
				page := a.search(vars{"query": cutThenSimmered, "first": size, "after": after})
				if page.TotalCount != 12 || len(page.Nodes) != min(size, 12-len(ids)) || len(page.Nodes) == 0 {
					a.Fatalf("after %d hits, a page of %d is %v", len(ids), size, page)
				}
				ids, after, more = append(ids, page.ids()...), page.PageInfo.EndCursor, page.PageInfo.HasNextPage
			}
			if !slices.Equal(ids, all.ids()) {
				a.Errorf("pages of %d give %v, want %v", size, ids, all.ids())
			}
		}
		if past := a.search(vars{"query": cutThenSimmered, "after": all.PageInfo.EndCursor}); past.TotalCount != 12 || len(past.Nodes) > 0 || past.PageInfo.EndCursor != nil {
			a.Errorf("past the end is %v", past)
		}
	})
}

func TestACursorOutlivesWrites(t *testing.T) {
	onBothStores(t, soups(9), func(a api) {
		all := a.search(vars{"query": cutThenSimmered}).ids()
		first := a.search(vars{"query": cutThenSimmered, "first": 4})
		for _, id := range all[2:4] {
			a.expect(`mutation($id: ID!) { deleteRecipe(id: $id) }`, vars{"id": id}, `{"deleteRecipe": true}`)
		}
		a.put(chain("a new best", "leeks", "chop", "simmer"))
		rest := a.search(vars{"query": "cut -> simmer", "after": first.PageInfo.EndCursor})
		if !slices.Equal(rest.ids(), all[4:]) || rest.TotalCount != 8 {
			a.Errorf("the rest is %v of %d, want %v of 8", rest.ids(), rest.TotalCount, all[4:])
		}
	})
}

func TestRecipesArePagedByID(t *testing.T) {
	const query = `query($after: String) { recipes(first: 3, after: $after) { totalCount nodes { id } pageInfo { hasNextPage } } }`
	onBothStores(t, kitchen(), func(a api) {
		a.expect(query, vars{"after": ""},
			`{"recipes": {"totalCount": 5, "nodes": [{"id": "gratin"}, {"id": "odd"}, {"id": "salad"}], "pageInfo": {"hasNextPage": true}}}`)
		var data struct{ Recipes searchResult }
		a.ask(`{ recipes(first: 3) { pageInfo { endCursor } } }`, nil, &data)
		a.expect(query, vars{"after": data.Recipes.PageInfo.EndCursor},
			`{"recipes": {"totalCount": 5, "nodes": [{"id": "soup"}, {"id": "stew"}], "pageInfo": {"hasNextPage": false}}}`)
	})
}

func TestACursorServesOnlyItsOwnSearch(t *testing.T) {
	onBothStores(t, soups(3), func(a api) {
		cursor := *a.search(vars{"query": cutThenSimmered, "first": 1}).PageInfo.EndCursor
		a.refuses(searchQuery, vars{"query": "things cut", "after": cursor}, "BAD_CURSOR", "another search")
		a.refuses(searchQuery, vars{"query": cutThenSimmered, "filter": vars{"language": "en"}, "after": cursor}, "BAD_CURSOR", "another search")
		a.refuses(`query($after: String) { recipes(after: $after) { totalCount } }`, vars{"after": cursor}, "BAD_CURSOR", "another search")
		a.refuses(searchQuery, vars{"query": cutThenSimmered, "after": "page 2"}, "BAD_CURSOR", "not a cursor")
	})
}
