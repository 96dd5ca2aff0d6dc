package kinds

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestTerm(t *testing.T) {
	for typ, cases := range map[graph.ConceptType]map[string]string{
		graph.Action: {
			"Finely-chopped": "chop", "Sautéed": "saute", "sautéing": "saute", "fries": "fry", "ground": "grind",
			"Bring to the boil": "boil", "brought back to a rolling boil": "boil", "reduce the heat to a simmer": "simmer",
			"reduce the heat": "reduce heat", "stir in": "stir in", "stirred the eggs in": "stir in", "stir-fried": "stir fry",
			"cut into thin slices": "slice", "cut in half lengthwise": "halve", "cut in small pieces": "cut", "cut in": "cut in",
			"let cool completely": "cool", "continue cooking": "cook", "let stand": "stand", "Pre-heat": "preheat",
			"butter-poached": "poach", "oven-roasted": "roast", "caramelised": "caramelize", "taped": "tape", "tapped": "tap",
			"prevent burning": "avoid", "zorbed": "zorb", "glopping": "glop", "nixtamalized": "nixtamalize",
		},
		graph.Food: {
			"courgettes": "zucchini", "baby red onions": "baby red onion", "the Tomatoes": "tomato", "bay leaves": "bay leaf",
			"Jalapeños": "jalapeno", "chillies": "chile", "bread crumbs": "breadcrumb", "molasses": "molasses", "yolks": "egg yolk",
			"pepper": "pepper", "peppers": "peppers", "huge peppers": "huge peppers", "large red peppers": "large red pepper",
			"confectioners’ sugar": "powdered sugar", "penne pasta": "penne", "serrano chile peppers": "serrano",
			"mince": "ground meat", "half & half": "half and half", "chicken (skinless)": "chicken", "だし": "dashi", "ぬか床": "ぬか床",
		},
		graph.Tool:       {"Frying-pans": "skillet", "knives": "knife", "tongs": "tongs", "cling film": "plastic wrap"},
		graph.FoodAction: {"thickens": "thicken"},
		graph.Duration:   {" 10  Minutes": "10 minutes"},
	} {
		for text, want := range cases {
			if got := Builtin().Term(typ, text); got != want {
				t.Errorf("Term(%s, %q) = %q, want %q", typ, text, got, want)
			}
		}
	}
}

// Each case reads "phrase: kinds that it has, !kinds that it must not have".
func TestKindsAreThoseACookWouldGive(t *testing.T) {
	for typ, cases := range map[graph.ConceptType][]string{
		graph.Action: {
			"dice: cut", "sauté: fry, cook, heat", "braise: simmer, !boil", "boil: heat, !simmer", "preheat: prepare, !heat",
			"stir in: mix, add", "cut in: mix, !cut", "blend: puree, !cut", "puree: blend", "pulse: blend, !puree",
			"peel: !cut", "mash: !cut", "broil: grill", "reduce the heat: adjust, !heat", "rewhisked: whisk, mix",
		},
		graph.Food: {
			"shallots: onion, vegetable", "garlic: allium, !vegetable, !onion", "tomato: vegetable, !fruit", "chicken thighs: poultry, meat",
			"chicken stock: stock, !chicken, !meat", "peanut butter: !butter, !dairy", "coconut milk: !milk, !dairy",
			"garlic powder: spice, !garlic", "black pepper: spice, !vegetable", "pepper: spice, !vegetable", "huge peppers: vegetable",
			"crushed red pepper: spice, !vegetable", "yolks: egg", "lemon juice: juice, !lemon", "onion mixture: mixture, !onion",
			"garlic cloves: garlic, !clove", "cloves garlic: garlic", "cloves of garlic: garlic", "whole cloves: clove, spice",
			"chicken pieces: chicken, !part", "apple slices: apple", "thin slices: part", "tuna steaks: tuna, !meat",
			"celery ribs: celery, !meat", "lamb loin chops: lamb chop, lamb, !pork", "can of black beans: black bean",
			"juice of 2 limes: lime juice, !lime", "cream of tartar: leavening, !cream", "cream of potato soup: soup, !cream",
			"tuna in olive oil: tuna, !oil", "bone-in chicken thighs: chicken thigh", "onions, chopped: onion",
			"butter or olive oil: butter, olive oil", "peach or plum jam: jam, !peach", "chicken or vegetable stock: chicken stock, !chicken",
			"butter and flour mixture: mixture, !butter", "salt and ground black pepper: salt, black pepper",
			"vegan sausages: meat substitute, !meat", "vegan butter: !dairy", "vegetarian gravy: gravy",
			"flour: dry ingredient", "eggs: wet ingredient", "coriander: cilantro", "ground coriander: spice, !herb",
		},
		graph.Tool: {
			"skillet: pan, vessel", "dutch oven: pot, !oven", "blender: appliance, vessel", "sheet of foil: foil", "12-inch frying pan: skillet",
		},
	} {
		for _, c := range cases {
			text, wanted, _ := strings.Cut(c, ": ")
			got := Builtin().Kinds(typ, Builtin().Term(typ, text))
			for want := range strings.SplitSeq(wanted, ", ") {
				if kind, banned := strings.CutPrefix(want, "!"); slices.Contains(got, kind) == banned {
					t.Errorf("%s %q has the kinds %q, want %s", typ, text, got, want)
				}
			}
		}
	}
}

