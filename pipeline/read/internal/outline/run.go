package outline

import (
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// run is a stretch of a page's lines that may be a section.
type run struct {
	start, end int
	announced  bool // by a label or a class name
	score      float64
}

// runs returns the stretches that a label, a class name or their own shape suggests for a section.
func runs(lines []line, section Section) []run {
	var found []run
	announcedEnd, shapedEnd := 0, 0
	for i := range lines {
		l := &lines[i]
		r := run{start: i, announced: true}
		switch {
		case i < announcedEnd:
			continue
		case l.label == section:
			r.start++
		case l.Hint == section && l.fits(section):
		case i >= shapedEnd && (section == Ingredients && l.measured() || section == Steps && l.stepLike() && (l.commands() || l.Numbered)):
			r.announced = false
		default:
			continue
		}
		r.end = extend(lines, i, r.start, section)
		if !r.announced {
			shapedEnd = r.end
			for section == Ingredients && r.start > announcedEnd && lines[r.start-1].Kind == l.Kind && lines[r.start-1].brief() && siblings(&lines[r.start-1], l) {
				r.start--
			}
		} else {
			announcedEnd = r.end
		}
		r.score = score(lines[r.start:r.end], section, r.announced)
		found = append(found, r)
	}
	return found
}

func (l *line) fits(section Section) bool {
	if section == Ingredients {
		return l.measured() || l.brief()
	}
	return l.stepLike()
}

func score(lines []line, section Section, announced bool) float64 {
	sure, possible := 0.0, 0.0
	for i := range lines {
		switch l := &lines[i]; {
		case section == Ingredients && l.measured(), section == Steps && l.Kind != Heading && l.commands():
			sure++
		case l.fits(section), announced && section == Steps && l.Numbered:
			possible++
		}
	}
	const mostCounted, announcedWeight = 12, 3
	if announced {
		return announcedWeight * min(sure+min(possible, sure+3)/4, mostCounted)
	}
	if section == Ingredients && sure < 2 {
		return 0
	}
	return min(sure+min(possible, sure+1)/4, mostCounted)
}

// extend returns where a section ends that lines[opener] opens and whose content begins at start.
func extend(lines []line, opener, start int, section Section) int {
	const mostStrays, farthest = 3, 20
	end, strays := start, 0
	var member *line // the last line known to belong
	depth := 0       // of the element that holds the label and its first content
	for i := start; i < len(lines) && strays <= mostStrays && i-end < farthest; i++ {
		l := &lines[i]
		otherSection := l.label != None && l.label != section && (member == nil || l.exact || l.Kind == Heading) && (l.label != Other || member != nil || l.Kind == Heading)
		outranks := l.Kind == Heading && lines[opener].Kind == Heading && l.Level < lines[opener].Level
		if otherSection || member != nil && l.Hint != section && (outranks || shared(l, member) < depth) {
			break
		}
		if !belongs(l, member, section, strays > 0) {
			if !l.naming() || l.Kind == Heading && strays > 0 {
				strays++
			}
			if member != nil && (section == Ingredients && l.stepLike() && l.Hint != section || section == Steps && l.prose()) {
				break
			}
			continue
		}
		if member == nil && opener < start {
			depth = shared(l, &lines[opener])
		}
		member, end, strays = l, i+1, 0
	}
	return end
}

func belongs(l, member *line, section Section, afterStray bool) bool {
	switch {
	case l.label != None || l.Kind != Item && l.naming() && !tidy.EndsSentence(l.Text):
		return false
	case member == nil:
		return l.fits(section) || l.Kind == Item
	case member.Hint == section && l.Hint != section:
		return false
	case section == Steps && l.Kind == Paragraph && l.remark():
		return false
	case section == Steps && l.Kind == Item && member.Kind == Item && (l.Hint == Steps || l.prose() && len(l.Path) == len(member.Path)):
		return true
	case section == Ingredients && l.Kind != Item && l.stepLike(), section == Ingredients && l.Numbered && !member.Numbered:
		return false
	case !afterStray && l.Kind == member.Kind && siblings(l, member):
		return l.Kind == Item || l.fits(section) || l.Hint == section || section == Steps && tidy.EndsSentence(l.Text) || section == Ingredients && !l.prose()
	case section == Ingredients:
		return l.measured() || l.brief() && !afterStray && l.Kind == member.Kind && len(l.Path) == len(member.Path)
	}
	if l.Kind != member.Kind && member.Kind == Item {
		return l.Hint == section && l.stepLike()
	}
	return l.commands() || l.stepLike() && (l.Hint == section || l.Numbered || len(l.Path) == len(member.Path))
}

// remark reports whether the line is such as "Tip: chill it first" or "See more soups".
func (l *line) remark() bool {
	label, _, found := strings.Cut(l.Text, ":")
	return found && cue.OtherLabels.Has(cue.Words(label)...) || !l.commands() && !l.prose() && !tidy.EndsSentence(l.Text)
}

// shared returns how many elements hold both lines.
func shared(a, b *line) int {
	n := 0
	for n < len(a.Path) && n < len(b.Path) && a.Path[n] == b.Path[n] {
		n++
	}
	return n
}

func siblings(a, b *line) bool { return shared(a, b) >= max(len(a.Path), len(b.Path))-1 }
