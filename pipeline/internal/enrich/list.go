package enrich

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/ingredient"
)

// List is a recipe's ingredient list, parsed.
type List struct {
	kinds *kinds.Taxonomy
	lines []ingredient.Line
}

// NewList parses the recipe's ingredient lines.
func NewList(recipe *graph.Recipe, taxonomy *kinds.Taxonomy) *List {
	list := &List{kinds: taxonomy, lines: make([]ingredient.Line, len(recipe.Ingredients))}
	names := map[int]graph.Span{}
	for _, mark := range recipe.Marks {
		if mark.Span.Part == graph.PartIngredient && mark.Type == graph.Food {
			names[mark.Span.Index] = mark.Span
		}
	}
	for i := range recipe.Ingredients {
		if name, marked := names[i]; marked {
			list.lines[i] = ingredient.ParseMarked(recipe.Ingredients[i].Text, name.Start, name.End, taxonomy)
		} else {
			list.lines[i] = ingredient.Parse(recipe.Ingredients[i].Text, taxonomy)
		}
	}
	if len(names) == 0 {
		list.findBareHeadings()
	}
	return list
}

// findBareHeadings finds the headings of a list that writes them with no colon, such as "White sauce".
// One such line may be an ingredient with no amount; two, each above an amount, hardly are.
func (l *List) findBareHeadings() {
	var bare []int
	headings := 0
	for i, line := range l.lines {
		if line.Heading {
			headings++
		} else if i+1 < len(l.lines) && l.lines[i+1].Quantity != nil && l.namesPart(&line) {
			bare = append(bare, i)
		}
	}
	if len(bare) == 0 || len(bare)+headings < 2 || bare[0] != 0 && !l.lines[0].Heading && headings == 0 {
		return
	}
	for _, i := range bare {
		text := l.lines[i].Text
		l.lines[i] = ingredient.Parse(text+":", l.kinds)
		l.lines[i].Text = text
	}
}

// namesPart reports whether a line is only the capitalised name of something that a recipe makes.
func (l *List) namesPart(line *ingredient.Line) bool {
	first, _ := utf8.DecodeRuneInString(line.Text)
	if line.Quantity != nil || len(line.Foods) != 1 || line.Food != strings.TrimSpace(line.Text) || !unicode.IsUpper(first) {
		return false
	}
	term := l.kinds.Term(graph.Food, line.Food)
	food := graph.Concept{Term: term, Kinds: l.kinds.Kinds(graph.Food, term)}
	return food.Is("mixture") || food.Is("dish") || food.Is("sauce") || food.Is("relish") || food.Is("pastry") || food.Is("crust")
}

func (l *List) ingredients() []graph.Ingredient {
	var ingredients []graph.Ingredient
	for i := range l.lines {
		ingredients = append(ingredients, l.lines[i].Ingredient)
	}
	return ingredients
}
