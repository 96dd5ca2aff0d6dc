package outline

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// sorter goes through a document's lines and puts each in its section.
type sorter struct {
	lines              []line
	ingredients, steps []string
	convincing         bool // the steps are not just any prose

	section Section
	parent  Section // the section of the last label, which deeper headings belong to
	level   int     // of that label, if it is a heading
	listed  bool    // the section has list items

	lastIngredientLabel, lastStepLabel int // or -1
	earlySteps                         []string
}

func sortLines(lines []line) *sorter {
	s := &sorter{lines: lines, lastIngredientLabel: -1, lastStepLabel: -1}
	for i := range lines {
		switch lines[i].label {
		case Ingredients:
			s.lastIngredientLabel = i
		case Steps:
			s.lastStepLabel = i
		}
	}
	for i := range lines {
		switch l := &lines[i]; {
		case l.label != None:
			s.openSection(i)
		case l.Kind == Heading:
			s.passHeading(i)
		case !l.fact() || s.section == Steps && (l.Numbered || tidy.EndsSentence(l.Text) && cue.Verbs.Within(l.words[1:])):
			s.turnByShape(i)
			s.add(i)
		}
	}
	if len(s.steps) == 0 {
		s.steps = s.earlySteps
	}
	s.ingredients = withoutEmptyGroups(s.ingredients)
	s.convincing = s.convincing || s.lastStepLabel >= 0 || s.lastIngredientLabel >= 0
	return s
}

func (s *sorter) openSection(i int) {
	l := &s.lines[i]
	isGroup := l.label == Ingredients && !l.exact && (len(s.ingredients) > 0 || s.lastIngredientLabel > i)
	if isGroup && !slices.ContainsFunc(l.words, startsWithNumber) {
		s.ingredients = append(s.ingredients, tidy.Heading(l.Text))
	}
	deeper := l.Kind == Heading && s.level > 0 && l.Level > s.level
	if !deeper || l.label != Other && l.label != s.parent {
		s.parent, s.level = l.label, 0
		if l.Kind == Heading {
			s.level = l.Level
		}
	}
	s.section = l.label
	s.listed = false
	for _, next := range s.lines[i+1:] {
		if s.listed = next.Kind == Item; s.listed || next.label != None {
			break
		}
	}
}

// passHeading handles a heading that is no label: a group, a stage, or the end of a section.
func (s *sorter) passHeading(i int) {
	l, next := &s.lines[i], firstContent(s.lines[i+1:])
	_, isStepNumber := tidy.CutNumber(l.Text)
	switch {
	case s.level > 0 && l.Level > s.level:
		s.section = s.parent
	case s.section == None && !isStepNumber:
	case next == nil:
		s.section = Other
	case next.measured() && !next.Numbered, s.section == Ingredients && next.brief():
		s.section = Ingredients
	case isStepNumber, s.section != Other && (next.commands() || next.Numbered || next.stepLike() && len(s.steps) == 0):
		s.section = Steps
	default:
		s.section = Other
	}
	opens := s.section == None && s.lastIngredientLabel < 0 && opensList(s.lines[i+1:])
	if s.section == Ingredients || opens {
		s.ingredients = append(s.ingredients, tidy.Heading(l.Text))
	}
	if rest, _ := tidy.CutNumber(l.Text); s.section == Steps && next == nil && tidy.EndsSentence(rest) {
		s.steps = append(s.steps, rest)
	}
}

// turnByShape changes the section where the document has no heading that would.
func (s *sorter) turnByShape(i int) {
	l := &s.lines[i]
	noIngredientLabel, noStepLabelAhead := s.lastIngredientLabel < 0, s.lastStepLabel < i
	switch s.section {
	case None:
		if noIngredientLabel && opensList(s.lines[i:]) {
			s.section, s.listed = Ingredients, l.Kind == Item
		} else if s.lastStepLabel < 0 && (l.commands() || l.Numbered || len(s.earlySteps) > 0) {
			// These are the steps only if none come after the ingredients.
			s.earlySteps = append(s.earlySteps, l.Text)
			s.convincing = s.convincing || l.commands() || l.Numbered && cue.Verbs.Within(l.words)
		}
	case Ingredients:
		if (noStepLabelAhead || l.Numbered && l.commands()) && (l.stepLike() || s.opensSentences(i)) && (!s.listGoesOn(i) || s.endsStage(i)) && !s.midList(i) {
			s.section = Steps
		}
	case Steps:
		if s.lastStepLabel < 0 && s.listGoesOn(i-1) && !l.stepLike() && !l.Numbered {
			s.section = Ingredients
		}
	case Other:
		if s.lastStepLabel < 0 && len(s.steps) == 0 && len(s.ingredients) > 0 && l.commands() {
			s.section = Steps
		}
	}
}

