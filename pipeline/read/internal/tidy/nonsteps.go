package tidy

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// A list of steps also holds what is none: headings, remarks, and the marks of photos and templates.

var (
	markdownHeading = regexp.MustCompile(`^(?:#{1,6} |#{2,6})(?:\d+[.)]? |\*\*)?\pL[^.]{0,60}$`)
	headingTag      = regexp.MustCompile(`(?is)<h[1-6]\b[^>]*>(.{1,200}?)</h[1-6]>`)
	boldLine        = regexp.MustCompile(`(?i)(^|<p>|<br ?/?>|\n)\s*<(?:b|strong)>([^<.]{1,60})</(?:b|strong)>:?\s*($|</p>|<br ?/?>|\n)`)
	placeholders    = regexp.MustCompile(`(?s)\{%-?\s*comment\s*-?%\}.*?\{%-?\s*endcomment\s*-?%\}|\{#.*?#\}|\{\{!.*?\}\}|\{\{/\*.*?\*/\}\}|` +
		` ?(?i:\[(?:photo|image|img|picture|video)(?:\s*[:=][^\]\n]*| \d+)?\])| ?!\[[^\]\n]*\]\([^)\n]*\)|\[caption\b.*?\[/caption\]|\[[a-z][\w-]*(?: [\w-]+=(?:"[^"\n]*"|\w+))+ ?/?\]`)
	recipeLink = regexp.MustCompile(`\[recipe:([^\]\n]+)\]`)
)

// WithoutPlaceholders returns a text without the comments of templates, the marks
// of photos and a blog's shortcodes. A link to another recipe leaves its name.
func WithoutPlaceholders(text string) string {
	if !strings.ContainsAny(text, "[{") {
		return text
	}
	return recipeLink.ReplaceAllString(placeholders.ReplaceAllString(text, ""), "$1")
}

// HeadingsAsMarkdown keeps the headings of a text in HTML apparent once its tags are gone.
func HeadingsAsMarkdown(text string) string {
	if !strings.Contains(text, "</") {
		return text
	}
	return boldLine.ReplaceAllString(headingTag.ReplaceAllString(text, "\n\n## $1\n\n"), "$1\n\n**$2**\n\n$3")
}

// CutHeadings makes items of their own of the lines of a step that are marked as headings.
func CutHeadings(step string) []string {
	var parts []string
	start, end := 0, 0
	for line := range strings.Lines(step) {
		if text := strings.TrimSpace(line); len(line) < len(step) && markedHeading.MatchString(text) && text[0] != ',' {
			parts, start = append(parts, strings.TrimSpace(step[start:end]), text), end+len(line)
		}
		end += len(line)
	}
	return append(parts, strings.TrimSpace(step[start:]))
}

// OnlySteps leaves out the headings and remarks, and all that stands under a heading such as "Notes".
func OnlySteps(lines []string) []string {
	lines = slices.DeleteFunc(lines, func(line string) bool { return !HasWord(line) })
	var steps []string
	inNotes, inDoubt, lead := false, false, ""
	for i, line := range lines {
		last := i == len(lines)-1
		switch {
		case isStepHeading(line, last):
			// Nothing shows where notes end that have no marked heading, so the commands after one may be steps again.
			const mostTips = 4
			words := cue.Words(line)
			inNotes = len(steps) > 0 && cue.OtherLabels.Has(words...)
			inDoubt = !markedHeading.MatchString(line) && (!cue.Remarks.Has(words...) || len(lines)-i > mostTips+1)
		case inNotes && (!inDoubt || !hasVerb(line)), IsRemark(line) && (len(steps) > 0 || !last):
		case strings.HasSuffix(line, ":") && strings.Count(line, " ") < longestHeading && !last:
			lead += line + " " // "Make the dough:" tells the parser what the step is for.
		default:
			if match := markedHeading.FindStringSubmatch(line); match != nil && match[3] != "" {
				line = match[3]
			}
			steps, lead = append(steps, lead+line), ""
		}
	}
	return steps
}

func hasVerb(line string) bool { return Unspaced(line) || cue.Verbs.Within(cue.Words(line)) }

// longestHeading is in words.
const longestHeading = 6

func isStepHeading(line string, last bool) bool {
	const mostBytes = 80
	if len(line) > mostBytes || EndsSentence(strings.TrimRight(line, "*")) {
		return false
	}
	words := cue.Words(line)
	if markdownHeading.MatchString(line) || IsNumber(line) || cue.StepLabels.Has(words...) && (!last || !cue.Verbs.Has(words...)) {
		return true
	}
	if last || len(words) == 0 || len(words) > longestHeading || strings.ContainsFunc(line, unicode.IsDigit) {
		return false
	}
	commands := cue.Verbs.Within(words) || slices.Contains(words, "not") || Unspaced(line)
	switch {
	case markedHeading.MatchString(line):
		return !slices.Contains(words, "not") && words[0] != "dont"
	case strings.HasSuffix(line, ":"):
		return !commands || len(words) == 1 || words[0] == "for" || words[0] == "to" && len(words) == 2
	}
	shouted := line == strings.ToUpper(line) && line != strings.ToLower(line)
	return !commands && (shouted && len(words) <= 2 || words[0] == "for" && len(words) <= 4 || cue.OtherLabels.Has(words...) || cue.Components.Has(words...))
}

// IsRemark reports whether a line among the steps is a tip, a credit, an address or a part of the page around them.
func IsRemark(line string) bool {
	const opening = 40 // bytes, which hold any label
	words := cue.Words(line[:min(len(line), opening)])
	if n := max(cue.Remarks.Opens(words), cue.Notes.Opens(words)); n > 0 {
		label := line[:max(strings.IndexAny(strings.Replace(line, " - ", ":", 1), ":：–—"), 0)]
		if len(cue.Words(label)) == n {
			return cue.Notes.Opens(words) == 0 || !cue.Verbs.Within(cue.Words(line)[n:])
		}
	}
	return cue.Credits.Opens(words) > 0 || strings.HasPrefix(line, "http") && !strings.Contains(line, " ") ||
		len(line) < opening && !EndsSentence(line) && cue.Furniture.Has(words...)
}
