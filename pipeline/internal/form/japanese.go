package form

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// closedClasses gives each Japanese function word the English class that does its work.
var closedClasses = map[morph.Class]Class{
	morph.Particle: Preposition, morph.Auxiliary: Subordinator, morph.Ending: Determiner, morph.Prefix: Determiner, morph.Symbol: Boundary,
}

// DescribeJapanese returns the forms of Japanese words, and their parts of
// speech. A word's Shape is the scripts that it begins and ends in.
func DescribeJapanese(words []doc.Word) ([]Word, []morph.Class) {
	forms, classes := make([]Word, len(words)), morph.Classify(words)
	for i, w := range words {
		folded := morph.Fold(w.Text)
		forms[i] = Word{
			Folded: folded, Class: closedClasses[classes[i]],
			Written: learn.Text(w.Text), Lower: learn.Text(folded), Stem: learn.Text(folded),
		}
		if text := []rune(w.Text); len(text) > 0 {
			forms[i].Shape = learn.Atom(morph.ScriptOf(text[0])).And(learn.Atom(morph.ScriptOf(text[len(text)-1])))
		}
	}
	return forms, classes
}
