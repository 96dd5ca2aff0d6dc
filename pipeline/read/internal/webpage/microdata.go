package webpage

import (
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// microdata returns the recipes that a page marks up with itemprop, or with RDFa's property.
func microdata(page *goquery.Document) []*graph.Recipe {
	const recipeScope = `[itemtype$="/Recipe" i], [itemtype$="/Recipe/" i], [typeof$="Recipe"]`
	scopes := page.Find(recipeScope).FilterFunction(func(_ int, scope *goquery.Selection) bool {
		return scope.ParentsFiltered(recipeScope).Length() == 0
	})
	if scopes.Length() == 0 {
		scopes = page.Selection
	}
	var recipes []*graph.Recipe
	for _, scope := range scopes.Nodes {
		object := record.Object{
			"@type":              "Recipe",
			"recipeIngredient":   values(scope, true, "recipeIngredient", "ingredients", "ingredient"),
			"recipeInstructions": values(scope, true, "recipeInstructions", "instructions"),
			"keywords":           strings.Join(texts(values(scope, false, "keywords", "recipeCategory", "recipeCuisine")), ","),
		}
		if scope.Type == html.ElementNode {
			object["name"] = values(scope, false, "name")
		}
		recipes = append(recipes, record.Recipe(object))
	}
	return recipes
}

// values returns the lines of the properties with any of the names. Names
// belong to the nearest item, but sites nest ingredients and steps anywhere.
func values(scope *html.Node, withinItems bool, names ...string) []any {
	var lines []any
	for node := range scope.ChildNodes() {
		properties := strings.Fields(attribute(node, "itemprop") + " " + attribute(node, "property"))
		wanted := slices.ContainsFunc(properties, func(property string) bool {
			return slices.ContainsFunc(names, func(name string) bool {
				return strings.EqualFold(property[strings.LastIndexAny(property, ":/")+1:], name)
			})
		})
		switch {
		case wanted:
			lines = append(lines, linesOf(node)...)
		case withinItems || attribute(node, "itemtype") == "":
			lines = append(lines, values(node, withinItems, names...)...)
		}
	}
	return lines
}

func linesOf(node *html.Node) []any {
	if content := attribute(node, "content"); content != "" && node.FirstChild == nil {
		return []any{content}
	}
	var lines []any
	for _, block := range flatten(node, false) {
		if block.Kind == outline.Heading && node.DataAtom != headings[block.Level-1] || outline.IsLabel(block.Text) {
			continue
		}
		lines = append(lines, tidy.Line(block.Text))
	}
	return lines
}

func texts(values []any) []string {
	all := make([]string, len(values))
	for i, value := range values {
		all[i] = record.Text(value)
	}
	return all
}
