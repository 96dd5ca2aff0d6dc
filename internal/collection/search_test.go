package collection_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/search"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/demo"
)

func recipe(name, tags, ingredients string, steps ...string) *graph.Recipe {
	r := &graph.Recipe{ID: name, Name: name, Steps: steps}
	if tags != "" {
		r.Tags = strings.Split(tags, "; ")
	}
	for line := range strings.SplitSeq(ingredients, "; ") {
		r.Ingredients = append(r.Ingredients, graph.Ingredient{Text: line})
	}
	return r
}

var examples = parsedOnce(demo.Recipes)

var cookbook = parsedOnce(func() ([]*graph.Recipe, error) {
	return []*graph.Recipe{
		recipe("Banana Bread", "", "3 bananas; 2 cups flour; 2 eggs", "Mash the bananas and mix with the flour and eggs.", "Bake at 350 F for 1 hour."),
		recipe("Banana Bread Pudding", "Dessert", "2 bananas; 4 slices bread; 2 eggs; 1 cup milk", "Soak the bread and bananas in the milk and eggs.", "Bake in the oven."),
		recipe("French Toast", "Breakfast", "4 slices bread; 2 eggs; 1 banana, sliced", "Dip the bread in the eggs and fry it.", "Top with the banana."),
		recipe("Eggless Chocolate Cake", "Vegan; Peanut Free", "2 cups flour; 100 g chocolate, melted; 1 cup water", "Mix everything and bake for 30 minutes."),
		recipe("Chocolate Cake", "Wheat/Gluten-Free", "3 eggs; 200 g chocolate, melted", "Whisk the eggs until pale and fold in the chocolate.", "Bake for 25 minutes."),
		recipe("No-Bake Cookies", "Quick & Easy", "1 cup peanut butter; 2 cups oats", "Stir the oats into the peanut butter and chill."),
		recipe("Oat Cookies", "", "2 cups oats; 100 g butter", "Mix the oats and butter and bake for 12 minutes."),
		recipe("Texas Chili", "", "1 kg beef; 2 onions, chopped", "Brown the beef with the onions.", "Cook in a slow cooker for 8 hours."),
		recipe("Bean Chili", "Vegetarian", "2 cans kidney beans; 1 onion, chopped", "Put the beans and onion in a slow cooker and cook for 6 hours."),
		recipe("Chili Noodles", "", "2 red chilies; 200 g noodles", "Boil the noodles and toss with the chilies."),
		recipe("Jerk Chicken", "", "4 chicken thighs; 2 tablespoons jerk paste", "Marinate the chicken in the paste overnight.", "Grill the chicken."),
		recipe("Chicken and Rice", "", "2 chicken breasts; 1 cup rice", "Simmer the chicken and rice for 20 minutes."),
		recipe("Broccoli Soup", "", "1 head broccoli; 1 l chicken stock; 1 cup Italian parsley", "Simmer the broccoli and parsley in the stock and puree."),
		recipe("Clam Chowder", "", "2 cups clams; 2 potatoes, diced", "Simmer the clams and potatoes."),
		recipe("Tuna Casserole", "Italian", "1 can cream of mushroom soup; 1 can tuna", "Mix the soup and tuna and bake."),
		recipe("Fried Boiled Eggs", "", "4 eggs; 1 cup oil", "Boil the eggs and peel them.", "Fry the eggs in the oil."),
		recipe("Kedgeree", "", "4 eggs; 1 cup rice", "Boil the eggs.", "Fry the eggs with the rice."),
		recipe("A Relish", "", "6 scallions, sliced; 1 cup vinegar", "Stir the scallions into the vinegar."),
		recipe("B Burger", "", "500 g beef; 1 onion, sliced, for garnish", "Grill the beef and top with the onion."),
		recipe("C Liver", "", "500 g liver; 2 onions, sliced", "Fry the liver with the onions."),
		recipe("D Onion Rings", "", "2 onions, sliced; 1 cup flour", "Dip the onions in the flour and fry them."),
		recipe("Zucchini Fritters", "", "2 zucchini, grated; 1 egg", "Mix the zucchini and egg and fry."),
		recipe("Tamale Pie", "", "1 cup cornmeal; 1 teaspoon garlic powder", "Mix the cornmeal and garlic powder and bake."),
		recipe("Tamales Oaxaquenos", "", "2 cups masa; 1 cup buttermilk", "Mix the masa and buttermilk and steam."),
		recipe("Pork (Cerdo) Tamales", "", "2 cups masa; 200 g pork", "Wrap the pork in the masa and steam."),
		recipe("Peach Cobbler", "", "4 peaches; 1 box cake mix", "Cover the peaches with the cake mix and bake."),
		recipe("Grandma Sean's Peach Cobbler", "", "4 peaches; 1 cup flour", "Cover the peaches with the flour and bake."),
		recipe("Cherry Cobbler", "", "2 cups cherries; 1 peach; 1 cup flour", "Cover the cherries and peach with the flour and bake."),
		recipe("Snickerdoodles", "", "2 cups flour; 1 cup sugar", "Mix the flour and sugar and bake."),
		recipe("Grandma's Dinner Rolls", "", "3 cups flour; 1 teaspoon baking powder", "Knead the flour and baking powder and bake."),
		recipe("Jelly Roll", "", "1 cup flour; 1 cup jam", "Bake the flour, and spread with the jam."),
		recipe("Best Tuna Melt", "", "1 can tuna; 2 slices cheddar", "Top the tuna with the cheddar and melt it."),
		recipe("Fish Dip", "", "1 can tuna; 2 slices cheddar", "Mix the tuna with the cheddar and melt."),
		recipe("Veal Paprika", "", "500 g veal; 1 tablespoon paprika", "Simmer the veal with the paprika."),
		recipe("Veal Paprikash with Cream", "", "500 g veal; 1 cup cream", "Simmer the veal in the cream."),
		recipe("親子丼", "", "鶏肉 200g; 卵 2個; 玉ねぎ 1個", "玉ねぎを切る。", "鶏肉と玉ねぎを煮て、卵を加える。"),
		recipe("鶏肉のカレー", "", "鶏肉 300g; じゃがいも 2個; カレー粉 大さじ1", "鶏肉とじゃがいもを炒める。", "カレー粉を加えて煮る。"),
	}, nil
})

