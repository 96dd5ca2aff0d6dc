package read_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

const (
	eggLine = `{"name":"Egg","recipeIngredient":["1 egg"],"recipeInstructions":["Boil it.","Peel it."]}` + "\n"
	egg     = "Egg / 1 egg / Boil it. | Peel it."
)

func TestEveryShapeOfInstructions(t *testing.T) {
	for _, instructions := range []string{
		`["Boil it.", "", "Peel it."]`,
		`"Boil it.\nPeel it."`,
		`"1. Boil it. 2. Peel it."`,
		`"1.Boil it.2.Peel it."`,
		`"Step 1: Boil it. Step 2: Peel it."`,
		`"Directions:\r\n1) Boil\r\n   it.\r\n\r\n2) Peel it."`,
		`["1. Boil it. 2. Peel it."]`,
		`["1. Boil it.", "2. Peel it."]`,
		`"<ol><li>Boil <b>it</b>.</li><li class=\"last\">Peel&nbsp;it.</li></ol>"`,
		`"&lt;p&gt;Boil it.&lt;/p&gt;&lt;p&gt;Peel&amp;#32;it.&lt;/p&gt;"`,
		`[{"@type":"HowToStep","name":"Boil","text":"Boil it."},{"@type":"HowToStep","name":"Peel it."}]`,
		`[{"@type":"HowToSection","name":"Day one","itemListElement":[{"@type":"HowToSection","itemListElement":{"text":"Boil it."}},"Peel it."]}]`,
		`{"@type":"ItemList","itemListElement":[{"@type":"ListItem","item":{"text":"Boil it."}},{"@type":"ListItem","name":"Peel it."}]}`,
		`[{"@type":"HowToStep","itemListElement":[{"@type":"HowToDirection","text":"Boil it."},{"@value":"Peel it."}]}]`,
		`{"2":{"text":"Boil it."},"10":{"text":"Peel it."}}`,
		`[["Boil it."],["Peel it."]]`,
	} {
		t.Run(instructions, func(t *testing.T) {
			expect(t, fromText(t, read.Options{}, "r", `{"@type":"Recipe","name":"Egg","recipeIngredient":"1 egg","recipeInstructions":`+instructions+`}`), egg)
		})
	}
}

func TestNumbersThatAreNotStepNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"1. Set to gas mark 2. Wait. 2. Add 1.5 cups. 3. Serves 4.": "Set to gas mark 2. Wait. | Add 1.5 cups. | Serves 4.",
		"Set to mark 1. Turn it to 2. Bake.":                        "Set to mark 1. Turn it to 2. Bake.",
		"Keep at <5 C and >1 C, salt&pepper, <your spice>.":         "Keep at <5 C and >1 C, salt&pepper, <your spice>.",
	} {
		line, _ := json.Marshal(map[string]string{"name": "N", "recipeInstructions": text})
		expect(t, fromText(t, read.Options{}, "r", line), "N /  / "+want)
	}
}

func TestRecipesAreFoundWhereverTheyLie(t *testing.T) {
	body := `"name":"Egg","recipeIngredient":["1 egg"],"recipeInstructions":["Boil it.","Peel it."]`
	for _, document := range []string{
		`{"@graph":[{"@type":"WebSite","name":"Site"},{"@type":["NewsArticle","Recipe"],` + body + `}]}`,
		"[\n" + `{"@type":"Person","name":"Cook"},` + "\n" + `{"@type":"https://schema.org/Recipe",` + body + "}\n]",
		`{"@type":"WebPage","mainEntity":{"@type":"Recipe",` + body + `}}`,
		"{\n \"name\": \"My book\",\n \"recipes\": [\n{" + body + "}\n]}",
		`{"@graph":[{"@type":"Recipe","name":"Egg","ingredients":["1 egg"],"recipeInstructions":[{"@id":"#a"},{"@id":"#b"}]},
		  {"@id":"#a","@type":"HowToStep","text":"Boil it."},{"@id":"#b","@type":"HowToStep","text":"Peel it."}]}`,
		`{"Title":"Egg","Ingredients":"1 egg","Directions":"Boil it.\nPeel it."}`,
	} {
		expect(t, fromText(t, read.Options{}, "r", document), egg)
	}
	expect(t, fromText(t, read.Options{}, "r.yaml", "name: Egg\ningredients: [1 egg]\nsteps:\n- Boil it.\n- Peel it.\n"), egg)
}

