package outline

import (
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Stretch is a run of lines that look like ingredients, or like steps, wherever it stands.
type Stretch struct {
	Section   Section
	Lines     []string
	Announced bool   // by the label above it
	Title     string // the last line that could be a title, if one stands between it and the stretch before
}

// Stretches returns the runs of amounts and of commands, but for equipment and the advice in notes.
func Stretches(blocks []Block) []Stretch {
	var all []Stretch
	lines := joinNumbers(analyse(blocks))
	believeLabels(lines)
	label, title, open, tools := None, "", false, false
	for i := range lines {
		l, section := &lines[i], None
		switch {
		case l.label != None:
			label, open, tools = l.label, false, cue.ToolLabels.Opens(l.words) > 0
		case l.Kind == Heading || l.titleLike() && (l.Bold || i == 0 || lines[i-1].Apart || l.Path != nil) && !l.commands() && i+1 < len(lines) && lines[i+1].label == Ingredients:
			if open = false; l.Kind == Heading || title == "" {
				title = l.Text
			}
			if l.Kind == Heading && l.Level <= 2 {
				label = None
			}
		case l.Kind == Rule:
			label, open = None, false
		case tools && label == Other, cue.Furniture.Has(l.words...) || tidy.IsRemark(l.Text):
		case IsMeasured(l.Text) && !l.Numbered && len(l.words) <= 2*shortLine && (l.Kind == Item || !tidy.EndsSentence(l.Text)):
			section = Ingredients
		case l.commands() && !l.naming() && label != Other && (l.Numbered || label == Steps && tidy.EndsSentence(l.Text)):
			section = Steps
		case l.prose() && !l.Numbered:
			open = false
		}
		if section == None {
			continue
		}
		if !open || all[len(all)-1].Section != section {
			all, title = append(all, Stretch{Section: section, Announced: label == section, Title: title}), ""
		}
		last := &all[len(all)-1]
		last.Lines, open = append(last.Lines, l.Text), true
	}
	return all
}