func TestTextFindsWhatACookWouldExpect(t *testing.T) {
	v := cookbook(t)
	for text, want := range map[string]string{
		"banana bread":                          "Banana Bread",
		"bread, bananas":                        "Banana Bread, Banana Bread Pudding, French Toast",
		"how do I make banan bred?":             "Banana Bread",
		"soup":                                  "Broccoli Soup, Clam Chowder",
		"brocolli soup recipe":                  "Broccoli Soup",
		"courgette":                             "Zucchini Fritters",
		"chili":                                 "Bean Chili, Texas Chili",
		"with chili":                            "Chili Noodles, Bean Chili, Texas Chili",
		"chili slow cooked without beans":       "Texas Chili",
		"crockpot chili, no beef":               "Bean Chili",
		"grilled chicken marinated overnight":   "Jerk Chicken",
		"what can I make with rice and chicken": "Chicken and Rice",
		"easy chicken dinner":                   "Jerk Chicken, 鶏肉のカレー, Chicken and Rice, 親子丼",
		"cake without eggs":                     "Eggless Chocolate Cake",
		"egg-free cake":                         "Eggless Chocolate Cake",
		"cake witout egss":                      "Eggless Chocolate Cake",
		"cake -eggs":                            "Eggless Chocolate Cake",
		"gluten free":                           "Chocolate Cake",
		"vegan":                                 "Eggless Chocolate Cake",
		"italian":                               "Tuna Casserole",
		"peanuts":                               "No-Bake Cookies",
		"cookies without peanuts":               "Oat Cookies",
		"no bake cookies":                       "No-Bake Cookies",
		"cookies without an oven":               "No-Bake Cookies",
		"bread without milk":                    "Banana Bread, Jelly Roll, Grandma's Dinner Rolls",
		"named banana bread":                    "Banana Bread, Banana Bread Pudding",
		"cookies for a 5 year old":              "Oat Cookies, No-Bake Cookies",
		"casserole but not with mushroom soup":  "",
		"my husband wants fritters xyzzy":       "Zucchini Fritters",
		"tamales":                               "Pork (Cerdo) Tamales, Tamales Oaxaquenos",
		"tamales without milk":                  "Pork (Cerdo) Tamales",
		"peach cobbler":                         "Peach Cobbler, Grandma Sean's Peach Cobbler",
		"peach, cobbler":                        "Peach Cobbler, Grandma Sean's Peach Cobbler, Cherry Cobbler",
		"peach cobbler no eggs":                 "Grandma Sean's Peach Cobbler, Peach Cobbler",
		"cornmeal baked":                        "Tamale Pie",
		"cornmeal baked without garlic":         "",
		"cobbler no cake mix":                   "Cherry Cobbler, Grandma Sean's Peach Cobbler",
		"snicker doodles":                       "Snickerdoodles",
		"dinner rolls no yeast":                 "Grandma's Dinner Rolls",
		"tuna melt":                             "Best Tuna Melt",
		"veal paprikash":                        "Veal Paprikash with Cream",
		"bake at 350":                           "Banana Bread",
		"cake pale":                             "Chocolate Cake",
		"tuna or clams":                         "Clam Chowder, Tuna Casserole, Best Tuna Melt, Fish Dip",
		"親子丼の作り方":                               "親子丼",
		"鶏肉 じゃがいも":                              "鶏肉のカレー",
		"卵なし カレー":                               "鶏肉のカレー",
		"玉ねぎを使った親子丼":                            "親子丼",
	} {
		if found := v.find(typed(text), 20); strings.Join(namesOf(found), ", ") != want {
			t.Errorf("%q, read as %q, finds %q, want %q", text, found.UnderstoodAs(), namesOf(found), want)
		}
	}
}