func TestVerbatimKeepsPlainSteps(t *testing.T) {
	const body = `"name":"N","recipeInstructions":["1. Crush <b>Oreo&reg;</b>. 2. Eat."]}`
	verbatim := read.Options{Verbatim: true}
	expect(t, fromText(t, verbatim, "r", "{"+body), "N /  / 1. Crush <b>Oreo&reg;</b>. 2. Eat.")
	expect(t, fromText(t, verbatim, "r", `{"@type":"Recipe",`+body), "N /  / Crush Oreo®. | Eat.")
	expect(t, fromText(t, read.Options{}, "r", "{"+body), "N /  / Crush Oreo®. | Eat.")
}

func TestRecipeManagers(t *testing.T) {
	for name, document := range map[string]string{
		"mealie": `{"id":7,"name":"Egg","recipe_ingredient":[{"title":"Base","note":"2 large eggs","quantity":1,"disable_amount":true},
			{"quantity":0.5,"unit":{"name":"tsp"},"food":{"name":"salt"},"note":"ground"}],"recipe_instructions":[{"title":"Go","text":"Boil."}]}`,
		"mealie backup": `{"recipes":[{"id":"a-1","name":"Egg"}],"recipe_instructions":[{"recipe_id":"a-1","text":"Boil."}],
			"recipes_ingredients":[{"recipe_id":"a-1","position":1,"quantity":0.5,"unit_id":"u","food_id":"f","note":"ground"},
			{"recipe_id":"a-1","position":0,"title":"Base","quantity":1,"note":"2 large eggs"}],
			"ingredient_units":[{"id":"u","name":"tsp"}],"ingredient_foods":[{"id":"f","name":"salt"}]}`,
		"tandoor": `{"name":"Egg","steps":[{"name":"","instruction":"**Boil.**\n\n### Notes\nFrom a book.","ingredients":[{"is_header":true,"note":"Base"},
			{"amount":2.0,"food":{"name":"large eggs"},"unit":null},{"amount":"0.500","unit":{"name":"tsp"},"food":{"name":"salt"},"note":"ground"}]}]}`,
		"paprika": `{"uid":"A1","name":"Egg","ingredients":"**Base**\n2 large eggs\n\n0.5 tsp salt, ground","directions":"1. Boil."}`,
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, fromText(t, read.Options{}, "r.json", document), "Egg / Base: | 2 large eggs | 0.5 tsp salt, ground / Boil.")
		})
	}
}

func TestOtherFields(t *testing.T) {
	for fields, want := range map[string]graph.Recipe{
		`"identifier":12,"keywords":"a, b;A","inLanguage":"en_GB"`:        {ID: "12", Tags: []string{"a", "b"}, Language: "en-GB"},
		`"identifier":{"@type":"PropertyValue","name":"sku","value":"x"}`: {ID: "x"},
		`"url":"shelf 3"`: {URL: "shelf 3"},
		`"id":3.0,"source":"a friend","inLanguage":{"name":"English"}`:       {Language: "en"},
		`"@id":"https://example.org/egg#recipe","recipeCategory":["Brunch"]`: {URL: "https://example.org/egg", Tags: []string{"Brunch"}},
	} {
		r := fromText(t, read.Options{}, "r", `{"name":"N","recipeInstructions":["Boil."],`+fields+`}`)[0].Recipe
		if r.ID != want.ID || r.URL != want.URL || r.Language != want.Language || !slices.Equal(r.Tags, want.Tags) {
			t.Errorf("%s gave %+v", fields, r)
		}
	}
	french := `{"@type":"Recipe","inLanguage":"en-US","name":"N","recipeInstructions":["Faites cuire les œufs dans le beurre."]}`
	if r := fromText(t, read.Options{}, "r", french)[0].Recipe; r.Language != "fr" {
		t.Errorf("a site's default language was believed: %s", r.Language)
	}
}

