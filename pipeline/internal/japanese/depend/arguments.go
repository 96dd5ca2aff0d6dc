package depend

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Argument is the place of a concept in a sentence's tree.
type Argument struct {
	Governor  int    // the nearest concept above it, or Root
	Predicate int    // the nearest action above it, of the cook or of a food, or Root
	Marker    string // the particle that joins its phrase to the predicate, such as を
}

// Arguments returns the place of each concept, as in section 2.5 of Mori et
// al. (2012). Those with one predicate make its predicate-argument structure.
func Arguments(d *doc.Document, classes []morph.Class, heads []int) []Argument {
	owners, markers := slices.Repeat([]int{Root}, len(d.Words)), make([]string, len(d.Words))
	for i, c := range d.Concepts {
		for word := c.Start; word < c.End; word++ {
			owners[word] = i
		}
	}
	for word, head := range heads {
		if classes[word] == morph.Particle && head != Root && markers[head] == "" {
			markers[head] = d.Words[word].Text
		}
	}
	arguments := make([]Argument, len(d.Concepts))
	for i, c := range d.Concepts {
		a := Argument{Governor: Root, Predicate: Root}
		for word := c.End - 1; a.Predicate == Root && heads[word] != Root; word = heads[word] {
			above := owners[heads[word]]
			if above == Root || above == i {
				continue
			}
			if a.Governor == Root {
				a.Governor = above
			}
			if typ := d.Concepts[above].Type; typ == graph.Action || typ == graph.FoodAction {
				a.Predicate, a.Marker = above, markers[word]
			}
		}
		arguments[i] = a
	}
	return arguments
}
