package ingredient_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/ingredient"
)

func parse(text string) ingredient.Line { return ingredient.Parse(text, kinds.Builtin()) }

// sketch writes foods as "name>action>action", with $ for bought, ! for negated and ? for optional.
func sketch(line ingredient.Line) string {
	var out strings.Builder
	mark := func(on bool, text string) {
		if on {
			out.WriteString(text)
		}
	}
	for i, food := range line.Foods {
		mark(i > 0 && food.Alternative, " | ")
		mark(i > 0 && !food.Alternative, " & ")
		out.WriteString(food.Name)
		for _, a := range food.Actions {
			out.WriteString(">" + a.Term)
			mark(a.Sense != "", "="+a.Sense)
			mark(a.Bought, "$")
			mark(a.Negated, "!")
			mark(a.Optional, "?")
		}
	}
	return out.String()
}

func checkAll(t *testing.T, describe func(ingredient.Line) string, want map[string]string) {
	t.Helper()
	for text, description := range want {
		if got := describe(parse(text)); got != description {
			t.Errorf("%q: got %q, want %q", text, got, description)
		}
	}
}

func TestFoods(t *testing.T) {
	checkAll(t, sketch, map[string]string{
		"3 large red onions":                             "red onions",
		"5 boneless, skinless chicken breast halves":     "chicken breast halves",
		"7 garlic cloves":                                "garlic",
		"7 cloves":                                       "cloves",
		"1/2 tsp whole cloves":                           "whole cloves",
		"salt and pepper":                                "salt & pepper",
		"700 ml lamb or vegetable stock":                 "lamb stock | vegetable stock",
		"700 ml water or vegetable stock":                "water | vegetable stock",
		"2 red or yellow bell peppers":                   "red or yellow bell peppers",
		"2 Comice or Conference pears":                   "Comice pears | Conference pears",
		"2 tbsp lemon (or lime) juice":                   "lemon juice",
		"2 orange or yellow bell peppers":                "orange or yellow bell peppers",
		"1 carrot or sweet potato":                       "carrot | sweet potato",
		"fish stock or weak chicken broth":               "fish stock | weak chicken broth",
		"3 green tea bags":                               "green tea bags",
		"2 tbsp rum, brandy or whisky":                   "rum | brandy | whisky",
		"300 g cheese, such as Cheddar or Gouda":         "cheese | Cheddar | Gouda",
		"3 leeks, white parts only":                      "leeks",
		"seeds from 2 vanilla pods":                      "vanilla pods",
		"1 pint half and half":                           "half and half",
		"2 tsp five-spice powder":                        "five-spice powder",
		"2 portions [rough puff pastry](/rough-puff.md)": "rough puff pastry",
		"3 units kohlrabi":                               "kohlrabi",
		"3 ea. shallots":                                 "shallots",
		"3 nos. green chillies":                          "green chillies",
		"3 pods cardamom":                                "cardamom",
		"3 cup(s) spelt":                                 "spelt",
		"1/8th tsp mace":                                 "mace",
		"90 g per person linguine":                       "linguine",
		"3 lb (large mussels) 9 per head":                "mussels",
		"1 lb cube steak":                                "cube steak",
		"2 cups ice cubes":                               "ice cubes",
		"10 bamboo skewers, soaked":                      "",
		"Special equipment: a sugar thermometer":         "",
		"*Sold in most Korean grocery stores.":           "",
	})
}

