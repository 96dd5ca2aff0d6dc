package keyword

import (
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// A level says how far a recipe is about a term or kind: 0 if its name has the
// word and it is a main ingredient. It is a standing, plus unnamed if the name lacks it.
const (
	main      = iota // the very term; every action and tool counts as main
	garnish          // the very term, but little of it
	mainKind         // only a kind of it
	minorKind        // little of a kind of it
	passing          // the list of ingredients lacks it
	unnamed
)

// The costs of a rank are in the unit of a match's, of which a doubtful concept costs some thousands.
const (
	LevelCost   = 4000
	UnnamedCost = unnamed * LevelCost
)

func levelsOf(typ graph.ConceptType) []int {
	if typ != graph.Food {
		return []int{main, mainKind, unnamed + main, unnamed + mainKind}
	}
	return []int{
		main, garnish, mainKind, minorKind, passing,
		unnamed + main, unnamed + garnish, unnamed + mainKind, unnamed + minorKind, unnamed + passing,
	}
}

func isClassified(typ graph.ConceptType) bool {
	return typ == graph.Food || typ == graph.Tool || typ == graph.Action
}

// conceptKey ends with the level, so that the keys of one term lie together in an index.
func conceptKey(typ graph.ConceptType, level int, name string) string {
	return concept.Key(string(typ[:1])+name, strconv.Itoa(level))
}

// Concept returns the keys of a food, tool or action, with what each costs, the
// cheapest first. A recipe has one of them if it has the term or a kind of it.
func Concept(typ graph.ConceptType, name string) []store.Choice {
	var choices []store.Choice
	for _, level := range levelsOf(typ) {
		choices = append(choices, store.Choice{Key: conceptKey(typ, level, name), Cost: level * LevelCost})
	}
	return choices
}

// InList returns the keys of which a recipe has one if it lists a food or a kind of it.
func InList(food string) (keys []string) {
	for _, level := range levelsOf(graph.Food) {
		if level%unnamed != passing {
			keys = append(keys, conceptKey(graph.Food, level, food))
		}
	}
	return keys
}

// Cost returns what a term or kind of the recipe costs in a ranked search.
func (s Set) Cost(typ graph.ConceptType, name string) int {
	if isClassified(typ) {
		for _, level := range levelsOf(typ) {
			if s.Has(conceptKey(typ, level, name)) {
				return level * LevelCost
			}
		}
	}
	return 0
}

// Ranks reports whether a node adds to the rank of a match. One with a limit and
// several terms does not, as Neo4j's index sees only the terms that meet the limit.
func Ranks(node *pattern.Node) bool {
	hasLimit := node.Seconds != nil || node.Celsius != nil
	return isClassified(node.Type) && len(node.Exactly) == 0 && (len(node.Is) == 1 || len(node.Is) > 1 && !hasLimit)
}

// ForPattern returns the preferences that [store.Query.Ranked] stands for.
func ForPattern(p *pattern.Pattern) []store.Preference {
	var preferences []store.Preference
	for i := range p.Nodes {
		node := &p.Nodes[i]
		if !Ranks(node) {
			continue
		}
		var choices []store.Choice
		for _, name := range node.Is {
			choices = append(choices, Concept(node.Type, name)...)
		}
		// A hit has one of them, so the dearest need not be looked for.
		dearest := choices[len(choices)-1].Cost
		choices = slices.DeleteFunc(choices, func(c store.Choice) bool { return c.Cost == dearest })
		preferences = append(preferences, store.Preference{Choices: choices, Otherwise: dearest})
	}
	return preferences
}

// bears reports whether a term has another among its words, as "chicken breast" has "chicken".
func bears(term, name string) bool {
	return term == name || strings.Contains(" "+term+" ", " "+name+" ")
}

// addConcepts comes after addName.
func (ix *indexer) addConcepts(r *graph.Recipe, kindsOf func(*graph.Concept) []string) {
	standings := map[term]int{}
	hasList := slices.ContainsFunc(r.Graph.Concepts, func(c graph.Concept) bool { return c.Span.Part == graph.PartIngredient })
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		if c.Modality == graph.Negated || !isClassified(c.Type) {
			continue
		}
		isListed := c.Type == graph.Food && c.Span.Part == graph.PartIngredient
		if isListed {
			ix.addSources(c.Term)
		}
		own := main
		if c.Type == graph.Food && (c.Modality == graph.Optional || isListed && isGarnish(r, c.Span.Index)) {
			own = garnish
		}
		for _, name := range append([]string{c.Term}, kindsOf(c)...) {
			standing := own
			if c.Type == graph.Food && hasList && !isListed {
				standing = passing
			} else if !bears(c.Term, name) && c.Sense != name {
				standing += mainKind
			}
			if best, ok := standings[term{c.Type, name}]; !ok || standing < best {
				standings[term{c.Type, name}] = standing
			}
		}
	}
	for t, level := range standings {
		// The word alone will do for a roast, but the butter of peanut butter is none.
		byWord := ix.keys[InName.Key(Stem(t.name))] && (t.typ != graph.Food || !ix.taxonomy.Knows(t.typ, t.name))
		if !ix.keys[NameEntry.Of(t.typ, t.name)] && !byWord {
			level += unnamed
		}
		ix.add(conceptKey(t.typ, level, t.name))
	}
}

// isGarnish reports whether a line of the ingredient list gives only a little of its food.
func isGarnish(r *graph.Recipe, line int) bool {
	if line >= len(r.Ingredients) {
		return false
	}
	in := &r.Ingredients[line]
	text := strings.ToLower(in.Text)
	return in.Optional || wordlist.Has("small units", in.Unit) ||
		slices.ContainsFunc(wordlist.Get("garnish"), func(cue string) bool { return strings.Contains(text, cue) })
}
