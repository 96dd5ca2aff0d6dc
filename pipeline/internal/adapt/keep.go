package adapt

import (
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// KeepAnswers lets rules mend the concepts that a model has tagged, and then
// puts back what a person has answered.
func KeepAnswers(base Base, d *doc.Document, mend func()) {
	m, adapted := base.(*Model)
	if !adapted || m.Tags == nil {
		mend()
		return
	}
	answered := m.Tags.Answered(d.Words)
	isAnswered := func(c doc.Concept) bool { return slices.Contains(answered[c.Start:c.End], true) }
	kept := slices.DeleteFunc(slices.Clone(d.Concepts), func(c doc.Concept) bool { return !isAnswered(c) })
	for _, c := range kept {
		for word := c.Start; word < c.End; word++ {
			answered[word] = true
		}
	}
	mend()
	d.Concepts = append(slices.DeleteFunc(d.Concepts, isAnswered), kept...)
	slices.SortFunc(d.Concepts, func(a, b doc.Concept) int { return a.Start - b.Start })
}
