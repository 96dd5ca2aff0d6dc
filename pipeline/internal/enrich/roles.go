package enrich

import (
	"github.com/recipeflow/recipeflow/graph"
)

// mention is how a concept of the steps stands in its sentence.
type mention struct {
	span
	sentence int
	role     role
	clause   clause
	// head is the noun that an attribute describes, or the verb that a light verb introduces.
	head int
	// owner is the command that it belongs to; a command owns itself.
	owner       int
	preposition string
	turn        turn
}

type role int

const (
	argument  role = iota
	command        // "Simmer the stock"
	aside          // ", stirring often": goes on during a command
	attribute      // "the chopped onion"
	light          // "Let it rest"
)

type clause int

const (
	mainClause  clause = iota
	untilClause        // tells when to stop
	whenClause         // tells when to start
	whileClause        // tells what goes on elsewhere
)

func (m *mention) acts() bool { return m.role == command || m.role == aside }

func isVerb(c *graph.Concept) bool {
	return c.Type == graph.Action || c.Type == graph.FoodAction || c.Type == graph.ActionPart || c.Type == graph.ToolAction
}

func isNoun(c *graph.Concept) bool { return c.Type == graph.Food || c.Type == graph.Tool }

// form returns the form of a concept's verb, which is its first word that is no adverb.
func (d *draft) form(c int) verbForm {
	m := d.mentions[c]
	words := d.folded[m.start:m.end]
	for len(words) > 1 && (isAdverb(words[0]) || words[0] == "well" || words[0] == "just") {
		words = words[1:]
	}
	return formOf(words[0])
}

// assignRoles decides which verbs are things that the cook does. The corpus
// calls "rest" an action by the food, and "until browned" one by the cook; a
// search wants it the other way round.
func (d *draft) assignRoles() {
	for c := range d.mentions {
		d.findAttribute(c)
	}
	for _, sentence := range d.sentences {
		d.findClauses(sentence)
		d.findDeeds(sentence)
	}
	for c := range d.mentions {
		d.findCommand(c)
	}
	for c := range d.mentions {
		d.completeVerb(c)
	}
}
