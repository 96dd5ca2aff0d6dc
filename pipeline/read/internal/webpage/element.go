package webpage

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var camelCase = regexp.MustCompile(`([a-z])([A-Z])`)

func classWords(node *html.Node) []string {
	names := attribute(node, "class") + " " + attribute(node, "id") + " " + attribute(node, "itemprop")
	if len(names) == 2 {
		return nil
	}
	return cue.Words(camelCase.ReplaceAllString(names, "$1 $2"))
}

// isAside guards against a wrapper such as "content-with-sidebar", which holds the recipe too.
func isAside(node *html.Node) bool {
	const mostLooks = 2000
	looks := 0
	for inner := range node.Descendants() {
		if inner.DataAtom == atom.H1 || inner.Type == html.TextNode && len(inner.Data) < 40 && outline.IsLabel(inner.Data) {
			return false
		}
		if looks++; looks > mostLooks {
			break
		}
	}
	return true
}

// isLabelButton reports whether a button is the heading of a section that folds.
func isLabelButton(node *html.Node) bool {
	return node.DataAtom == atom.Button && outline.IsLabel(textOf(node))
}

// isShort tells a row of data from a row that lays out a page, and a hidden word from a folded section.
func isShort(node *html.Node) bool {
	const longestRow = 400
	length := 0
	for inner := range node.Descendants() {
		if inner.Type == html.TextNode {
			length += len(strings.TrimSpace(inner.Data))
		}
		if length > longestRow || inner.DataAtom == atom.Br || inner.DataAtom == atom.Table || inner.DataAtom == atom.Li {
			return false
		}
	}
	return true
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

func textOf(node *html.Node) string {
	var text strings.Builder
	for inner := range node.Descendants() {
		if inner.Type == html.TextNode {
			text.WriteString(inner.Data)
		}
	}
	return tidy.Line(text.String())
}

func attribute(node *html.Node, name string) string {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}
