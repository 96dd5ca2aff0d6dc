// Package webpage reads the recipes in a web page: its JSON-LD, then its
// microdata, then its headings and lists. It has no rule for any one site.
package webpage

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Read returns a page's recipes, and the blocks that a reader of it sees. Only one of several recipes may lack steps.
func Read(source []byte) ([]*graph.Recipe, []outline.Block, error) {
	if err := checkReopening(source); err != nil {
		return nil, nil, err
	}
	page, err := goquery.NewDocumentFromReader(bytes.NewReader(bytes.ToValidUTF8(source, []byte("\uFFFD"))))
	if err != nil {
		return nil, nil, fmt.Errorf("the page cannot be read: %w", err)
	}
	linked := scripts(page, `script[type*="ld+json" i]`, linkedData)
	recipes, blocks := whole(linked), flatten(page.Nodes[0], true)
	if len(recipes) <= 1 {
		recipes = fromPage(page, blocks, linked, recipes)
	}
	address := cmp.Or(page.Find(`link[rel="canonical"]`).AttrOr("href", ""), page.Find(`meta[property="og:url"]`).AttrOr("content", ""))
	for _, r := range recipes {
		// A site's ids are its own, and its language is often a template's default.
		r.ID, r.Origin, r.Language = "", "", ""
		if r.URL == "" {
			r.URL = record.Recipe(record.Object{"link": address}).URL
		}
	}
	return recipes, blocks, nil
}

// fromPage fills in what the JSON-LD lacks from the rest of the page.
func fromPage(page *goquery.Document, blocks []outline.Block, linked, complete []*graph.Recipe) []*graph.Recipe {
	heading := title(page)
	visible := shown(blocks, heading)
	marked := microdata(page)
	if several := whole(marked); len(complete) == 0 && len(several) > 1 {
		return append(several, slices.DeleteFunc(marked, func(r *graph.Recipe) bool { return len(r.Steps) > 0 || len(r.Ingredients) == 0 })...)
	}
	if len(linked)+len(whole(marked)) == 0 {
		if several := fromCards(page); several != nil {
			return several
		}
		if several := inSeries(blocks, heading); several != nil {
			return several
		}
	}
	if card := page.Find("body > *").FilterFunction(func(_ int, s *goquery.Selection) bool { return isCalledRecipe(s.Nodes[0]) }); card.Length() == 1 { // exported alone
		visible = merge([]*graph.Recipe{described(card.Nodes[0]), visible})
	}
	r := merge(slices.Concat(complete, ownOf(linked, visible.Name), ownOf(marked, visible.Name), []*graph.Recipe{visible}))
	if len(r.Steps) == 0 || len(r.Ingredients) == 0 {
		// A page that a script draws carries its recipe as data.
		if data := drawn(page, r.Name); data != nil {
			r = merge([]*graph.Recipe{data, r})
		}
	}
	if len(r.Steps) == 0 {
		return nil
	}
	preferFuller(r, visible)
	return []*graph.Recipe{r}
}

// shown returns the recipe that a reader of the page sees.
func shown(blocks []outline.Block, title string) *graph.Recipe {
	seen := outline.Page(blocks)
	visible := &graph.Recipe{Name: cmp.Or(title, seen[0].Heading)}
	for _, found := range seen {
		visible.Ingredients, visible.Steps = append(visible.Ingredients, record.Ingredients(found.Ingredients)...), append(visible.Steps, found.Steps...)
	}
	if len(visible.Ingredients) > 0 && visible.Ingredients[0].Text == tidy.Heading(visible.Name) {
		visible.Ingredients = visible.Ingredients[1:]
	}
	return visible
}

// ownOf leaves out the other recipes that a page advertises, if it names several.
func ownOf(recipes []*graph.Recipe, title string) []*graph.Recipe {
	if !slices.ContainsFunc(recipes, func(r *graph.Recipe) bool { return r.Name != recipes[0].Name }) {
		return recipes
	}
	return slices.DeleteFunc(slices.Clone(recipes), func(r *graph.Recipe) bool {
		return len(r.Steps) == 0 && !strings.Contains(cue.Key(title), cue.Key(r.Name))
	})
}

// whole returns the recipes that have a name, ingredients and steps. Of those
// with one name, as two plug-ins on a page give, it keeps the first.
func whole(recipes []*graph.Recipe) []*graph.Recipe {
	var kept []*graph.Recipe
	names := map[string]bool{}
	for _, r := range recipes {
		if name := cue.Key(r.Name); name != "" && len(r.Steps) > 0 && len(r.Ingredients) > 0 && !names[name] {
			kept, names[name] = append(kept, r), true
		}
	}
	return kept
}

// merge takes each field from the first recipe that has it.
func merge(recipes []*graph.Recipe) *graph.Recipe {
	merged := &graph.Recipe{}
	for _, r := range slices.Backward(recipes) {
		merged.Name, merged.URL = cmp.Or(r.Name, merged.Name), cmp.Or(r.URL, merged.URL)
		if len(r.Steps) > 0 {
			merged.Steps = r.Steps
		}
		if len(r.Ingredients) > 0 {
			merged.Ingredients = r.Ingredients
		}
		if len(r.Tags) > 0 {
			merged.Tags = r.Tags
		}
	}
	return merged
}

// title prefers the heading that the page's own title repeats, which leaves out the site's name.
func title(page *goquery.Document) string {
	declared := tidy.Line(cmp.Or(page.Find(`meta[property="og:title"]`).AttrOr("content", ""), page.Find("head title").First().Text()))
	lead := declared
	for _, separator := range []string{" | ", " - ", " – ", " — ", " :: "} {
		lead, _, _ = strings.Cut(lead, separator)
	}
	first := ""
	for _, node := range page.Find("h1, h2, h3").Nodes {
		text := textOf(node)
		if key := cue.Key(text); key != "" && strings.Contains(cue.Key(lead), key) && 2*len(text) >= len(lead) {
			return text
		}
		if first == "" && node.DataAtom == headings[0] {
			first = text
		}
	}
	return cmp.Or(first, lead)
}
