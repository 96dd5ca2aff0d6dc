package unread

import (
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

// InDocument checks the blocks of a text or a web page.
func InDocument(blocks []outline.Block, recipes []*graph.Recipe, isPage bool) []Finding {
	var findings []Finding
	d := document{used: used{recipes: recipes}, isPage: isPage, byName: map[string]int{}, seen: map[string]bool{}}
	for i, r := range slices.Backward(recipes) {
		d.byName[cue.Key(r.Name)] = i
	}
	stretches := outline.Stretches(blocks)
	for i, s := range stretches {
		d.stepsFollow = i+1 < len(stretches) && stretches[i+1].Section == outline.Steps && count(stretches[i+1].Lines, d.says) == 0 && stretches[i+1].Title == ""
		if index, named := d.byName[cue.Key(s.Title)]; named && index != d.current {
			d.current, d.stage = index, beforeList
		}
		check := d.checkSteps
		if s.Section == outline.Ingredients {
			check = d.checkList
		}
		if finding := check(&s); finding.Message != "" {
			finding.Recipe = d.current
			findings = append(findings, finding)
		}
	}
	return findings
}

// stage is how much of a recipe has passed.
type stage int

const (
	beforeList stage = iota
	afterList
	afterSteps
	afterSecondList
)

type document struct {
	used
	// A page holds much besides its recipe, and often tells it twice, so there it takes more to be sure.
	isPage      bool
	byName      map[string]int
	current     int // the recipe whose title came last
	stage       stage
	stepsFollow bool            // the stretch in hand has unread steps right after it
	title       string          // above the second list
	seen        map[string]bool // the words of the lists so far
}

func (d *document) checkList(s *outline.Stretch) Finding {
	lost := missing(s.Lines, d.lists)
	fresh := count(s.Lines, func(line string) bool {
		return slices.ContainsFunc(names(line), func(word string) bool { return !d.seen[word] })
	})
	for _, line := range s.Lines {
		for _, word := range names(line) {
			d.seen[word] = true
		}
	}
	switch {
	case !s.Announced || len(lost) > 0:
	case d.stage == afterSteps && 2*fresh > len(s.Lines) && count(s.Lines, d.quotes) == len(s.Lines):
		d.stage, d.title = afterSecondList, s.Title
	case d.stage == beforeList:
		d.stage = afterList
	}
	sure := s.Announced && len(lost) > 0 || len(lost) > 1 && 2*len(lost) > len(s.Lines)
	if d.isPage {
		// "20 Best Pies" has no unit.
		withUnits := count(lost, func(line string) bool { return outline.HasUnit(cue.Words(line)) })
		sure = len(lost) > 1 && withUnits > 0 && (s.Announced || count(s.Lines, d.quotes) > 1 || d.stepsFollow && len(lost) == len(s.Lines))
	}
	if sure {
		return leftOut(lost, anIngredient)
	}
	return Finding{}
}

func (d *document) checkSteps(s *outline.Stretch) Finding {
	lost, quoted, stage := missing(s.Lines, d.says), count(s.Lines, d.quotes), d.stage
	if quoted > 0 && stage != beforeList {
		d.stage = afterSteps
	}
	_, known := d.byName[cue.Key(d.title)]
	switch {
	case len(lost) > 0 && !d.isPage && (s.Announced || len(lost) > 1), len(lost) > 0 && s.Announced && quoted+len(lost) == len(s.Lines) && quoted > 1 && len(lost) > 1:
		return leftOut(lost, aStep)
	case stage == afterSecondList && s.Announced && quoted == len(s.Lines) && d.title != "" && !known && !outline.IsComponent(d.title):
		return Finding{Text: d.title, Message: fmt.Sprintf("%s looks like the title of another recipe, but was read as part of %s",
			record.Quote(d.title), record.Quote(d.recipes[d.current].Name))}
	}
	return Finding{}
}