func TestSentencesAreRankedAsACookWould(t *testing.T) {
	v := cookbook(t)
	for query, want := range map[string]string{
		"eggs boiled then fried": "Fried Boiled Eggs, Kedgeree",
		// Named for it; a main ingredient; a garnish; a kind of it.
		"onions sliced": "D Onion Rings, C Liver, B Burger, A Relish",
	} {
		found := v.find(exact(query), 20)
		if got := strings.Join(namesOf(found), ", "); got != want {
			t.Errorf("%q finds %q, want %q", query, got, want)
		}
		if !slices.IsSortedFunc(found.Hits, func(a, b store.Hit) int { return int(1e9 * (b.Score() - a.Score())) }) {
			t.Errorf("the scores of %q do not fall", query)
		}
	}
}

func TestTheAnswerSaysHowTheTextWasTaken(t *testing.T) {
	v := cookbook(t)
	found := v.find(typed("easy chiken xyzzy in under 20 minutes, no eggs or milk"), 5)
	taken := found.Interpretation()
	var got []string
	for _, part := range taken.Parts {
		got = append(got, string(part.Kind)+" "+part.Text+" > "+part.Remainder)
	}
	for _, c := range taken.Corrections {
		got = append(got, c.Text+" = "+c.ReadAs)
	}
	for _, o := range taken.LeftOut {
		got = append(got, "not "+o.Text)
	}
	if want := []string{
		"PREFERRED easy > chiken xyzzy in under 20 minutes, no eggs, without milk",
		"FOOD chiken > easy xyzzy in under 20 minutes, no eggs, without milk",
		"WITHOUT no eggs > easy chiken xyzzy in under 20 minutes, without milk",
		"WITHOUT milk > easy chiken xyzzy in under 20 minutes, no eggs",
		"chiken = chicken", "not xyzzy", "not in under 20 minutes",
	}; !slices.Equal(got, want) {
		t.Errorf("got %q,\nwant %q", got, want)
	}
	hit := &found.Hits[slices.Index(namesOf(found), "Jerk Chicken")]
	if got, want := found.Highlights(hit), []collection.Highlight{{Part: 1, Field: search.InName, Start: 5, End: 12}, {Part: 1, Field: search.InIngredient, Start: 2, End: 16}}; !slices.Equal(got, want) {
		t.Errorf("%s is marked at %v, want %v", hit.Recipe.Name, got, want)
	}
	found = v.find(typed("baked at 175 C for over 45 minutes"), 1)
	if got := found.Bindings(&found.Hits[0])[0].Amounts; got != "60 min, 177 °C / 350 °F" {
		t.Errorf("the amounts that matched are %q", got)
	}
	others, err := v.find(typed("chili"), 0).Interpretation().Alternatives(t.Context())
	if v.must(err); len(others) != 1 || others[0].Text != "with chili" {
		t.Errorf("the other readings of chili are %+v", others)
	}
}

