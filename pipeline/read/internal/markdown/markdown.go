// Package markdown reads recipes in Markdown, as people write it and as RecipeMD prescribes.
package markdown

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

const maxNesting = 100

var (
	// What site builders and note apps add: shortcodes, embeds, comments, struck text, footnotes, block ids and callouts' marks.
	unseen    = regexp.MustCompile(`(?m)(?s:\{%-? *comment *-?%\}.*?\{%-? *endcomment *-?%\})|\{# [^{}]* #\}|\[photo:[^\]\n]*\]|\{\{[<%][^{}]*[>%]\}\}|!\[\[[^\]]*\]\]|%%[^%]*%%|\B~~[^~\s][^~\n]*~~\B|^\[\^\w+\]:.*|\[\^\w+\]| \^[\w-]{4,}$|\[![A-Za-z]+\][-+]?`)
	highlight = regexp.MustCompile(`(^|[^=])==([^=\s][^=\n]*)==`)
	wikiLink  = regexp.MustCompile(`\[\[(?:[^\]|]*\|)?([^\]|]*)\]\]`)
	tightHash = regexp.MustCompile(`(?m)^(#{1,6})(\p{Lu}[^#\n]*)$`)
	container = regexp.MustCompile(`^(?:[ \t]*(?:>|[-*+][ \t]|\d+[.)][ \t]))+`)
)

// Read returns a document's recipes, and its blocks. Only one in RecipeMD, which allows it, may lack steps.
func Read(document string) ([]*graph.Recipe, []outline.Block, error) {
	fields, body := FrontMatter(document)
	body = tidy.PlainSpaces(body)
	if err := checkNesting(body); err != nil {
		return nil, nil, err
	}
	body = highlight.ReplaceAllString(unseen.ReplaceAllString(body, ""), "$1$2")
	body = tightHash.ReplaceAllString(wikiLink.ReplaceAllString(body, "$1"), "$1 $2")
	source := []byte(body)
	root := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	blocks := blocksOf(root.FirstChild(), source)
	loose, err := outline.Documents(blocks, record.Recipe(fields))
	if fields != nil || len(loose) > 1 || !meantAsRecipeMD(root, source) {
		return loose, blocks, err
	}
	strict, err := recipeMD(root, source)
	if len(loose) == 1 && len(loose[0].Ingredients) > 0 && fallsShort(strict, loose[0]) {
		return loose, blocks, nil
	}
	if err != nil {
		return nil, nil, fmt.Errorf("not valid RecipeMD: %w", err)
	}
	return []*graph.Recipe{strict}, blocks, nil
}

// fallsShort reports whether reading a document as RecipeMD gave nothing, or less than reading it loosely.
func fallsShort(strict, loose *graph.Recipe) bool {
	return strict == nil || len(strict.Ingredients) == 0 || len(strict.Steps) == 0 && outline.HasCommand(loose.Steps)
}

// checkNesting refuses what would take the Markdown parser quadratic time.
func checkNesting(body string) error {
	const mostInlineMarks, mostCells = 2000, 200_000
	marks, columns, cells := 0, 0, 0
	for line := range strings.Lines(body) {
		// Each row of a table is filled up to the width of its head.
		if strings.TrimSpace(line) == "" {
			columns = 0
		}
		columns = max(columns, strings.Count(line, "|"))
		if cells += columns; cells > mostCells {
			return fmt.Errorf("the Markdown's tables have more than the limit of %d cells", mostCells)
		}
		prefix := container.FindString(line)
		if strings.Count(prefix, ">")+len(strings.Fields(prefix)) > maxNesting || len(prefix) > 8*maxNesting {
			return fmt.Errorf("the Markdown nests deeper than the limit of %d levels", maxNesting)
		}
		if strings.TrimSpace(line) == "" || prefix != "" {
			marks = 0
		}
		for _, mark := range []string{"[", "*", "_", "<", "`"} {
			marks += strings.Count(line, mark)
		}
		if marks > mostInlineMarks {
			return fmt.Errorf("a paragraph has more than the limit of %d Markdown marks", mostInlineMarks)
		}
	}
	return nil
}