func TestActions(t *testing.T) {
	checkAll(t, sketch, map[string]string{
		"3 parsnips, peeled and diced":                      "parsnips>peel>dice",
		"2 cups chopped toasted pecans":                     "pecans>toast>chop",
		"2 cups cooked shredded turkey":                     "turkey>cook>shred",
		"1 swede, cut into 1-inch cubes":                    "swede>cut=cube",
		"zest and juice of 3 limes":                         "limes>zest>juice",
		"3 limes, juice only":                               "limes>juice",
		"2 chillies (seeds removed, finely-chopped)":        "chillies>seed>chop",
		"3 pears, unpeeled, sliced":                         "pears>peel!>slice",
		"1 tin cherries, not drained":                       "cherries>drain!",
		"3 pears, peeled if desired":                        "pears>peel?",
		"3 tbsp chopped dill or chervil":                    "dill>chop | chervil>chop",
		"freshly ground pepper and salt":                    "pepper>grind & salt",
		"3 tsp ground coriander":                            "ground coriander>grind$",
		"3 tsp ground xylospice":                            "xylospice>grind$",
		"600 g ground beef":                                 "ground beef>grind$",
		"9 sun-dried tomatoes, sliced":                      "sun-dried tomatoes>dry$>slice",
		"3 (14 oz) cans diced tomatoes, drained":            "tomatoes>dice$>drain",
		"3 cups thawed frozen peas":                         "peas>freeze$>thaw",
		"3 heads chicory, washed and dried":                 "chicory>wash>dry",
		"20 g porcini, soaked in boiled water":              "porcini>soak",
		"2 tbsp sage, chopped, or 2 tsp dried sage":         "sage>chop | sage>dry$",
		"2 tbsp chopped sage or 2 tsp dried, crumbled":      "sage>chop",
		"3 shallots, small dice":                            "shallots>dice",
		"3 shallots (brunoise)":                             "shallots>dice",
		"3 turnips, peeled, in 2 cm cubes":                  "turnips>peel>cube",
		"1 cup medium-diced swede":                          "swede>dice",
		"2 cups 1-inch strips peeled kohlrabi":              "kohlrabi>peel>cut",
		"1 cup matchsticks of celeriac":                     "celeriac>julienne",
		"3 peppers, cut into long, thin strips":             "peppers>cut",
		"1 can peaches, slices":                             "peaches>slice$",
		"200 g bacon, 6 slices":                             "bacon",
		"groundnut oil, for frying":                         "groundnut oil",
		"1 tin condensed milk (not evaporated milk, sorry)": "condensed milk>evaporate$",
	})
	if got := parse("300 g butter beans, soaked for 8 hours").Foods[0].Actions[0].Seconds; got == nil || got.Min != 8*3600 {
		t.Errorf("soaking takes %v", got)
	}
}

func TestAmounts(t *testing.T) {
	checkAll(t, func(line ingredient.Line) string {
		return fmt.Sprintf("%.3g %s: %s", *line.Quantity, line.Unit, line.Food)
	},
		map[string]string{
			"1 1/2 cups spelt":                   "{1.5 1.5} cup: spelt",
			"⅓ c. treacle":                       "{0.333 0.333} cup: treacle",
			"2-3 T mirin":                        "{2 3} tablespoon: mirin",
			"1 cup to 2 cups whey":               "{1 2} cup: whey",
			"250 grams quark":                    "{250 250} gram: quark",
			"250g/9oz quark":                     "{250 250} gram: quark",
			"3 fl. oz. port":                     "{3 3} fluid ounce: port",
			"2 (14 oz) cans hominy":              "{2 2} can: hominy",
			"2 14-ounce cans hominy":             "{2 2} can: hominy",
			"2x400g tins of chickpeas":           "{2 2} can: chickpeas",
			"a 2-inch piece of ginger":           "{1 1} piece: ginger",
			"400g tin chickpeas":                 "{1 1} can: chickpeas",
			"1 500 g spelt":                      "{1.5e+03 1.5e+03} gram: spelt",
			"2 200 g trout fillets":              "{2 2} : trout fillets",
			"200g-250g spelt":                    "{200 250} gram: spelt",
			"750 g – 1 kg brisket":               "{750 1e+03} gram: brisket",
			"1 cup - 250 ml whey":                "{1 1} cup: whey",
			"a cup and a half of whey":           "{1.5 1.5} cup: whey",
			",5 l whey":                          "{0.5 0.5} liter: whey",
			"whey,5 cups":                        "{5 5} cup: whey",
			"4/5 shallots":                       "{4 5} : shallots",
			"2/3 cups whey":                      "{0.667 0.667} cup: whey",
			"3/4 seedless melon":                 "{0.75 0.75} : melon",
			"3# brisket":                         "{3 3} pound: brisket",
			"1 cup 8 fl oz whey":                 "{1 1} cup: whey",
			"1 oz 28 g yeast":                    "{1 1} ounce: yeast",
			"1 cup plus 2 oz whey":               "{1 1} cup: whey",
			"1 cup rye, plus 2 tbsp for dusting": "{1 1} cup: rye",
			"half a cabbage":                     "{0.5 0.5} : cabbage",
			"2 dozen clams":                      "{24 24} : clams",
			"pinch of mace":                      "{1 1} pinch: mace",
			"juice of 3 lemons":                  "{3 3} : lemons",
			"Rye flour, 200 g":                   "{200 200} gram: Rye flour",
			"Rye flour: 200g":                    "{200 200} gram: Rye flour",
			"Rye flour (200 g)":                  "{200 200} gram: Rye flour",
			"Shallots 3, finely sliced":          "{3 3} : Shallots",
		})
}

