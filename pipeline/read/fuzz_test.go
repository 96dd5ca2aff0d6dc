package read_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

// checkAnyInput requires valid recipes or errors, and never nothing.
func checkAnyInput(t *testing.T, format string, data []byte, fatalf func(string, ...any)) {
	items := fromText(t, read.Options{Format: format}, "input", data)
	if len(items) == 0 {
		fatalf("neither a recipe nor an error")
	}
	for _, item := range items {
		r := item.Recipe
		if (r != nil || item.CoNLLU != nil) == (item.Err != nil) {
			fatalf("not one of a result and an error: %+v", item)
		}
		if r != nil {
			r.ID = r.DerivedID()
			if err := r.Validate(); err != nil || !utf8.ValidString(summary([]read.Item{item})) {
				fatalf("%v in %+v", err, r)
			}
		}
	}
}

func fuzz(f *testing.F, format string, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkAnyInput(t, format, data, t.Fatalf) })
}

// Whole pieces of syntax reach rules that random bytes seldom do.
func TestJumblesOfSyntax(t *testing.T) {
	pieces := strings.Split("\n¦\n¦\n\n¦  ¦# ¦## ¦---\n¦===\n¦- ¦1. ¦2. ¦Step 1¦1¦½¦*¦**¦:¦,¦;¦|¦\t¦\"¦'¦[¦]¦(¦)¦{¦}¦\\¦@¦#¦~¦%¦>¦é¦。¦"+
		"Ingredients¦Method¦Notes¦Title¦2 eggs¦Salt¦Boil it.¦For the top¦Serves 4¦name,steps\n¦|a|b|\n|-|-|\n¦```¦c(¦"+
		"\nMMMMM----- Meal-Master\n¦\nMMMMM\n¦      1 c  ¦           -¦\n* Exported from MasterCook *\n¦ -- ¦\u00A0¦Tip: ¦[photo:1]¦{1%g}¦<div class=recipe>¦<h1>¦<article>¦"+
		"①¦②¦を¦材料¦２人分¦【¦】¦、¦Title: a¦Love,¦Hi,¦<dt>¦<dd>¦<label><input type=checkbox>¦<div>¦<span>¦<script>a=¦\"ingredients\":¦\"steps\":¦"+
		`<h2>¦</h2>¦<li>¦<ol>¦<p>¦<br>¦<b>¦<div class="steps">¦</div>¦<table><tr><td>¦<i itemprop="recipeInstructions">`, "¦")
	rapid.Check(t, func(rt *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 3, 40).Draw(rt, "pieces"), "")
		for _, format := range append(read.Formats(), "") {
			checkAnyInput(t, format, []byte(text), rt.Fatalf)
		}
	})
}

func FuzzAnything(f *testing.F) {
	fuzz(f, "", eggLine, "\xff\xfeB\x00o\x00i\x00l\x00", "Saut\xe9 it.", gzipOf(f, eggLine), zipOf(f, "a.md", "# A\nBoil."), tarOf(f, "a", eggLine), string(workbook(f)))
}

func FuzzJSON(f *testing.F) {
	fuzz(f, "json", "["+eggLine+"]",
		`{"@graph":[{"@type":"Recipe","name":"A","recipeInstructions":[{"@id":"#s"},"1. Boil. 2. <b>Eat</b>&amp;"]},{"@id":"#s","itemListElement":[{"@id":"#s"}]}]}`,
		`{"name":"A","steps":[{"instruction":"Boil.","ingredients":[{"amount":1,"food":{"name":"egg"}}]}]}`,
		`{"name":"A","ingredients":[{"@type":"Recipe","name":"B","recipeInstructions":"a"},{"value":{"minValue":1},"unitCode":"G21"},"1 a\nb"],"steps":["## A","To go:","{{ 1/2 }}"],"x":["1 g a","2 g b"]}`,
		`{"A":{"ingredients":{"top":["a"],"b":1},"steps":{"x":[{"position":1,"Text":"Boil."}]}}}`, `{"name":{"0":"A"},"steps":{"0":"['b']"}}`)
}

func FuzzJSONLines(f *testing.F) {
	fuzz(f, "jsonl", eggLine+"{\n", `{"id":"a","steps":["Boil"],"parsedBy":"v","graph":{"concepts":[{"id":"0","type":"FOOD","text":"B","modality":"REQUIRED","span":{"part":"STEP","end":1}}],"arcs":[]}}`)
}

func FuzzPage(f *testing.F) {
	fuzz(f, "html", `<h1>A</h1><h2>Ingredients</h2><ul><li>1 egg<li><b>Top</b><ul><li>salt</ul></ul><p>1</p><p>Boil it.</p><table><tr><td>2<td>g</table><pre>a`,
		`<script type="application/ld+json">{"@type":"Recipe",/**/"name":"\q",}</script><div itemtype="x/Recipe"><h3 itemprop="recipeInstructions">Boil.</h3>`,
		`<script>a={"name":"A","ingredients":["a"],"steps":["Boil it."]};f([1,"{\"a\":1}"])</script><dl><dt>a<dd>1</dl><div><p>Egg<p>1</div>`)
}

func FuzzMarkdown(f *testing.F) {
	fuzz(f, "markdown", "---\ntitle: A\n---\n## Ingredients\n- a\n  - b\n\n|a|b|\n|-|-|\n|x|1|\n## Steps\n1. Boil.<br>", "# A\n\n*t*\n\n**1**\n\n---\n\n- *1* a\n\n---\n\nBoil.", "+++\na=[1]\n+++\nBoil.")
}

func FuzzText(f *testing.F) {
	fuzz(f, "text", "A\n===\nIngredients: 1 egg, salt\nFor the top:\n- 2 g oil\n\nStep 1\nBoil it,\nwell. 2. Eat.\n---\nTags: a", "1 egg\n\n1. Boil. 2. Eat.",
		"MMMMM----- Meal-Master\nTitle: A\n\n      1 c  Oats                                1 ts Salt\n           -x\n\nBoil.\nMMMMM\n* Exported from MasterCook *\nA\nCategories : a\n\n   1      cup           a -- b\n\nBoil.",
		"卵\n【材料】2人分\n卵 1個\n■作り方\n①卵を割る。②①を焼く\n3\n盛る", "To: a\n\nA\nIngredients\na\nSteps\nFry\n\nB\nIngredients\nb\nSteps\nFry\n\nLove,")
}

func FuzzCooklang(f *testing.F) {
	fuzz(f, "cooklang", ">> a: b\n= S\nAdd @é é|x{1%g}(cut) to #pot{} for ~{1%min} -- c\n[- d -] @&e \\@")
}

func FuzzTable(f *testing.F) {
	fuzz(f, "csv", "t\nname;id;steps;tags\nA;1;\"['a\\n', \"\"b\"\"]\";c(\"x\", NA)\n", "Title\tStep 1\tStep 2\nA\tb\t\"c")
}

func FuzzCoNLLU(f *testing.F) { fuzz(f, "conllu", "# id = a\n1\tBoil\n\n#\n") }
