package webpage

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var (
	camelCase        = regexp.MustCompile(`([a-z])([A-Z])`)
	startsWithLetter = regexp.MustCompile(`^\pL`)
)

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

// isBeside reports whether an element, by its class names or its place, is no part of a recipe.
func isBeside(node *html.Node, names []string) bool {
	switch {
	case cue.AsideHints.Within(names) && isAside(node), isHeaderRow(node), isOtherUnits(node):
		return true
	case node.DataAtom == atom.Div && cue.IngredientHints.Within(names) && cue.StepHints.Within(names) && followsText(node):
		return true // what a step uses, listed again below it
	case cue.HiddenHints.Within(names):
		return node.FirstChild == node.LastChild && isShort(node)
	case cue.NavigationHints.Within(names):
		return !hasParagraph(node) // A wrapper may be called "has-toc".
	}
	return false
}

// followsText reports whether an element stands in a list item, after a sentence.
func followsText(node *html.Node) bool {
	for before := node.PrevSibling; before != nil && node.Parent.DataAtom == atom.Li; before = before.PrevSibling {
		if tidy.EndsSentence(textOf(before)) {
			return true
		}
	}
	return false
}

func hasParagraph(node *html.Node) bool {
	for inner := range node.Descendants() {
		if inner.Type == html.TextNode && inner.Parent.DataAtom == atom.P && tidy.EndsSentence(strings.TrimSpace(inner.Data)) {
			return true
		}
	}
	return false
}

// isOtherUnits reports whether a list is hidden beside one that shows, as the same list in other units is.
func isOtherUnits(node *html.Node) bool {
	if node.DataAtom != atom.Ul || !isHidden(node) {
		return false
	}
	before := node.PrevSibling
	for before != nil && before.Type != html.ElementNode {
		before = before.PrevSibling
	}
	return slices.ContainsFunc([]*html.Node{before, nextElement(node)}, func(other *html.Node) bool {
		return other != nil && other.DataAtom == atom.Ul && !isHidden(other)
	})
}

func isHidden(node *html.Node) bool {
	return slices.ContainsFunc(node.Attr, func(a html.Attribute) bool {
		return a.Key == "hidden" || a.Key == "style" && strings.Contains(strings.ReplaceAll(a.Val, " ", ""), "display:none")
	})
}

// opensWord reports whether a span that touches the one before it starts a word of its own.
func opensWord(node *html.Node, names []string) bool {
	before := node.PrevSibling
	if node.DataAtom != atom.Span || before == nil || before.DataAtom != atom.Span {
		return false
	}
	return len(names) > 0 || before.FirstChild != nil && outline.IsAmount(before.FirstChild.Data) &&
		node.FirstChild != nil && node.FirstChild.Type == html.TextNode && startsWithLetter.MatchString(node.FirstChild.Data)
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
		if length > longestRow || inner.DataAtom == atom.Br || inner.DataAtom == atom.Table || inner.DataAtom == atom.Li || node.DataAtom == atom.Tr && slices.Contains(headings, inner.DataAtom) {
			return false
		}
	}
	return true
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
