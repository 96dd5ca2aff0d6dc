// Package conllu reads and writes flow graphs in the CoNLL-U layout of the
// English Recipe Flow Graph corpus: a recipe a block, a word a line.
package conllu

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// The columns that are used, from 0.
const (
	columnNumber     = 0
	columnWord       = 1
	columnTag        = 4
	columnHead       = 6
	columnLabel      = 7
	columnOtherHeads = 8
	columnMarks      = 9
	columns          = 10
)

const (
	newStep     = "NewStep=Yes"
	newSentence = "NewSent=Yes"
	skipped     = "Skipped=Yes"
	// unknown is a tag or a head that the annotation leaves open.
	unknown = "_"
)

// The corpus's names, in the order of graph.ConceptTypes and graph.ArcLabels.
var (
	typeNames  = []string{"F", "T", "D", "Q", "Ac", "Ac2", "Af", "At", "Sf", "St"}
	labelNames = []string{
		"Agent", "Targ", "Dest", "F-comp", "T-comp", "F-eq", "F-part-of", "F-set",
		"T-eq", "T-part-of", "A-eq", "V-tm", "other-mod",
	}
	types  = graph.ConceptTypes()
	labels = graph.ArcLabels()
)

// TypeName returns the corpus's name for a concept type, such as "Ac".
func TypeName(t graph.ConceptType) string { return typeNames[slices.Index(types, t)] }

// LabelName returns the corpus's name for an arc label, such as "Targ".
func LabelName(l graph.ArcLabel) string { return labelNames[slices.Index(labels, l)] }

func indexOf(names []string, name string) int {
	return slices.IndexFunc(names, func(n string) bool { return strings.EqualFold(n, name) })
}
