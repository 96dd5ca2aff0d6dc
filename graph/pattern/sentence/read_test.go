package sentence_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

var english sentence.Language

func TestReadUnderstands(t *testing.T) {
	for understood, sentences := range map[string][]string{
		"things cut then simmered": {
			"cut before simmering", "simmered after being cut", "cut -> simmer", "cut->simmer", "cut → simmer",
			"THINGS Cut, Then Simmered.", "recipes where things are cut and then simmered", "things cut and simmered",
			"things that are first cut, followed by simmering",
		},
		"onion fried then blended":                                {"onions fried then blended", "fry onions then blend", "fried onions blended"},
		"onion sauteed":                                           {"onions sautéed", "Onions SAUTEED", "sauté the onions"},
		"potato boiled or steamed then mashed":                    {"potatoes boiled or steamed then mashed"},
		"potato boiled or steamed or baked":                       {"potatoes boiled, steamed or baked", "potatoes boiled, steamed, or baked"},
		"carrot peeled then diced then fried":                     {"carrots peeled, diced, fried", "carrots fried after being diced after being peeled"},
		`things "julienned"`:                                      {"things “julienned”", `"julienne"`},
		"things drained then directly fried":                      {"fried directly after being drained", "drained directly before frying"},
		"things baked in a dutch oven":                            {"baked in the Dutch oven"},
		"things stirred in a bowl":                                {},
		"things fried with butter":                                {"things fried in butter"},
		"things simmered for at least 2 hours":                    {"things simmered for 120 minutes or more", "simmered at least two hours"},
		"things simmered for under 10 minutes":                    {"things simmered for less than 10 mins"},
		"things simmered for over 90 minutes":                     {"things simmered for more than 1 1/2 hours", "things simmered for over 1 hour 30 minutes"},
		"things baked above 220 C":                                {"things baked above 220°C", "things baked at over 220 degrees Celsius"},
		"things baked below 300 F":                                {"things baked under 300°F"},
		"things baked at 180 C":                                   {"things baked at least 175 C at most 185 C"},
		"things baked at least 150 C at most 180 C":               {"things baked between 150 and 180 C", "things baked between 150 C and 180 C"},
		"things boiled":                                           {"things brought to a boil", "find recipes where things are boiled"},
		"dough risen then baked":                                  {"dough left to rise then baked"},
		"a grill":                                                 {"the grill"},
		"raw sugar melted":                                        {},
		"things baked in an oven for at least 1 hour above 200 C": {"things baked above 200 C for at least an hour in the oven"},
		"things baked at most 350 F":                              {"baked at or below 350 F"},
		"garlic never heated":                                     {"garlic that is never heated", "garlic not heated", "raw garlic"},
		"garlic chopped but never heated":                         {"garlic chopped and never heated"},
		"things boiled then never drained":                        {"things boiled but never drained"},
		"fish never baked or fried":                               {"fish neither baked nor fried"},
		"things never heated":                                     {},
		"rice boiled and separately bean fried":                   {"rice boiled while beans are fried", "rice boiled and separately beans fried", "rice boiled, and separately, beans fried"},
		"egg whisked and butter melted":                           {"eggs whisked and butter melted"},
		"onion and garlic fried":                                  {"onions and garlic fried"},
		"zucchini grated":                                         {"courgettes grated"},
		"things baked without egg":                                {"things baked with no eggs"},
		"things without being fried":                              {"nothing fried"},
		"nut toasted then chopped":                                {"first toast the nuts and then chop them"},
		"things fried then fried":                                 {"things fried twice", "twice fried"},
		"butter and sugar creamed":                                {"cream butter and sugar"},
		"cream whipped":                                           {"whip cream"},
		"onion fried and rice boiled":                             {"fry onions and boil rice"},
		"onion fried then garlic added":                           {"fry onions then add garlic", "garlic added after onions are fried"},
		"potato boiled but never peeled":                          {"unpeeled potatoes boiled"},
		"things deglazed with wine in a pan":                      {"pan deglazed with wine"},
		"vegetable cubed":                                         {"vegetables cut into cubes"},
		"egg white folded with batter":                            {"egg whites folded into batter"},
		"fish grilled or fried":                                   {"either grilled or fried fish"},
		"things sous vide":                                        {"things cooked sous vide"},
		"olive oil":                                               {"[olive oil]"},
		"ice cream":                                               {"[ice cream]", "ice creams"},
		"a baking sheet":                                          {"baking sheet", "[cookie sheet]"},
		"peanut butter and soy sauce mixed":                       {"mix peanut butter and soy sauce"},
		"peppers roasted":                                         {"roasted peppers"},
		"potato baked":                                            {"baked potatoes"},
		"[baked potato] sliced":                                   {},
		"chicken marinated for 2 hours then grilled":              {"grilled chicken marinated for 2 hours"},
		"rice toasted then simmered":                              {"toast the rice before simmering"},
		"smoked salmon":                                           {},
		"things whipped then folded in or folded":                 {"whipped and folded in"},
		"things without an oven without being baked or roasted or broiled": {"without an oven", "no oven"},
		"butter":        {},
		"things sliced": {"slice"},
	} {
		for _, text := range append(sentences, understood) {
			p, err := english.Read(t.Context(), text)
			if err != nil {
				t.Errorf("%s: %v", text, err)
			} else if got := english.Describe(p); got != understood {
				t.Errorf("%s: understood as %q, want %q", text, got, understood)
			}
		}
	}
}

