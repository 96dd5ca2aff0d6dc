package read_test

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

const soup = "Leek Soup / 2 leeks, sliced | Salt / Fry the leeks in butter. | Add water and simmer for 20 minutes."

// None of these has a file name to go by.
func TestOneRecipeInManyForms(t *testing.T) {
	const first, second = "Fry the leeks in butter.", "Add water and simmer for 20 minutes."
	for name, text := range map[string]string{
		"text with labels":     "Leek Soup\n\nServes 4\n\nIngredients:\n2 leeks, sliced\nSalt\n\nMethod:\n" + first + "\n" + second + "\n\nNotes:\nKeeps a week.",
		"text in capitals":     "Leek Soup\nINGREDIENTS\n- 2 leeks, sliced\n- Salt\nDIRECTIONS\n1. " + first + "\n2. " + second,
		"text underlined":      "Leek Soup\n=========\n\nYou will need\n-------------\n* 2 leeks, sliced\n* Salt\n\nWhat to do\n----------\n1) " + first + "\n2) " + second,
		"text with no labels":  "Leek Soup\n\nMy aunt made this for us every winter when we were small.\n\n2 leeks, sliced\nSalt\n\n" + first + "\n" + second,
		"text with no gaps":    "Leek Soup\n2 leeks, sliced\nSalt\n" + first + "\n" + second,
		"text with one label":  "Leek Soup\nIngredients\n• 2 leeks, sliced\n• Salt\n\n" + first + "\n\n" + second,
		"text wrapped":         "Title: Leek Soup\nPrep: 10 min\n\n  2 leeks, sliced\n  Salt\n\n1. Fry the leeks\n   in butter.\n2. Add water and simmer for\n   20 minutes.",
		"text with step lines": "Leek Soup\n\n-2 leeks, sliced\n-Salt\n\nStep 1\n" + first + "\n\nStep 2\n" + second,
		"text on few lines":    "Leek Soup\nIngredients: 2 leeks, sliced, Salt\nDirections: 1. " + first + " 2. " + second,
		"text, steps first":    "Leek Soup\n\nMethod\n" + first + "\n" + second + "\n\nIngredients\n2 leeks, sliced\nSalt",
		"markdown":             "# Leek Soup\n\n![bowl](a.jpg)\n\n## Ingredients\n\n- 2 [leeks](leek.md), *sliced*\n- [ ] Salt\n\nVary as you like, it is a forgiving soup.\n\n## Steps\n\n1. Fry the leeks\nin butter.\n2. " + second + "\n\n## Notes\n\nServe hot.",
		"markdown, YAML":       "---\ntitle: Leek Soup\n---\n**Ingredients**\n2 leeks, sliced\nSalt\n\n**Method**\n\n" + first + "\n\n" + second,
		"markdown, TOML":       "+++\ntitle = \"Leek Soup\"\n+++\n### 🥕 Ingredients (for 4)\n| Item | Amount |\n|---|---|\n| leeks, sliced | 2 |\n| Salt | |\n### How to make it\n#### Step 1\n" + first + "\n#### Step 2\n" + second,
		"markdown, all data":   "---\nname: Leek Soup\ningredients:\n- 2 leeks, sliced\n- Salt\n---\n" + first + "\n\n" + second,
		"markdown, lists only": "# Leek Soup\n\n- 2 leeks, sliced\n- Salt\n\n1. " + first + "\n2. " + second,
		"markdown with a rule": "# Leek Soup\n\n- 2 leeks, sliced\n- Salt\n\n---\n\n1. " + first + "\n2. " + second,
		"markdown, tight":      "# Leek Soup\nIngredients:\n- 2 leeks, sliced\n- Salt\nDirections:\n1. " + first + "\n2. " + second,
		"recipemd":             "# Leek Soup\n\nGood.\n\n*soup*\n\n**4 bowls**\n\n---\n\n- *2* leeks, sliced\n- Salt\n\n---\n\n" + first + "\n\n" + second,
		"page, JSON-LD":        `<html><script type="application/ld+json">{oops</script><script type="application/ld+json">//<![CDATA[` + "\n" + `{"@type":"Recipe","name":"Leek Soup","recipeIngredient":["2 leeks, sliced","Salt",],"recipeInstructions":"` + first + "\n" + second + `"}` + "\n//]]></script>",
		"page, microdata":      `<div itemscope itemtype="http://schema.org/Recipe"><p itemprop="author" itemscope itemtype="http://schema.org/Person"><b itemprop="name">Ann</b></p><h2 itemprop="name">Leek Soup</h2><p itemprop="recipeIngredient">2 <a>leeks</a>, sliced</p><meta itemprop="recipeIngredient" content="Salt"><div itemprop="recipeInstructions"><h3>Method</h3><p>` + first + `<p>` + second + `</div></div>`,
		"page, headings":       `<title>Leek Soup | A Site</title><h1>A Site</h1><nav><li>Ingredients<li>10 best soups</nav><main><h2>Leek Soup</h2><h3>Ingredients</h3><ul><li>2 leeks, sliced<li>Salt</ul><h3>Method</h3><ol><li>` + first + `<li>` + second + `</ol><p>Thank you all for reading along with me this week.</p><h3>Comments</h3><ol><li>Add more salt.</ol></main>`,
		"page, breaks":         `<body><h1>Leek Soup</h1><div><b>Ingredients:</b><br>2 leeks, sliced<br>Salt<br><br><b>Directions:</b><br>1. ` + first + `<br>2. ` + second + `</div>`,
		"page, class names":    `<h1>Leek Soup</h1><div class="recipeIngredients"><div><p>2</p><p>leeks, sliced</p></div><div><p>Salt</p></div></div><div class="recipe-steps"><div><p>1</p><p>` + first + `</p></div><div><p>2</p><p>` + second + `</p></div></div>`,
		"page, half marked":    `<html><script type="application/ld+json">{"@type":"Recipe","name":"Leek Soup","recipeIngredient":["leeks, sliced","Salt"]}</script><h2>Ingredients</h2><ul><li>2 leeks, sliced<li>Salt</ul><h2>Steps</h2><p>` + first + `<p>` + second,
	} {
		t.Run(name, func(t *testing.T) { expect(t, fromText(t, read.Options{}, "stdin", text), soup) })
	}
}

