package findings

import (
	"fmt"
	"slices"
	"strings"
)

// selection is what every analysis says of its recipes.
type selection struct {
	UnderstoodAs string
	TotalCount   int
}

// analysis returns the operation for one field of Analysis, which takes $query, $filter and the variables given.
func analysis(variables, field string) string {
	return "query ($query: String, $filter: RecipeFilter, " + variables + ") " +
		"{ analyze(query: $query, filter: $filter) { understoodAs totalCount " + field + " } }"
}

// begin reports whether there are any recipes.
func (s selection) begin(p *page) bool {
	if s.UnderstoodAs != "" {
		p.line("Understood as: %s", s.UnderstoodAs)
	}
	if s.TotalCount == 0 {
		p.line("No recipe is selected.")
	}
	return s.TotalCount > 0
}

type list[T any] struct {
	TotalCount int
	Nodes      []T
}

func (l list[T]) end(p *page) {
	if more := l.TotalCount - len(l.Nodes); more > 0 {
		p.line("\nThere are %d more; raise --first to see them.", more)
	}
}

type process struct {
	Label       string
	RecipeCount int
	Share       share
	Typical     recipe
	Traits      []struct {
		Text                  string
		Share, ShareElsewhere share
	}
	Consensus struct {
		Steps []step
		Arcs  []struct{ Source, Target string }
	}
}

type step struct {
	measures
	ID, Action string
	Foods      []string
	Share      share
}

type processes struct {
	selection
	Processes list[process]
}

// Processes takes $grain and $first.
var Processes = view(analysis("$grain: Float!, $first: Int!", `processes(grain: $grain, first: $first) { totalCount nodes {
	label recipeCount share typical { id name url } recipeIds traits { text share shareElsewhere }
	consensus { steps { id action foods share `+measureFields+` } arcs { source target share } }
} }`), func(p *page, a *processes) {
	if !a.begin(p) {
		return
	}
	p.line("%s, made in %s.", plural(a.TotalCount, "recipe"), plural(a.Processes.TotalCount, "way"))
	for i, way := range a.Processes.Nodes {
		p.line("\n%d. %s: %s (%s)", i+1, way.Label, plural(way.RecipeCount, "recipe"), way.Share)
		p.line("   Typical: %s", way.Typical)
		for _, trait := range way.Traits {
			p.line("   - %s: %s, and %s of the others", trait.Text, trait.Share, trait.ShareElsewhere)
		}
		for n, s := range way.Consensus.Steps {
			p.line("   %2d %4s  %s%s%s", n+1, s.Share, strings.TrimSpace(s.Action+" "+strings.Join(s.Foods, ", ")), s.words(), way.onwards(s))
		}
	}
	a.Processes.end(p)
})

// onwards gives the numbers of the steps that one flows into.
func (way *process) onwards(from step) (text string) {
	for _, arc := range way.Consensus.Arcs {
		if arc.Source == from.ID {
			text += fmt.Sprint(", ", 1+slices.IndexFunc(way.Consensus.Steps, func(s step) bool { return s.ID == arc.Target }))
		}
	}
	return strings.Replace(text, ", ", " -> ", 1)
}

type duplicates struct {
	selection
	Duplicates list[struct {
		RecipeCount int
		Similarity  float64
		Recipes     []recipe
	}]
}

// Duplicates takes $threshold and $first.
var Duplicates = view(analysis("$threshold: Float!, $first: Int!", `duplicates(threshold: $threshold, first: $first) {
	totalCount nodes { recipeCount similarity recipeIds recipes(first: 20) { id name url } }
}`), func(p *page, a *duplicates) {
	if !a.begin(p) {
		return
	}
	p.line("%s of near-duplicates among %s.", plural(a.Duplicates.TotalCount, "group"), plural(a.TotalCount, "recipe"))
	for _, group := range a.Duplicates.Nodes {
		p.line("\n%d recipes, similarity %.2f", group.RecipeCount, group.Similarity)
		for _, r := range group.Recipes {
			p.line("  %s", r)
		}
		if more := group.RecipeCount - len(group.Recipes); more > 0 {
			p.line("  and %d more, whose ids --json gives", more)
		}
	}
	a.Duplicates.end(p)
})
