package webpage

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var (
	unseen = []atom.Atom{
		atom.Head, atom.Script, atom.Style, atom.Noscript, atom.Template, atom.Svg, atom.Nav, atom.Footer, atom.Button,
		atom.Select, atom.Textarea, atom.Iframe, atom.Figcaption, atom.Video, atom.Audio, atom.Dialog,
	}
	inline = []atom.Atom{
		atom.A, atom.B, atom.Strong, atom.I, atom.Em, atom.U, atom.Span, atom.Sup, atom.Sub, atom.Small, atom.Font, atom.Label,
		atom.Abbr, atom.Time, atom.Mark, atom.Img, atom.Input, atom.Code, atom.Meta, atom.Wbr, atom.S, atom.Data, atom.Big, 0,
	}
	headings = []atom.Atom{atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6}
)

// flattener turns elements into the blocks that a reader of the page sees.
type flattener struct {
	blocks   []outline.Block
	text     strings.Builder
	plain    bool          // some of the text is not bold
	current  outline.Block // what a block that ends now would be
	bold     int
	lists    int
	elements int
	defined  *html.Node // the definition that was read with its term
	numbered bool       // the last block was only a number
	asides   bool       // leave out what class names call an aside
}

func flatten(root *html.Node, dropAsides bool) []outline.Block {
	f := &flattener{asides: dropAsides}
	f.visit(root)
	f.flush()
	return f.blocks
}

func (f *flattener) visit(node *html.Node) {
	switch {
	case node.Type == html.TextNode:
		f.write(node)
		return
	case node.Type == html.CommentNode, slices.Contains(unseen, node.DataAtom) && !isLabelButton(node):
		return
	case node.DataAtom == atom.Br:
		f.lineBreak()
		return
	}
	if f.visitDefinition(node) {
		return
	}
	names := classWords(node)
	if f.asides && isBeside(node, names) {
		return
	}
	// The parts of a list item or table row make one line, whatever elements hold them.
	isPart := f.current.Kind != outline.Paragraph && node.DataAtom != atom.Li && node.DataAtom != atom.Ul && node.DataAtom != atom.Ol &&
		node.DataAtom != atom.Tr && !slices.Contains(headings, node.DataAtom) && (node.DataAtom != atom.P || !tidy.EndsSentence(f.text.String()))
	row := !isPart && isRow(node)
	if isInline := slices.Contains(inline, node.DataAtom); isInline && !row || isPart {
		f.visitInline(node, !isInline || opensWord(node, names))
		return
	}
	f.flush()
	outer, lists, bold := f.current, f.lists, f.bold
	if cue.HeadingHints.Within(names) && isShort(node) {
		f.bold++
	}
	if f.enter(node, names); row {
		f.current.Kind = outline.Item
	}
	for child := range node.ChildNodes() {
		f.visit(child)
	}
	f.flush()
	f.current, f.lists, f.bold = outer, lists, bold
}

// visitDefinition makes one item of a name and its amount in a definition list, and reports whether the node is either.
func (f *flattener) visitDefinition(node *html.Node) bool {
	if node == f.defined {
		return true
	}
	value := definitionOf(node)
	if value == nil || f.current.Kind != outline.Paragraph {
		return false
	}
	f.flush()
	f.current.Kind, f.defined, f.plain = outline.Item, value, true
	f.text.WriteString(textOf(node) + " " + textOf(value))
	f.flush()
	f.current.Kind = outline.Paragraph
	return true
}

func (f *flattener) write(node *html.Node) {
	f.plain = f.plain || f.bold == 0 && tidy.HasWord(node.Data)
	if node.Parent == nil || node.Parent.DataAtom != atom.Pre {
		f.text.WriteString(node.Data)
		return
	}
	for line := range strings.Lines(node.Data) {
		f.text.WriteString(line)
		f.flush()
	}
}

func (f *flattener) lineBreak() {
	if f.current.Kind == outline.Paragraph || f.current.Kind == outline.Item && !f.current.Numbered {
		f.flush()
	}
	f.text.WriteByte(' ')
}

func (f *flattener) visitInline(node *html.Node, spaced bool) {
	if node.DataAtom == atom.B || node.DataAtom == atom.Strong {
		f.bold++
		defer func() { f.bold-- }()
	}
	if spaced {
		f.text.WriteByte(' ')
	}
	for child := range node.ChildNodes() {
		f.visit(child)
	}
	if spaced && node.DataAtom != atom.Span {
		f.text.WriteByte(' ')
	}
}

func (f *flattener) enter(node *html.Node, names []string) {
	f.elements++
	f.current.Path = append(slices.Clip(f.current.Path), f.elements)
	switch level := slices.Index(headings, node.DataAtom) + 1; {
	case level > 0:
		f.current.Kind, f.current.Level = outline.Heading, level
	case node.DataAtom == atom.Ul || node.DataAtom == atom.Ol:
		f.lists++
		f.current.Kind, f.current.Numbered = outline.Paragraph, false
	case node.DataAtom == atom.Li, node.DataAtom == atom.Tr && isShort(node):
		f.current.Kind, f.current.Level = outline.Item, max(f.lists-1, 0)
		f.current.Numbered = node.Parent != nil && node.Parent.DataAtom == atom.Ol
	}
	// The classes of a page or post list its tags, such as "ingredient-egg".
	const mostNames = 16
	if len(names) <= mostNames && node.DataAtom != atom.Body && node.DataAtom != atom.Article {
		switch isList, isSteps := cue.IngredientHints.Within(names), cue.StepHints.Within(names); {
		case isList && !isSteps:
			f.current.Hint = outline.Ingredients
		case isSteps && !isList:
			f.current.Hint = outline.Steps
		}
	}
}

func (f *flattener) flush() {
	text, bold := tidy.Line(f.text.String()), !f.plain
	f.text.Reset()
	f.plain = false
	if !tidy.HasWord(text) {
		return
	}
	typed := outline.Typed(text)
	if len(typed) == 0 {
		f.numbered = true
		return
	}
	for _, part := range typed {
		block := f.current
		block.Text, block.Bold = part.Text, bold
		block.Numbered = block.Numbered || part.Numbered || f.numbered
		if block.Kind == outline.Paragraph && (part.Kind == outline.Item || f.numbered && !bold) {
			block.Kind = outline.Item
		}
		f.blocks, f.numbered = append(f.blocks, block), false
	}
}