// opensSentences reports whether sentences start after a list and a blank line, as steps do in any language.
func (s *sorter) opensSentences(i int) bool {
	l, before := &s.lines[i], &s.lines[i-1]
	return before.Apart && before.label == None && !tidy.EndsSentence(before.Text) && l.Kind != Item && tidy.EndsSentence(l.Text) && !l.measured()
}

// endsStage reports whether a line says what to do with the ingredients above it, before more are listed.
func (s *sorter) endsStage(i int) bool {
	l := &s.lines[i]
	return s.lastStepLabel < 0 && l.Kind == Paragraph && l.Apart && l.commands() && tidy.EndsSentence(l.Text)
}

// midList reports whether a wordy line stands between ingredients, with no blank line on either side.
func (s *sorter) midList(i int) bool {
	l := &s.lines[i]
	return !l.commands() && !l.Numbered && !l.Apart && !s.lines[i-1].Apart && i+1 < len(s.lines) && s.lines[i+1].listable()
}

// listGoesOn reports whether the two lines after one are measured ingredients.
func (s *sorter) listGoesOn(i int) bool {
	ahead := s.lines[i+1:]
	if len(ahead) > 0 && ahead[0].naming() && s.section == Steps {
		ahead = ahead[1:]
	}
	return len(ahead) > 1 && ahead[0].measured() && (ahead[1].measured() || s.section == Ingredients && ahead[1].brief())
}

func (s *sorter) add(i int) {
	l := &s.lines[i]
	switch s.section {
	case Ingredients:
		s.convincing = s.convincing || l.measured()
		if text := ingredientText(s.lines[i:], s.listed); text != "" {
			s.ingredients = append(s.ingredients, text)
		}
	case Steps:
		s.convincing = s.convincing || l.commands()
		switch {
		case len(s.steps) > 0 && tidy.IsRemark(l.Text):
		case l.Kind == Item && l.Level > 0 && !l.Numbered && len(s.steps) > 0 && len(s.steps[len(s.steps)-1]) < longestMerge:
			s.steps[len(s.steps)-1] = joinDetail(s.steps[len(s.steps)-1], l.Text)
		case l.Kind == Item || !l.naming() || l.commands() && !l.Bold:
			s.steps = append(s.steps, l.Text)
		}
	}
}

// longestMerge is the length in bytes at which a step stops taking in the items nested under it.
const longestMerge = 2000

func joinDetail(step, detail string) string {
	if tidy.EndsSentence(step) || strings.HasSuffix(step, ":") || strings.HasSuffix(step, ",") {
		return step + " " + detail
	}
	return step + "; " + detail
}

// ingredientText returns the first line as an ingredient or a heading, or "" if it is a remark.
func ingredientText(lines []line, listed bool) string {
	l := &lines[0]
	var next line
	if len(lines) > 1 {
		next = lines[1]
	}
	switch {
	case cue.Furniture.Has(l.words...) && !l.Bold:
		return ""
	case l.Kind == Item && next.Kind == Item && next.Level > l.Level && !l.measured() && len(l.words) <= shortLine && !next.prose(),
		l.naming() && (l.Kind != Item || !l.measured()),
		l.Kind == Paragraph && listed && l.brief() && !l.measured() && next.Kind == Item && !strings.HasPrefix(l.Text, "("),
		l.Kind == Paragraph && l.capitals() && !l.measured() && next.measured() && !next.capitals():
		return tidy.Heading(l.Text)
	case l.Kind == Item, l.measured():
		return l.Text
	case listed, l.prose() && len(l.words) > 2*shortLine, strings.HasSuffix(l.Text, ":"):
		return ""
	}
	return l.Text
}

// withoutEmptyGroups drops the headings that end the list, which name steps or nothing.
func withoutEmptyGroups(lines []string) []string {
	for len(lines) > 0 && strings.HasSuffix(lines[len(lines)-1], ":") {
		lines = lines[:len(lines)-1]
	}
	return lines
}