func TestReadPointsAtTheFault(t *testing.T) {
	for _, c := range []struct{ text, word, suggestion string }{
		{"things cut then simered", "simered", "simmer"},
		{"onoins fried", "onoins", "onion"},
		{"sautéed onoins", "onoins", "onion"},
		{"things cut thne simmered", "thne", "then"},
		{"onions 🍅 cut", "🍅", ""},
		{"onions zorbly fried", "zorbly", ""},
		{"things xyzzy fried", "xyzzy", ""},
		{`things "zorbled"`, `"zorbled"`, ""},
		{"things baked in a duch oven", "duch", ""},
		{"things cut then", "", "fried"},
		{"things cut or", "", ""},
		{"things simmered for ages", "ages", ""},
		{"things baked at 425", "425", "180 C"},
		{"things baked above", "", "180 C"},
		{`things "julienned`, `"julienned`, `"julienned"`},
		{"onions then", "then", ""},
		{"", "", "things"},
	} {
		_, err := english.Read(t.Context(), c.text)
		fault, ok := errors.AsType[*sentence.Error](err)
		if !ok {
			t.Errorf("%q: got %v, want a sentence error", c.text, err)
			continue
		}
		if fault.Word != c.word || string([]rune(c.text)[fault.Start:fault.End]) != c.word {
			t.Errorf("%q: %v points at %q, want %q", c.text, fault, fault.Word, c.word)
		}
		if !slices.ContainsFunc(fault.Suggestions, func(s string) bool { return strings.HasPrefix(s, c.suggestion) }) {
			t.Errorf("%q: suggestions %q lack %q", c.text, fault.Suggestions, c.suggestion)
		}
	}
}

func TestReadSaysWhatCannotBeAsked(t *testing.T) {
	for text, word := range map[string]string{"onions finely chopped": "finely", "onions fried until soft": "until", "things simmered over low heat": "low"} {
		_, err := english.Read(t.Context(), text)
		if fault, ok := errors.AsType[*sentence.Error](err); !ok || fault.Word != word || !strings.Contains(fault.Message, "cannot ask") {
			t.Errorf("%q: got %v, want a refusal of %q", text, err, word)
		}
	}
}

type vocabulary []store.TermCount

func (v vocabulary) Terms(_ context.Context, query store.TermQuery) ([]store.TermCount, error) {
	return slices.DeleteFunc(slices.Clone(v), func(c store.TermCount) bool { return !slices.Contains(query.Names, c.Name) }), nil
}

func TestReadTakesNoSlipOfTheParserForATerm(t *testing.T) {
	language := sentence.Language{Store: vocabulary{
		{Type: graph.Action, Name: "one"}, {Type: graph.Food, Name: "pot"}, {Type: graph.Action, Name: "free"}, {Type: graph.Action, Name: "overnight"},
		{Type: graph.Tool, Name: "low heat"}, {Type: graph.Action, Name: "quick"},
	}}
	for _, text := range []string{"one pot", "gluten free", "overnight", "simmered over low heat", "quick", "banana bread", "beef stew", "rice pudding"} {
		if p, err := language.Read(t.Context(), text); err == nil {
			t.Errorf("%s: understood as %q", text, language.Describe(p))
		}
	}
}

func TestReadUsesStoredTermsAsALastResort(t *testing.T) {
	language := sentence.Language{Store: vocabulary{{Type: graph.Food, Name: "zorble"}, {Type: graph.Food, Name: "chopped onion"}}}
	for text, want := range map[string]string{
		"Zorbles fried":           "[zorble] fried",
		"chopped onions simmered": "onion chopped then simmered",
	} {
		p, err := language.Read(t.Context(), text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		if got := language.Describe(p); got != want {
			t.Errorf("%s: understood as %q, want %q", text, got, want)
		}
	}
	if _, err := language.Read(t.Context(), "purple zorbles fried"); err == nil {
		t.Error("an unknown word beside a stored one was dropped")
	}
}