func TestAdviceBlamesAPartAndKeepsEveryWithout(t *testing.T) {
	v := cookbook(t)
	for text, want := range map[string]string{
		"broccoli cake without eggs":            `"broccoli" rules out the 1 recipe | "cake" rules out the 1 recipe | broccoli, without eggs | cake, without eggs`,
		"peach cobbler with clams without eggs": `"clams" rules out the 2 recipes | peach cobbler`,
		"fritters without eggs":                 `"fritters" rules out | "without eggs" rules out the 1 recipe | without eggs`,
		"eggs boiled then smoked without rice":  `"smoke" rules out the 1 recipe | egg boiled without rice`,
		"things baked above 300 C without eggs": `the limit on "bake" rules out | things baked without egg`,
	} {
		advice, err := v.find(typed(text), 0).Interpretation().Advice(t.Context())
		v.must(err)
		var got []string
		for _, blame := range advice.Blame {
			got = append(got, blame.Reason)
		}
		for _, offer := range advice.Offers {
			if got = append(got, offer.Text); v.find(typed(offer.Text), 0).Total != offer.RecipeCount || !strings.Contains(offer.Text, "without") {
				t.Errorf("%q offers %+v", text, offer)
			}
		}
		for piece := range strings.SplitSeq(want, " | ") {
			if !slices.ContainsFunc(got, func(s string) bool { return strings.HasPrefix(s, piece) }) {
				t.Errorf("%q: %q lacks %q", text, got, piece)
			}
		}
	}
}

func TestTextWithNothingUsableIsRefused(t *testing.T) {
	v := cookbook(t)
	for _, text := range []string{"", " ", "???", "xyzzy", "how do I make", "under 30 minutes", "5 ingredients or less", "where n1 is food [", strings.Repeat("egg ", 61)} {
		_, err := v.Search(t.Context(), typed(text), collection.Paging{})
		if _, refused := errors.AsType[*sentence.Error](err); !refused {
			t.Errorf("%.20q: got %v", text, err)
		}
	}
}

func TestSuggestionsFitThePlace(t *testing.T) {
	v := cookbook(t)
	for text, want := range map[string]string{
		"onions fri|":           "onions fried",
		"banana br|":            "banana bread",
		"eggs boiled then fr|":  "eggs boiled then fried",
		"cake without eg|":      "cake without egg",
		"ban|xx bread, no nuts": "banana bread, no nuts",
		"親子|":                   "親子丼",
	} {
		before, after, _ := strings.Cut(text, "|")
		offers, err := v.Suggest(t.Context(), typed(before+after), new(len([]rune(before))), 3)
		if v.must(err); len(offers) == 0 || offers[0].Text != want {
			t.Errorf("%q offers %+v, want %q first", text, offers, want)
		}
	}
}

func TestTheLawsHoldOnTheExamples(t *testing.T) {
	v := examples(t)
	for name, law := range laws {
		t.Run(name, func(t *testing.T) { law(visitor{t, v.Collection, v.store}) })
	}
}

// Whatever is typed, what it denies stays denied when another part is removed, and every place lies within the text.
func TestAnyJumbleOfWords(t *testing.T) {
	v, random := cookbook(t), rand.New(rand.NewPCG(3, 4))
	words := strings.Split(`chicken|eggs|egss|milk|cake|chili|fried|then|things|without|no|not|free|-free|less|or|and|with|,|-|"|[|(|at|350|for|2 hours|`+
		`easy|vegan|named|gluten|oven|xyzzy|bread|how to|until|w/o|gf|卵|なし|を|炒める|ｶﾚｰ|İ|é|🍅|'|\`, "|")
	for range 600 {
		var text string
		for range 1 + random.IntN(6) {
			text += words[random.IntN(len(words))] + []string{" ", " ", ""}[random.IntN(3)]
		}
		found := v.try(typed(text), 3)
		if found == nil {
			continue
		}
		for i := range found.Hits {
			found.Highlights(&found.Hits[i])
		}
		_, err := found.Interpretation().Advice(t.Context())
		v.must(err)
		_, err = v.Suggest(t.Context(), typed(text), new(random.IntN(len(text))), 2)
		v.must(err)
		parts := found.Interpretation().Parts
		for i, removed := range parts {
			for k, kept := range parts {
				if k == i || kept.Kind != search.Without || kept.Start == removed.Start {
					continue
				}
				if rest := v.try(typed(removed.Remainder), 0); rest != nil && !strings.Contains(rest.UnderstoodAs(), "without") && !strings.Contains(rest.UnderstoodAs(), "never") {
					t.Errorf("%q less %q is %q, which has lost %q", text, removed.Text, removed.Remainder, kept.Label)
				}
			}
		}
	}
}
