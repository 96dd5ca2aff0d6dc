package collection_test

import (
	"errors"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/search"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// The laws of searching, which hold over the whole vocabulary of any store.
var laws = map[string]func(visitor){
	"X and without X share no recipe":                     nothingIsWithAndWithout,
	"a completion finds the count that it shows":          completionsFindTheirCounts,
	"a suggestion finds the count that it shows":          suggestionsFindTheirCounts,
	"every word appears in how a sentence was understood": noWordVanishes,
	"a sentence of flow finds what the query finds":       flowIsExact,
}

func (v visitor) vocabulary(typ graph.ConceptType) []store.TermCount {
	terms, err := v.store.Terms(v.Context(), store.TermQuery{Type: typ})
	if v.must(err); len(terms) == 0 {
		v.Fatal("the store has no terms")
	}
	return terms
}

// try returns nil for words that are refused.
func (v visitor) try(selection collection.Selection, first int) *collection.Found {
	found, err := v.Search(v.Context(), selection, collection.Paging{First: first})
	if _, refused := errors.AsType[*sentence.Error](err); !refused && err != nil {
		v.Fatalf("%s: %v", said(selection), err)
	}
	return found
}

func nothingIsWithAndWithout(v visitor) {
	const most = 200
	for _, term := range v.vocabulary("") {
		node := collection.NodePattern{Name: "x", Type: term.Type, Is: []string{term.Name}}
		has := collection.Pattern{Nodes: []collection.NodePattern{node}}
		lacks := collection.Pattern{Nodes: []collection.NodePattern{{Name: "thing", Type: term.Type}}, Without: []collection.Pattern{has}}
		if shared := v.find(collection.Selection{Pattern: &lacks, Within: []collection.Pattern{has}}, 0).Total; shared > 0 {
			v.Errorf("%d recipes are with and without the %s %q", shared, term.Type, term.Name)
		}
		if _, known := v.Taxonomy().Lookup(term.Type, term.Name); !known || term.Type != graph.Food {
			continue
		}
		for _, form := range []func(string) collection.Selection{exact, typed} {
			with, without := v.try(form(term.Name), most), form("without "+term.Name)
			if with == nil || !isOneThing(with, term.Name) {
				continue
			}
			without.Filter.IDs = idsOf(with)
			if shared := v.try(without, 1); shared != nil && shared.Total > 0 {
				v.Errorf("%q is found as %q and as %q", namesOf(shared)[0], with.UnderstoodAs(), shared.UnderstoodAs())
			}
		}
	}
}

// isOneThing reports whether a name was read as a food or a dish, and not as flow or as mere words.
func isOneThing(found *collection.Found, name string) bool {
	if taken := found.Interpretation(); taken != nil {
		return len(taken.Parts) == 1 && (taken.Parts[0].Kind == search.Food || taken.Parts[0].Kind == search.Dish)
	}
	return found.UnderstoodAs() == name
}

func completionsFindTheirCounts(v visitor) {
	prefixes := map[string]bool{}
	for _, term := range v.vocabulary("") {
		letters := []rune(term.Name)
		prefixes[string(letters[:min(2, len(letters))])] = true
	}
	for prefix := range prefixes {
		completions, err := v.Complete(v.Context(), prefix, "", 1000)
		v.must(err)
		for _, kind := range completions {
			shown, err := kind.RecipeCount(v.Context())
			v.must(err)
			queries := []string{kind.Query()}
			if strings.Contains(kind.Name, " ") || !kind.InTaxonomy() {
				queries = append(queries, kind.Name)
			}
			for _, query := range queries {
				if found := v.find(exact(query), 0); found.Total != shown {
					v.Errorf("the %s %q shows %d, but %q, read as %q, finds %d", kind.Type, kind.Name, shown, query, found.UnderstoodAs(), found.Total)
				}
			}
		}
	}
}

func suggestionsFindTheirCounts(v visitor) {
	offered := 0
	for _, lead := range []string{"", "chicken ", "onions ", "soup without ", "things cut then "} {
		for _, start := range strings.Fields("ba be ch co fr gr le ma pa po ro sa si st to") {
			offers, err := v.Suggest(v.Context(), typed(lead+start), nil, 5)
			v.must(err)
			for _, offer := range offers {
				offered++
				found := v.find(typed(offer.Text), 0)
				if found.Total != offer.RecipeCount || found.Total == 0 || found.UnderstoodAs() != offer.UnderstoodAs || !strings.HasPrefix(offer.Text, lead) {
					v.Errorf("%q offers %+v, which finds %d as %q", lead+start, offer, found.Total, found.UnderstoodAs())
				}
			}
		}
	}
	if offered < 100 {
		v.Errorf("only %d suggestions were made", offered)
	}
}

// noWordVanishes lets a word stand as another name of the same thing, as courgette does for zucchini.
func noWordVanishes(v visitor) {
	language := sentence.Language{Store: v.store}
	for _, food := range v.vocabulary(graph.Food) {
		for _, verb := range []string{"roast", "stuff", "bake"} {
			for _, query := range []string{kinds.Participle(verb) + " " + food.Name, food.Name + " " + kinds.Participle(verb)} {
				p, err := language.Try(v.Context(), query)
				if v.must(err); p == nil {
					continue
				}
				said := language.Describe(p)
				echo := said + " " + v.otherNames(p)
				if !strings.Contains(said, kinds.Participle(verb)) && !strings.Contains(said, "["+verb+"]") {
					v.Errorf("%q is understood as %q", query, said)
				}
				for word := range strings.FieldsSeq(food.Name) {
					if !slices.Contains(smallWords, word) && !strings.Contains(strings.ReplaceAll(echo, " ", ""), v.root(word, echo)) {
						v.Errorf("%q is understood as %q, without %q", query, said, word)
					}
				}
			}
		}
	}
}

// otherNames returns the aliases of a pattern's terms, and of what they are kinds of: "penne pasta" is penne.
func (v visitor) otherNames(p *pattern.Pattern) (names string) {
	for _, node := range p.Nodes {
		for _, term := range node.Is {
			for _, name := range append(v.Taxonomy().Kinds(node.Type, term), term) {
				entry, _ := v.Taxonomy().Lookup(node.Type, name)
				names += " " + name + " " + strings.Join(entry.Aliases, " ")
			}
		}
	}
	for i := range p.Without {
		names += v.otherNames(&p.Without[i])
	}
	return names
}

// smallWords are those of the grammar, which the echo says in its own way.
var smallWords = strings.Fields("a an the either first anything nothing and or with in on to of for no not without raw thing food ingredient everything")

// root returns the form of a word that the echo would have.
func (v visitor) root(word, echo string) string {
	for _, typ := range []graph.ConceptType{graph.Food, graph.Action, graph.Tool} {
		// "Unpeeled" is echoed as "never peeled".
		for _, form := range []string{word, strings.TrimPrefix(word, "un")} {
			if term := v.Taxonomy().Term(typ, form); strings.Contains(echo, term) {
				return strings.ReplaceAll(term, " ", "")
			}
		}
	}
	return word
}

func flowIsExact(v visitor) {
	queries := []string{
		"things cut then simmered", "cut before frying", "marinate -> grill", "fry onions then blend them", "garlic never heated", "raw garlic",
		`things "chopped"`, "things baked without eggs", "things without eggs", "rice boiled and separately beans fried", "cream butter and sugar",
		"things simmered for at least 1 hour", "baked above 200 C", "onions and garlic fried", "things baked in a dutch oven", "nothing fried",
		"unpeeled potatoes boiled", "eggs whisked and butter melted", "切ってから煮る", "玉ねぎを炒める", "にんにくを加熱しない",
	}
	for _, action := range v.vocabulary(graph.Action)[:40] {
		for _, food := range []string{"onions", "chicken", "potatoes", "butter"} {
			queries = append(queries, food+" "+kinds.Participle(action.Name)+" then served")
		}
	}
	for _, food := range []string{"onions", "chicken", "potatoes", "eggs", "olive oil"} {
		queries = append(queries, food+" sliced", food+" fried", food+" boiled or steamed")
	}
	for _, query := range queries {
		want := v.try(exact(query), 50)
		if want == nil {
			continue
		}
		if got := v.find(typed(query), 50); got.Total != want.Total || got.UnderstoodAs() != want.UnderstoodAs() || !slices.Equal(idsOf(got), idsOf(want)) {
			v.Errorf("%q finds %d as %q, but the query finds %d as %q", query, got.Total, got.UnderstoodAs(), want.Total, want.UnderstoodAs())
		}
	}
}
