// Package outline finds the ingredients and steps among the headings, list
// items and paragraphs of a document: by their headings, or else by their shape.
package outline

import (
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// Kind is what a block is.
type Kind int

// The kinds of block.
const (
	Paragraph Kind = iota
	Heading
	Item
	Rule
)

// Section is a part of a recipe.
type Section int

// The sections.
const (
	None Section = iota
	Ingredients
	Steps
	Other
)

// Block is one line of a document as a reader sees it.
type Block struct {
	Kind     Kind
	Text     string
	Level    int  // of a heading, from 1; of an item, how deeply it is nested, from 0
	Numbered bool // it had a number, which Text leaves out
	Bold     bool // all of it
	Apart    bool // a blank line follows

	// In a web page: what the class names around it suggest, and the elements that it lies in.
	Hint Section
	Path []int
}

// line is a block with what its words say about it.
type line struct {
	Block
	words []string
	label Section // the section that it is the heading of
	exact bool    // it is a label and nothing more
}

func analyse(blocks []Block) []line {
	var lines []line
	for _, block := range blocks {
		for _, part := range splitLabel(block) {
			l := line{Block: part, words: cue.Words(part.Text)}
			if len(l.words) > 0 || l.Kind == Rule {
				l.label, l.exact = l.labelled()
				lines = append(lines, l)
			}
		}
	}
	return lines
}

func (l *line) capitals() bool {
	return l.Text == strings.ToUpper(l.Text) && l.Text != strings.ToLower(l.Text)
}