func TestABadLineSparesTheOthers(t *testing.T) {
	lines := `{"name": "cut` + "\n" + eggLine + "\n[1]\n" + `{"name":"Toast","recipeIngredient":["bread"]}` + "\n" + `{"name":"é` + "\xff" + `"}` + "\n" + eggLine
	expect(t, fromText(t, read.Options{}, "r", lines),
		"r:1: not valid JSON: it ends too early", egg,
		"r:4: no recipe found: a recipe is an object with name, recipeIngredient and recipeInstructions",
		`r:5: "Toast" has no steps`,
		"r:6: the text is not valid UTF-8 here; if the file has another encoding, name it with --encoding", egg)
}

func TestAFaultInAListNamesItsLine(t *testing.T) {
	expect(t, fromText(t, read.Options{}, "r", "[\n"+eggLine+",\n{\"name\": \"Toast\"  ,\n \"steps\": []},\n{\n\"name\":\n oops}]"),
		egg, `r:4: "Toast" has no steps`, "r:8: not valid JSON: invalid character 'o' looking for beginning of value")
	expect(t, fromText(t, read.Options{}, "r", "["+eggLine), egg, "r:2: not valid JSON: it ends too early")
}

// Every field is filled at random, so a field that is added to a recipe and not to the export fails here.
func TestAnExportReadsBackTheSame(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		r := rapid.Make[graph.Recipe]().Draw(rt, "recipe")
		makeValid(&r)
		var line bytes.Buffer
		if err := render.JSON(&line, &r); err != nil {
			rt.Fatal(err)
		}
		items := fromText(t, read.Options{}, "backup", line.Bytes())
		want, _ := json.Marshal(&r)
		if got, _ := json.Marshal(items[0].Recipe); !bytes.Equal(got, want) {
			rt.Fatalf("got %s (%v)\nwant %s", got, items[0].Err, want)
		}
	})
}

func makeValid(r *graph.Recipe) {
	r.ID, r.ParsedBy, r.Steps = "id", "v"+r.ParsedBy, append([]string{"é"}, r.Steps...)
	span := graph.Span{Part: graph.PartStep, End: 1}
	for i := range r.Marks {
		r.Marks[i].Span = span
	}
	for i := range r.Corrections {
		r.Corrections[i].Span = span
	}
	arcs := r.Graph.Arcs
	r.Graph.Arcs = nil
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		c.Type, c.Modality, c.Text, c.Span, c.Confidence = graph.Food, graph.Optional, "é", span, 1/float64(i+3)
		for _, value := range []*graph.Range{c.Seconds, c.Celsius} {
			if value != nil {
				value.Min, value.Max = min(value.Min, value.Max), max(value.Min, value.Max)
			}
		}
		if i > 0 {
			incidental := i < len(arcs) && arcs[i].Incidental
			r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{Source: i, Target: i / 2, Label: graph.Timing, Incidental: incidental, Confidence: c.Confidence})
		}
	}
	if len(r.Graph.Concepts) == 0 {
		r.Graph.Concepts = nil
	}
}

func TestAnEditedExportLosesItsStaleGraph(t *testing.T) {
	r := graph.Recipe{ID: "a", Name: "A", Steps: []string{"Boil."}, ParsedBy: "v1", Graph: graph.Flow{Concepts: []graph.Concept{
		{Type: graph.Action, Text: "Boil", Modality: graph.Required, Span: graph.Span{Part: graph.PartStep, End: 4}},
	}}}
	var line strings.Builder
	if err := render.JSON(&line, &r); err != nil {
		t.Fatal(err)
	}
	edited := strings.Replace(line.String(), "Boil.", "Bake.", 1)
	if got := fromText(t, read.Options{}, "b", edited)[0].Recipe; got.ParsedBy != "" || len(got.Graph.Concepts) > 0 || got.Steps[0] != "Bake." {
		t.Errorf("got %+v", got)
	}
	expectError(t, fromText(t, read.Options{}, "b", strings.Replace(edited, `"v1"`, `"labelled"`, 1)), `"Boil" is not at its span`)
}
