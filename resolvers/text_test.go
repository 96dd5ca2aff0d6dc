package resolvers_test

import (
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
)

func TestTextFindsWhatWasMeantWithinAFacet(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		baked := []vars{{"nodes": []vars{{"name": "a", "type": "ACTION", "is": []string{"bake"}}}}}
		for _, test := range []struct {
			text   string
			within []vars
			want   []string
		}{
			{"creme d'oignon", nil, []string{"soup"}},
			{"winter recipes", nil, []string{"soup", "stew"}},
			{"winter, no shallots", nil, []string{"soup"}},
			{"zucchini", nil, []string{"gratin"}},
			{"shalots", nil, []string{"stew"}},
			{"things simmered", nil, []string{"gratin", "soup", "stew"}},
			{"things simmered", baked, []string{"gratin"}},
			{"winter", baked, nil},
		} {
			var got struct {
				Search struct {
					Nodes []struct{ Recipe struct{ ID string } }
				}
				Analyze struct{ TotalCount int }
			}
			a.ask(`query ($text: String, $within: [Pattern!]) {
				search(text: $text, within: $within) { nodes { recipe { id } } }
				analyze(text: $text, within: $within) { totalCount } }`, vars{"text": test.text, "within": test.within}, &got)
			var ids []string
			for _, hit := range got.Search.Nodes {
				ids = append(ids, hit.Recipe.ID)
			}
			slices.Sort(ids)
			if !slices.Equal(ids, test.want) || got.Analyze.TotalCount != len(ids) {
				a.Errorf("%q finds %v and counts %d, want %v", test.text, ids, got.Analyze.TotalCount, test.want)
			}
		}
	})
}

func TestBothStoresReadRankAndCompleteTextAlike(t *testing.T) {
	neo4j, embedded := serve(t, emptyNeo4j(t), kitchen()), serve(t, emptyEmbedded(t), kitchen())
	const query = `query ($text: String!) {
		suggest(text: $text) { text understoodAs recipeCount }
		search(text: $text) {
			understoodAs totalCount nodes { score recipe { id } highlights { part } }
			interpretation {
				corrections { text readAs } leftOut { text reason } alternatives { text recipeCount }
				advice { blame { reason } offers { text recipeCount } } } } }`
	for _, text := range []string{"onions", "onions cho", "winter", "wintr onions", "onions without shallots", "baked onions", "winter qzx", "切ってから煮る"} {
		var want, got any
		embedded.ask(query, vars{"text": text}, &want)
		neo4j.ask(query, vars{"text": text}, &got)
		if diff := gocmp.Diff(want, got); diff != "" {
			t.Errorf("%q (-embedded +neo4j)\n%s", text, diff)
		}
	}
}
