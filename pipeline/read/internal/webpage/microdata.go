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
		recipes = append(recipes, marked(scope))
	}
	return recipes
}

// marked returns what the properties within an element say of a recipe.
func marked(scope *html.Node) *graph.Recipe {
	object := record.Object{
		"@type":              "Recipe",
		"recipeIngredient":   values(scope, true, "recipeIngredient", "recipeIngredients", "ingredients", "ingredient"),
		"recipeInstructions": values(scope, true, "recipeInstructions", "recipeDirections", "instructions"),
		"keywords":           strings.Join(texts(values(scope, false, "keywords", "recipeCategory", "recipeCuisine", "recipeCourse")), ","),
	}
	if scope.Type == html.ElementNode {
		object["name"] = values(scope, false, "name")
	}
	return record.Recipe(object)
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
	if only := node.FirstChild; only != nil && only == node.LastChild && only.Type == html.TextNode && len(tidy.SplitItem(only.Data, false)) > 1 {
		return []any{only.Data} // A style sheet keeps its line breaks.
	}
	var lines []any
	blocks := flatten(node, false)
	for _, block := range blocks {
		if block.Kind == outline.Heading && node.DataAtom != headings[block.Level-1] || outline.IsLabel(block.Text) {
			continue
		}
		if block.Bold && len(blocks) > 1 && outline.IsHeading(block) {
			block.Text = "**" + block.Text + "**"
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