func TestSizes(t *testing.T) {
	checkAll(t, func(line ingredient.Line) string { return fmt.Sprint(line.Size) }, map[string]string{
		"1 (15- to 16-ounce) can hominy":  "&{{15 16} ounce}",
		"half a 400 g tin of hominy":      "&{{400 400} gram}",
		"1 can (1 lb 4 oz) hominy":        "&{{1.25 1.25} pound}",
		"4 trout fillets (150 g each)":    "&{{150 150} gram}",
		"one 3-pound duck":                "&{{3 3} pound}",
		"2 cans hominy (800 g)":           "<nil>",
		"2 cans (30 oz total) hominy":     "<nil>",
		"3 (500 g) pears":                 "<nil>",
		"1 cup (240 ml) whey":             "<nil>",
		"1 can hominy or 200 g sweetcorn": "<nil>",
	})
}

func TestAMarkedNameIsTakenAsGiven(t *testing.T) {
	for marked, want := range map[string]string{
		"12 [cat's tongues]":       "&{12 12}  cat's tongues ",
		"[7 grain bread]":          "<nil>  7 grain bread ",
		"2 cups [salt and pepper]": "&{2 2} cup salt and pepper ",
		"3 wheels [brie], halved":  "&{3 3} wheels brie>halve ",
		"2 large [chopped leeks]":  "&{2 2}  chopped leeks>chop large",
		"big sprig [thyme]":        "&{1 1} sprig thyme big",
		"[FILLING]":                "<nil>  FILLING ",
	} {
		line := ingredient.ParseMarked(strings.NewReplacer("[", "", "]", "").Replace(marked), strings.Index(marked, "["), strings.Index(marked, "]")-1, kinds.Builtin())
		if got := fmt.Sprintf("%v %s %s %s", line.Quantity, line.Unit, sketch(line), line.Note); got != want {
			t.Errorf("%q: got %q, want %q", marked, got, want)
		}
	}
}

func TestHeadingsAndPurposes(t *testing.T) {
	checkAll(t, func(l ingredient.Line) string {
		return fmt.Sprint(l.Heading, " ", l.Title, "/", l.Purpose, "/", l.Food)
	},
		map[string]string{
			"For the sauce:":                "true sauce//",
			"For dough":                     "true dough//",
			"FILLING":                       "true filling//",
			"**Lime curd**":                 "true lime curd//",
			"Topping:":                      "true topping/top/",
			"To serve":                      "true serve/serve/",
			"PAPRIKA":                       "false //PAPRIKA",
			"Hoisin sauce":                  "false //Hoisin sauce",
			"Garnish: borage flowers":       "false garnish/garnish/borage flowers",
			"lard, for greasing the moulds": "false /grease/lard",
			"semolina for dusting":          "false /dust/semolina",
		})
}

func TestFields(t *testing.T) {
	const text = "3 large ripe pêches (about 1 lb), peeled and cut into thin wedges, divided (optional)"
	want := ingredient.Line{
		Ingredient: graph.Ingredient{
			Text: text, Quantity: &graph.Range{Min: 3, Max: 3}, Food: "pêches", Optional: true,
			Preparation: []string{"peeled", "cut into thin wedges"}, Note: "large ripe; about 1 lb; divided",
		},
		Foods: []ingredient.Food{{Start: 13, End: 19, Name: "pêches", Actions: []ingredient.Action{
			{Start: 34, End: 40, Term: "peel"}, {Start: 45, End: 48, Term: "cut"},
		}}},
		Divided: true,
	}
	if got := parse(text); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestUsersActionsArePreparation(t *testing.T) {
	extended, err := kinds.Builtin().Extend("mine", strings.NewReader("[actions]\ncut: zigzag\n"))
	if err != nil {
		t.Fatal(err)
	}
	const text = "1 melon, zigzagged"
	if before, after := sketch(parse(text)), sketch(ingredient.Parse(text, extended)); before != "melon" || after != "melon>zigzag" {
		t.Errorf("got %q, then %q", before, after)
	}
}

func BenchmarkParse(b *testing.B) {
	lines := []string{
		"2 tbsp walnut oil", "3 parsnips, peeled and cut into 1-inch cubes", "sea salt and freshly ground pepper",
		"2 (14 oz) cans hominy, rinsed", "700 ml lamb or vegetable stock",
	}
	parse(lines[0])
	for i := 0; b.Loop(); i++ {
		parse(lines[i%len(lines)])
	}
}
