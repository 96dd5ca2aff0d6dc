package markdown

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// meantAsRecipeMD reports whether a document has a title and a divider, and
// no heading that says where its sections are in another way.
func meantAsRecipeMD(root ast.Node, source []byte) bool {
	title, ok := root.FirstChild().(*ast.Heading)
	if !ok || title.Level != 1 {
		return false
	}
	dividers := 0
	for node := title.NextSibling(); node != nil && dividers < 2; node = node.NextSibling() {
		if node.Kind() == ast.KindThematicBreak {
			dividers++
		} else if node.Kind() != ast.KindList && outline.IsLabel(textOf(node, source)) {
			return false
		}
	}
	return dividers > 0
}

// recipeMD reads a title, a description with tags and yields, a divider, the
// ingredients, and after another divider the instructions.
func recipeMD(root ast.Node, source []byte) (*graph.Recipe, error) {
	r := &graph.Recipe{Name: tidy.Line(textOf(root.FirstChild(), source))}
	node := root.FirstChild().NextSibling()
	hasYields := false
	for ; node.Kind() != ast.KindThematicBreak; node = node.NextSibling() {
		if node.Kind() != ast.KindParagraph {
			continue
		}
		switch parts := tidy.SplitCommas(tidy.Line(textOf(node, source))); emphasis(node) {
		case 1:
			if r.Tags != nil {
				return nil, errors.New("the tags are given twice")
			}
			r.Tags = parts
		case 2:
			if hasYields {
				return nil, errors.New("the yields are given twice")
			}
			hasYields = true
			for _, yield := range parts {
				if !startsWithNumber(yield) {
					return nil, fmt.Errorf("the yield %s has no number", record.Quote(yield))
				}
			}
		}
	}
	var lines []string
	for node = node.NextSibling(); node != nil && node.Kind() != ast.KindThematicBreak; node = node.NextSibling() {
		more, err := recipeMDIngredients(node, source)
		if err != nil {
			return nil, err
		}
		lines = append(lines, more...)
	}
	r.Ingredients = record.Ingredients(lines)
	if node != nil {
		r.Steps = outline.AllSteps(blocksOf(node.NextSibling(), source))
	}
	return r, nil
}

func recipeMDIngredients(node ast.Node, source []byte) ([]string, error) {
	text := tidy.Line(textOf(node, source))
	switch {
	case node.Kind() == ast.KindHeading:
		return []string{tidy.Heading(text)}, nil
	case node.Kind() != ast.KindList && text != "":
		return nil, fmt.Errorf("%s is among the ingredients but not in a list; instructions come after a second ---", record.Quote(text))
	}
	var lines []string
	for item := node.FirstChild(); item != nil && node.Kind() == ast.KindList; item = item.NextSibling() {
		line := tidy.Line(textOf(item, source))
		if line == "" {
			return nil, errors.New("an ingredient is empty")
		}
		if amount, ok := item.FirstChild().FirstChild().(*ast.Emphasis); ok && amount.Level == 1 {
			switch text := tidy.Line(textOf(amount, source)); {
			case !startsWithNumber(text):
				return nil, fmt.Errorf("the amount %s has no number", record.Quote(text))
			case text == line:
				return nil, fmt.Errorf("the amount %s is of no ingredient", record.Quote(text))
			}
		}
		lines = append(lines, line)
	}
	return lines, nil
}

func startsWithNumber(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, " -.,"))
	return unicode.IsNumber(first)
}
