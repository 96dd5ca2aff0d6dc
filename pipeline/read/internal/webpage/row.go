package webpage

import (
	"slices"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Pages lay out an ingredient's name and amount in many ways besides a list item.

// isRow reports whether an element holds one ingredient: in cells, or beside a box to tick.
func isRow(node *html.Node) bool {
	if node.DataAtom == atom.Label {
		first := nextElement(&html.Node{NextSibling: node.FirstChild})
		return first != nil && attribute(first, "type") == "checkbox" && isShort(node)
	}
	return node.DataAtom == atom.Div && outline.IsRow(cells(node))
}

func cells(row *html.Node) []string {
	const mostCells = 3
	var elements []*html.Node
	for child := range row.ChildNodes() {
		if child.Type == html.ElementNode {
			elements = append(elements, child)
		}
		if len(elements) > mostCells || child.Type == html.TextNode && tidy.HasWord(child.Data) || slices.Contains(headings, child.DataAtom) {
			return nil
		}
	}
	if len(elements) < 2 || !isShort(row) {
		return nil
	}
	texts := make([]string, len(elements))
	for i, element := range elements {
		texts[i] = textOf(element)
	}
	return texts
}

// isHeaderRow reports whether a table's row only names its columns.
func isHeaderRow(node *html.Node) bool {
	names := 0
	for cell := range node.ChildNodes() {
		if cell.DataAtom == atom.Th {
			names++
		} else if cell.Type == html.ElementNode {
			return false
		}
	}
	return names > 1
}

// definitionOf returns the one short dd of a dt, if it has one.
func definitionOf(term *html.Node) *html.Node {
	if term.DataAtom != atom.Dt {
		return nil
	}
	value := nextElement(term)
	if value == nil || value.DataAtom != atom.Dd || !isShort(term) || !isShort(value) || outline.IsLabel(textOf(term)) || tidy.EndsSentence(textOf(value)) {
		return nil
	}
	if next := nextElement(value); next != nil && next.DataAtom == atom.Dd {
		return nil
	}
	return value
}

func nextElement(node *html.Node) *html.Node {
	for node = node.NextSibling; node != nil && node.Type != html.ElementNode; {
		node = node.NextSibling
	}
	return node
}
