// Package ingredient reads one line of an English ingredient list.
package ingredient

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Line is a parsed line. Headings, equipment and footnotes have no foods.
type Line struct {
	graph.Ingredient
	Foods []Food // in text order, never overlapping
	// Title is what a heading names, in lower case: "sauce" for "For the
	// sauce:". A line such as "Glaze: 1 egg" has one without being a heading.
	Title string
	// Purpose is the term of the action that the line, or the lines under a
	// heading, are for: fry, garnish, serve, grease, dust and so on.
	Purpose string
	Divided bool // it is used in several places
}

// Food is a food's name, without its amount, size or preparation.
type Food struct {
	Start, End int // code points
	// Name is the name to look up. It is the span's text, but for a shared
	// head word: "chicken" in "chicken or beef stock" is "chicken stock".
	Name        string
	Alternative bool // it follows "or"
	// Actions are in the order they are done. Foods that are prepared alike
	// ("pecans or walnuts, chopped") each have the action, with the same span.
	Actions []Action
}

// Action is something done to a food. Its span is the verb alone, and lies
// inside the food's where it is part of the name, as in "ground beef".
type Action struct {
	Start, End int          // code points
	Term       string       // the dictionary form: "peel" for "unpeeled", "seed" for "seeds removed"
	Sense      string       // a nearer term, if any: "dice" for "cut into small dice"
	Seconds    *graph.Range // how long it takes: "soaked overnight"
	Negated    bool
	Optional   bool
	Bought     bool // done before the food is sold, not by the cook
}

// Parse reads a line. The taxonomy tells foods from other words where the
// grammar cannot, and adds its actions to the built-in ones.
func Parse(text string, taxonomy *kinds.Taxonomy) Line {
	words := loadLexicon()
	p := parser{lexicon: words, taxonomy: taxonomy, text: text, tokens: words.tokenize(text)}
	p.line.Text = text
	if len(p.tokens) == 0 || p.readHeading() {
		return p.line
	}
	if body, ok := p.readLabel(); ok {
		p.read(body)
	}
	p.finish()
	return p.line
}

func (p *parser) read(tokens []token) {
	clauses := split(tokens[:min(len(tokens), maxTokens)])
	p.readClauses(clauses)
	p.addUp(clauses)
}

// maxTokens bounds the work on a line. Whatever lies beyond it is a note.
const maxTokens = 200

// parser holds the state of one line.
type parser struct {
	*lexicon
	taxonomy *kinds.Taxonomy
	text     string
	tokens   []token
	line     Line
	marked   bool // its source says which words are the food

	items      []*item
	pending    *item // what was read before its food's name: the "2 peeled" of "2 peeled, ripe pears"
	substitute bool  // the rest is about a nameless stand-in: "or 1 tsp dried, crumbled"
	listing    bool  // examples have begun, so further names are not further foods
}

// item is a food being read.
type item struct {
	name        []*token
	head        *token // a last word shared with the next item
	joiner      *token // the "and" or "or" before it
	steps       []*step
	alternative bool
	counted     bool // it has an amount of its own
	apart       bool // a comma or "plus" parts it from the last, so they are not prepared alike
	packaged    bool // it comes in a can, jar or packet
	lastUnit    *token
}

func (it *item) last() *token { return it.name[len(it.name)-1] }

// step is an action being read.
type step struct {
	Action
	verb, first, last *token // first and last bound the phrase as written
	before            bool   // it stands before the food's name
	sold              bool   // it stands after "canned" or the like
	fresh             bool
}

func (p *parser) written(first, last *token) string { return p.text[first.start:last.end] }
