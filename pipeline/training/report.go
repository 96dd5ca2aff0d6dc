package training

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
)

// Report is a model's accuracy, from the steps alone and from labelled concepts.
type Report struct {
	Recipes       int     `json:"recipes"`
	RawText       *Scores `json:"rawText"`
	GivenConcepts *Scores `json:"givenConcepts"`
	// Words measures the division into words. It is set for Japanese only.
	Words *Measure `json:"words,omitempty"`
}

// Scores compares two sets of graphs. All figures are micro-averaged.
type Scores struct {
	// Measures are, in order: "concepts", "unlabelled", "arcs", "then",
	// "then, text order", "undergoes" and "undergoes, text order".
	Measures []Measure `json:"measures"`
	// Labels has each arc label by its name in the corpus, and last "all".
	Labels []LabelRecall `json:"labels"`
}

// Measure is one measure, in per cent.
type Measure struct {
	Name      string  `json:"name"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	F1        float64 `json:"f1"`
}

// LabelRecall counts the labelled arcs that lie inside a sentence and across
// sentences, and how many of them were found.
type LabelRecall struct {
	Label       string `json:"label"`
	Inside      int    `json:"inside"`
	FoundInside int    `json:"foundInside"`
	Across      int    `json:"across"`
	FoundAcross int    `json:"foundAcross"`
}

func measure(name string, c score.Count) Measure {
	return Measure{name, c.Precision(), c.Recall(), c.F1()}
}

func scoresOf(t *score.Table) *Scores {
	s := &Scores{Measures: []Measure{
		measure("concepts", t.Concepts), measure("unlabelled", t.Unlabelled), measure("arcs", t.Arcs),
		measure("then", t.Then), measure("then, text order", t.ThenTextOrder),
		measure("undergoes", t.Undergoes), measure("undergoes, text order", t.UndergoesTextOrder),
	}}
	all := LabelRecall{Label: "all"}
	for _, label := range graph.ArcLabels() {
		inside, across := t.ByClass[score.Class{Label: label}], t.ByClass[score.Class{Label: label, Across: true}]
		s.Labels = append(s.Labels, LabelRecall{conllu.LabelName(label), inside.Gold, inside.Right, across.Gold, across.Right})
		all.Inside, all.FoundInside = all.Inside+inside.Gold, all.FoundInside+inside.Right
		all.Across, all.FoundAcross = all.Across+across.Gold, all.FoundAcross+across.Right
	}
	s.Labels = append(s.Labels, all)
	return s
}