func TestGroupsStayAsHeadings(t *testing.T) {
	for _, text := range []string{
		"# Pie\n## Ingredients\n### Crust\n- 1 cup flour\n### Filling\n- 3 apples\n## Directions\n### Crust\n1. Knead.\n### Filling\n1. Slice.",
		"# Pie\n## Ingredients\n- Crust\n  - 1 cup flour\n- Filling\n  - 3 apples\n## Directions\n1. Knead.\n2. Slice.",
		"# Pie\n## Crust\n- 1 cup flour\n\nKnead.\n## Filling\n- 3 apples\n\nSlice.",
		"Pie\n\nCrust:\n1 cup flour\n\nFilling:\n3 apples\n\nKnead.\nSlice.",
	} {
		expect(t, fromText(t, read.Options{}, "stdin", text), "Pie / Crust: | 1 cup flour | Filling: | 3 apples / Knead. | Slice.")
	}
}

func TestLooseEndsOfDocuments(t *testing.T) {
	none := read.Options{}
	expect(t, fromText(t, none, "Boiled eggs.txt", "boil the eggs\npeel them"), "Boiled eggs /  / boil the eggs | peel them")
	expect(t, fromText(t, none, "r.txt", "3 Bean Salad\n\n1 can beans\n2 - 3 tbsp oil\n\nToss."), "3 Bean Salad / 1 can beans | 2 - 3 tbsp oil / Toss.")
	expect(t, fromText(t, none, "r.txt", "Roast Chicken\n1 chicken\nBrown sugar\nRoast it for an hour"), "Roast Chicken / 1 chicken | Brown sugar / Roast it for an hour")
	expect(t, fromText(t, none, "r.txt", "Rührei\n\n2 Eier\nSalz\n\nDie Eier verquirlen und salzen.\nIn der Pfanne stocken lassen."),
		"Rührei / 2 Eier | Salz / Die Eier verquirlen und salzen. | In der Pfanne stocken lassen.")
	expect(t, fromText(t, none, "r.md", "# Tea\n## Ingredients\n- tea\n## Method\nSteep.\n# Toast\n## Ingredients\n- bread\n## Method\nToast it."),
		"Tea / tea / Steep.", "Toast / bread / Toast it.")
	expectError(t, fromText(t, none, "r.txt", "Dear Sam,\n\nThe weather here has been dreadful all week long, and I miss home."), "no recipe found")
	expectError(t, fromText(t, none, "r.html", "<h1>Not found</h1><p>Use the search box, or go back to the start.</p>"), "no recipe found")
	expectError(t, fromText(t, none, "r.md", "# Tea\n\n---\n\n- *some* tea"), `not valid RecipeMD: the amount "some" has no number`)
	expectError(t, fromText(t, none, "r.pdf", "%PDF-1.7"), "save it as text")
	expectError(t, fromText(t, none, "r.md", ""), "it is empty")

	r := fromText(t, none, "r.md", "---\ntitle: Eggs: two ways\ntags: [quick, egg]\nsource: https://example.org/e\n---\n## Method\nBoil one.")[0].Recipe
	if r.Name != "Eggs: two ways" || r.URL != "https://example.org/e" || !slices.Equal(r.Tags, []string{"quick", "egg"}) {
		t.Errorf("front matter gave %+v", r)
	}
}

func TestCooklangMarksItsConcepts(t *testing.T) {
	items := fromText(t, read.Options{}, "stdin", `>> title: Crêpes
= Batter
Whisk @crème fraîche{1/2%cup} and @eggs{2}(beaten) in a #bowl. -- or a jug
[- not yet -] Add @?salt.

> It keeps.

Rest the @&eggs{} for ~rest{1%hour} at ~ 5 C.`)
	expect(t, items, "Crêpes / Batter: | 1/2 cup crème fraîche | 2 eggs, beaten | salt (optional) / Whisk crème fraîche and eggs in a bowl. Add salt. | Rest the eggs for 1 hour at ~ 5 C.")
	want := []string{"FOOD crème fraîche", "FOOD eggs", "TOOL bowl", "FOOD salt", "FOOD eggs", "DURATION 1 hour", "FOOD crème fraîche", "FOOD eggs", "FOOD salt"}
	if got := markedWords(items[0].Recipe); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func markedWords(r *graph.Recipe) []string {
	var marked []string
	for _, mark := range r.Marks {
		line, _ := r.Line(mark.Span)
		marked = append(marked, string(mark.Type)+" "+string([]rune(line)[mark.Span.Start:mark.Span.End]))
	}
	return marked
}

func TestCoNLLUComesBlockByBlock(t *testing.T) {
	const block = "1\tBoil\t_\t_\tB-Ac\t_\t0\troot\t_\t_\n"
	expect(t, fromText(t, read.Options{}, "r", "# id = a\n"+block+"\n\n# id = b\n"+block), "r:1: CoNLL-U", "r:5: CoNLL-U")
}
