package webpage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

// A recipe manager exports all its recipes as one page, with an element for each: a card.

// cards returns the elements side by side that each hold one recipe, if there are any.
func cards(root *html.Node) []*html.Node {
	var most []*html.Node
	// visit returns how many elements within a node have both sections, and which sections it has.
	var visit func(node *html.Node) (bodies int, listed, told bool)
	visit = func(node *html.Node) (bodies int, listed, told bool) {
		if slices.Contains(unseen, node.DataAtom) {
			return 0, false, false
		}
		var single []*html.Node
		listed, told = sectionsOf(node)
		for child := range node.ChildNodes() {
			n, hasList, hasSteps := visit(child)
			if bodies, listed, told = bodies+n, listed || hasList, told || hasSteps; n == 1 {
				single = append(single, child)
			}
		}
		if len(single) > len(most) && (len(single) > 1 || len(withAlike(single)) > 1 && node.DataAtom == atom.Body) {
			most = single
		}
		if bodies == 0 && listed && told {
			bodies = 1
		}
		return bodies, listed, told
	}
	visit(root)
	return withAlike(most)
}

func sectionsOf(node *html.Node) (listed, told bool) {
	const longestLabel = 40
	if node.Type != html.TextNode {
		names := classWords(node)
		listed, told = cue.IngredientHints.Within(names), cue.StepHints.Within(names)
		return listed && !told, told && !listed
	}
	if text := strings.TrimSpace(node.Data); text != "" && len(text) < longestLabel {
		words := cue.Words(text)
		return cue.IngredientLabels.Has(words...), cue.StepLabels.Has(words...)
	}
	return false, false
}

// isCalledRecipe reports whether an element's class is "recipe" or "recipe-card", but not "recipe-section".
func isCalledRecipe(node *html.Node) bool {
	return slices.ContainsFunc(strings.Fields(attribute(node, "class")), func(class string) bool { return cue.CardHints.Has(cue.Words(class)...) })
}

// withAlike adds the siblings of the same class, which are recipes that lack a section.
func withAlike(found []*html.Node) []*html.Node {
	if len(found) == 0 || !isCalledRecipe(found[0]) {
		return found
	}
	var all []*html.Node
	class := attribute(found[0], "class")
	for sibling := range found[0].Parent.ChildNodes() {
		if len(found) > 0 && sibling == found[0] {
			all, found = append(all, sibling), found[1:]
		} else if class != "" && attribute(sibling, "class") == class {
			all = append(all, sibling)
		}
	}
	return all
}

// fromCards returns the recipes of a page that holds several, or else nil.
func fromCards(page *goquery.Document) []*graph.Recipe {
	elements := cards(page.Nodes[0])
	var recipes []*graph.Recipe
	var names []string
	seen := map[string]bool{}
	for _, element := range elements {
		// A page may show one recipe twice, for wide and narrow screens.
		r := readCard(element)
		if (len(r.Ingredients) > 0 && len(r.Steps) > 0 || isCalledRecipe(element)) && r.Name != "" && !seen[r.DerivedID()] {
			recipes, names, seen[r.DerivedID()] = append(recipes, r), append(names, r.Name), true
		}
	}
	if len(recipes) < 2 || len(whole(recipes)) == 0 || len(slices.Compact(slices.Clone(names))) < 2 && elements[0].Parent.DataAtom != atom.Body {
		return nil
	}
	above := page.Find("h1").FilterFunction(func(_ int, heading *goquery.Selection) bool {
		return !heading.Parents().IsNodes(elements...)
	}).First().Text()
	standsAlone := func(card *html.Node) bool { return isCalledRecipe(card) || card.DataAtom == atom.Article }
	if standsAlone(elements[0]) && standsAlone(elements[1]) || outline.AreRecipes(above, names) {
		return recipes
	}
	return nil
}

// inSeries returns the recipes of a page on which they follow each other with no element around each, or else nil.
func inSeries(blocks []outline.Block, title string) []*graph.Recipe {
	var recipes []*graph.Recipe
	var names []string
	series := outline.Series(blocks)
	if len(series) < 2 {
		series = outline.UnderTitles(blocks)
	}
	for _, found := range series {
		// A post may give its recipe twice, loosely and then in full.
		if len(recipes) > 0 && covered([]string{found.Heading}, []string{title}) > 0.5 && covered(names[:1], []string{title}) > 0.5 {
			return nil
		}
		recipes = append(recipes, &graph.Recipe{Name: found.Heading, Ingredients: record.Ingredients(found.Ingredients), Steps: found.Steps})
		names = append(names, found.Heading)
	}
	if len(recipes) > 1 && len(whole(recipes)) == len(recipes) && outline.AreRecipes(title, names) {
		return recipes
	}
	return nil
}

func readCard(card *html.Node) *graph.Recipe {
	visible := shown(flatten(card, true), "")
	r := merge([]*graph.Recipe{described(card), marked(card), visible})
	if r.Name == "" {
		if blocks := flatten(card, true); len(blocks) > 0 && !outline.IsLabel(blocks[0].Text) {
			r.Name = blocks[0].Text
		}
	}
	return r
}

// described returns the name, address and tags that class names point out in a card.
func described(card *html.Node) *graph.Recipe {
	fields := record.Object{}
	var tags []any
	inBody := false // Names below the ingredients' heading are theirs.
	for node := range card.Descendants() {
		listed, told := sectionsOf(node)
		inBody = inBody || listed || told
		names := slices.DeleteFunc(classWords(node), func(word string) bool { return word == "recipe" })
		switch {
		case node.Type != html.ElementNode:
		case !inBody && fields["name"] == nil && (cue.TitleHints.Has(slices.Compact(names)...) || slices.Contains(headings, node.DataAtom) && !outline.IsLabel(textOf(node))):
			fields["name"] = textOf(node)
		case cue.SourceHints.Has(names...):
			fields["source"] = cmp.Or(attribute(node, "href"), goquery.NewDocumentFromNode(node).Find("a").AttrOr("href", textOf(node)))
		case cue.TagHints.Has(names...):
			tags = append(tags, cmp.Or(attribute(node, "content"), textOf(node)))
		}
	}
	fields["tags"] = tags
	return record.Recipe(fields)
}
