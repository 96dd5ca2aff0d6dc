package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	table "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// blocksOf returns the blocks of a node and of the siblings after it.
func blocksOf(first ast.Node, source []byte) []outline.Block {
	var blocks []outline.Block
	for node := first; node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Heading:
			// A rule typed right under the last line of a list makes a heading of the list.
			if lines := tidy.Lines(textOf(node, source)); len(lines) > 1 {
				blocks = append(append(blocks, paragraph(node, source)...), outline.Block{Kind: outline.Rule})
			} else {
				blocks = append(blocks, outline.Block{Kind: outline.Heading, Level: node.Level, Text: strings.Join(lines, "")})
			}
		case *ast.ThematicBreak:
			blocks = append(blocks, outline.Block{Kind: outline.Rule})
		case *ast.List:
			blocks = append(blocks, items(node, source, 0)...)
		case *ast.Paragraph, *ast.TextBlock:
			blocks = append(blocks, paragraph(node, source)...)
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			blocks = append(blocks, outline.FromText(string(node.Lines().Value(source)))...)
		case *ast.HTMLBlock:
			if node.HTMLBlockType > ast.HTMLBlockType5 { // The others are scripts, styles and comments.
				blocks = append(blocks, outline.FromText(tidy.Unmarked(string(node.Lines().Value(source))))...)
			}
		case *table.Table:
			blocks = append(blocks, rows(node, source)...)
		default:
			blocks = append(blocks, blocksOf(node.FirstChild(), source)...)
		}
	}
	return blocks
}

func paragraph(node ast.Node, source []byte) []outline.Block {
	if first := node.FirstChild(); first != nil && first.Kind() == ast.KindImage && node.LastChild().Kind() == ast.KindEmphasis && node.ChildCount() <= 3 {
		return nil // a photo and its caption
	}
	lines := tidy.Lines(textOf(node, source))
	if len(lines) > 1 && outline.Separate(lines) {
		return outline.FromText(strings.Join(lines, "\n") + "\n\n")
	}
	blocks := outline.Typed(tidy.Join(lines...))
	if len(blocks) == 1 {
		blocks[0].Bold, blocks[0].Apart = emphasis(node) == 2, true
	}
	return blocks
}

// emphasis returns 1 if a paragraph is all in italics, 2 if all in bold, and 0 otherwise.
func emphasis(paragraph ast.Node) int {
	if only, ok := paragraph.FirstChild().(*ast.Emphasis); ok && paragraph.ChildCount() == 1 {
		return only.Level
	}
	return 0
}

func items(list *ast.List, source []byte, depth int) []outline.Block {
	var blocks []outline.Block
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		var lines []string
		var nested []outline.Block
		for child := item.FirstChild(); child != nil; child = child.NextSibling() {
			if inner, ok := child.(*ast.List); ok {
				nested = append(nested, items(inner, source, depth+1)...)
			} else {
				lines = append(lines, tidy.Lines(textOf(child, source))...)
			}
		}
		// A label typed right under a list is, to Markdown, more of the last item.
		for i := 1; i < len(lines); i++ {
			if outline.IsLabel(lines[i]) {
				lines, nested = lines[:i], append(outline.FromText(strings.Join(lines[i:], "\n")), nested...)
			}
		}
		text, _ := tidy.CutBullet(tidy.Join(lines...))
		blocks = append(blocks, outline.Block{Kind: outline.Item, Level: depth, Numbered: list.IsOrdered(), Text: text})
		blocks = append(blocks, nested...)
	}
	return blocks
}

// rows makes an item of each row below a table's header, with the amount first.
func rows(node *table.Table, source []byte) []outline.Block {
	var blocks []outline.Block
	for row := node.FirstChild().NextSibling(); row != nil; row = row.NextSibling() {
		var cells []string
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, textOf(cell, source))
		}
		if len(cells) > 1 && !startsWithNumber(cells[0]) && startsWithNumber(cells[1]) && !tidy.Unspaced(cells[0]) {
			end := 2
			if len(cells) > 2 && outline.IsUnit(cells[2]) {
				end = 3
			}
			cells = append(append(cells[1:end:end], cells[0]), cells[end:]...)
		}
		blocks = append(blocks, outline.Block{Kind: outline.Item, Text: tidy.Line(strings.Join(cells, " "))})
	}
	return blocks
}

// textOf returns what a reader sees of a node, with its line breaks and without its images.
func textOf(node ast.Node, source []byte) string {
	var text strings.Builder
	_ = ast.Walk(node, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			if node.Type() == ast.TypeBlock {
				text.WriteByte('\n')
			}
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Image:
			return ast.WalkSkipChildren, nil
		case *ast.Text:
			text.Write(util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(node.Value(source)))))
			if node.SoftLineBreak() || node.HardLineBreak() {
				text.WriteByte('\n')
			}
		case *ast.AutoLink:
			text.Write(node.Label(source))
		case *ast.RawHTML:
			text.WriteString(tidy.Unmarked(string(node.Segments.Value(source))))
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			text.Write(node.Lines().Value(source))
		}
		return ast.WalkContinue, nil
	})
	return text.String()
}
