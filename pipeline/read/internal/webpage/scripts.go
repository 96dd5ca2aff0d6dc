package webpage

import (
	"encoding/json"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

// scripts returns the recipes in the JSON that decode finds in each of a page's scripts.
func scripts(page *goquery.Document, selector string, decode func(string) any) []*graph.Recipe {
	var values []any
	for _, script := range page.Find(selector).EachIter() {
		values = append(values, decode(strings.TrimSpace(script.Text())))
	}
	var recipes []*graph.Recipe
	for _, object := range record.Find(values) {
		recipes = append(recipes, record.Recipe(object))
		for _, inner := range record.Subrecipes(object) {
			recipes = append(recipes, record.Recipe(inner))
		}
	}
	return recipes
}

// drawn returns the recipe in the data of a page's scripts, which also hold
// other recipes and the words "Ingredients" and "Method" to translate by.
func drawn(page *goquery.Document, title string) *graph.Recipe {
	recipes := slices.DeleteFunc(whole(scripts(page, "script", state)), func(r *graph.Recipe) bool {
		return !outline.HasCommand(r.Steps) && len(r.Ingredients) < 2
	})
	if len(recipes) == 0 {
		return nil
	}
	return recipes[max(slices.IndexFunc(recipes, func(r *graph.Recipe) bool { return strings.Contains(cue.Key(title), cue.Key(r.Name)) }), 0)]
}

// linkedData decodes JSON-LD as templates write it. What stays broken leaves the other ways to read the page.
func linkedData(text string) any {
	for _, wrapper := range []string{"<!--", "-->", "<![CDATA[", "]]>", ";"} {
		text = strings.TrimSpace(strings.TrimSuffix(strings.TrimPrefix(text, wrapper), wrapper))
	}
	if !strings.Contains(text, `"`) {
		text = html.UnescapeString(text)
	}
	value, err := record.Decode([]byte(text))
	if err != nil {
		value, _ = record.Decode(record.Repair([]byte("[" + text + "\n]")))
	}
	return value
}

var (
	mentionsList = regexp.MustCompile(`[iI]ngredients?\\*"`)
	// An object, or a string that holds one.
	dataOpening = regexp.MustCompile(`\{\s*"|[(,=\[]\s*"[\w:\[]{0,12}(?:\{|\\"\$)`)
)

// state returns the JSON within a script's code, from which the script draws the page.
func state(code string) any {
	const mostFailures = 20 // each may have read to the end
	if !mentionsList.MatchString(code) {
		return nil
	}
	var values []any
	for failures := 0; failures < mostFailures; {
		at := dataOpening.FindStringIndex(code)
		if at == nil {
			break
		}
		code = code[at[0]+strings.IndexAny(code[at[0]:], `{"`):]
		var raw json.RawMessage
		if json.NewDecoder(strings.NewReader(code)).Decode(&raw) != nil {
			code, failures = code[1:], failures+1
			continue
		}
		value, _ := record.Decode(raw)
		if text, ok := value.(string); ok {
			value = state(text)
		}
		values, code = append(values, value), code[len(raw):]
	}
	return values
}