func TestKindsComeNearestFirst(t *testing.T) {
	for term, want := range map[string][]string{
		"red potato": {"potato", "root vegetable", "vegetable"}, "baby red potato": {"red potato", "potato", "root vegetable", "vegetable"},
		"purple foo": {"foo"}, "foo": nil, "vegetable": nil, "": nil,
	} {
		if got := Builtin().Kinds(graph.Food, term); !slices.Equal(got, want) {
			t.Errorf("Kinds(%q) = %q, want %q", term, got, want)
		}
	}
}

func TestClassifyPrefersTheSense(t *testing.T) {
	for _, c := range []struct {
		concept graph.Concept
		want    []string
	}{
		{graph.Concept{Type: graph.Action, Term: "fry"}, []string{"cook", "heat"}},
		{graph.Concept{Type: graph.Action, Term: "cook", Sense: "fry"}, []string{"fry", "heat"}},
		{graph.Concept{Type: graph.Action, Term: "blend", Sense: "mix"}, []string{"mix"}},
		{graph.Concept{Type: graph.Food, Term: "aubergine"}, []string{"eggplant", "vegetable"}},
		{graph.Concept{Type: graph.FoodState, Term: "brown"}, nil},
	} {
		if got := Builtin().Classify(&c.concept); !slices.Equal(got, c.want) {
			t.Errorf("Classify(%+v) = %q, want %q", c.concept, got, c.want)
		}
	}
}

func TestKnows(t *testing.T) {
	for term, want := range map[string]bool{"onion": true, "huge onion": true, "purple foo": false, "onion foo": false, "": false} {
		if got := Builtin().Knows(graph.Food, term); got != want {
			t.Errorf("Knows(%q) = %v", term, got)
		}
	}
	if Builtin().Knows(graph.Tool, "onion") {
		t.Error("a food is known as a tool")
	}
}

func TestPlain(t *testing.T) {
	for term, want := range map[string]string{"julienne": "cut", "sautéed": "fry", "blanch": "boil", "chop": "", "zorb": ""} {
		if got := Builtin().Plain(term); got != want {
			t.Errorf("Plain(%q) = %q, want %q", term, got, want)
		}
	}
}

func TestParticiple(t *testing.T) {
	for action, want := range map[string]string{
		"fry": "fried", "stir in": "stirred in", "deep fry": "deep fried", "simmer": "simmered", "chop": "chopped", "mix": "mixed",
		"puree": "pureed", "saute": "sauteed", "freeze": "frozen", "set aside": "set aside", "spray": "sprayed", "": "", "煮る": "煮る",
	} {
		if got := Participle(action); got != want {
			t.Errorf("Participle(%q) = %q, want %q", action, got, want)
		}
	}
}

func TestFold(t *testing.T) {
	for text, want := range map[string]string{
		" Crème\u00a0 FRAÎCHE\n": "creme fraiche", "stir\u2011fry": "stir fry", "Pure\u0301e": "puree", "ごぼう": "ごぼう", "- -": "",
	} {
		if got := Fold(text); got != want {
			t.Errorf("Fold(%q) = %q, want %q", text, got, want)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := loadBuiltin(); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkTermAndKinds(b *testing.B) {
	for name, c := range map[string]graph.Concept{
		"entry": {Type: graph.Food, Text: "onions"}, "phrase": {Type: graph.Food, Text: "boneless skinless chicken breast halves"},
		"action": {Type: graph.Action, Text: "Finely chopped"},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				c.Term = Builtin().Term(c.Type, c.Text)
				Builtin().Classify(&c)
			}
		})
	}
}
