package read

import (
	"bytes"
	"encoding/json"
	"regexp"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/columnar"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cooklang"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/table"
)

const (
	formatJSONLines = "jsonl"
	formatJSON      = "json"
	formatYAML      = "yaml"
	formatHTML      = "html"
	formatMarkdown  = "markdown"
	formatText      = "text"
	formatCooklang  = "cooklang"
	formatCSV       = "csv"
	formatCoNLLU    = "conllu"
	// The exports of Meal-Master and MasterCook are text that a banner gives away, so no option need name them.
	formatColumns = "Meal-Master and MasterCook"
)

// Formats lists the formats of text that [Options] may name. The csv format takes any delimiter.
func Formats() []string {
	return []string{formatJSONLines, formatJSON, formatYAML, formatHTML, formatMarkdown, formatText, formatCooklang, formatCSV, formatCoNLLU}
}

// extensions decide only where the content does not.
var extensions = map[string]string{
	"jsonl": formatJSONLines, "ndjson": formatJSONLines, "json": formatJSON, "jsonld": formatJSON, "paprikarecipe": formatJSON,
	"yaml": formatYAML, "yml": formatYAML, "html": formatHTML, "htm": formatHTML, "xhtml": formatHTML,
	"md": formatMarkdown, "markdown": formatMarkdown, "txt": formatText, "text": formatText, "cook": formatCooklang,
	"mmf": formatText, "mxp": formatText,
	"csv": formatCSV, "tsv": formatCSV, "conllu": formatCoNLLU,
}

var (
	jsonOpening  = regexp.MustCompile(`^(?:\{\s*(?:["'}]|$)|\[\s*(?:[\[{"]|\]\s*$|$))`)
	pageOpening  = regexp.MustCompile(`(?i)^<(?:!doctype\s+html|html|head|body|meta|script|title|link)\b`)
	pageInside   = regexp.MustCompile(`(?i)<(?:!doctype\s+html|html|body)[\s>]|<script[^>]+ld\+json`)
	markdownSign = regexp.MustCompile(`(?m)\A(?:---|\+\+\+) *$|^#{1,6} +\S|^\*\*[^*\n]+\*\*|^\|? *:?-{3,}:? *\|`)
	dividerLine  = regexp.MustCompile(`(?m)\A[^\n]+\n=+ *\n(?s:.*)^---`)
	conlluWord   = regexp.MustCompile(`^(?:#[^\n]*\n\s*)*1(?:\t[^\t\n]*){9}(?:\n|$)`)
)

// sniff returns the format of a text that starts with head.
func sniff(head []byte, extension string, columns table.Columns) string {
	head = bytes.TrimSpace(head)
	hint := extensions[extension]
	switch {
	case isJSONLines(head), hint == formatJSONLines && jsonOpening.Match(head) && !isIndented(head):
		return formatJSONLines
	case jsonOpening.Match(head):
		return formatJSON
	case conlluWord.Match(head):
		return formatCoNLLU
	case pageOpening.Match(head), bytes.HasPrefix(head, []byte("<")) && (hint != formatMarkdown && !markdownSign.Match(head) || pageInside.Match(head)):
		return formatHTML
	case hint == formatCooklang, hint == formatYAML:
		return hint
	case hint != formatCSV && columnar.Recognise(string(head)):
		return formatText
	}
	isMarkdown := markdownSign.Match(head) || dividerLine.Match(head)
	_, confidence := table.Sniff(head, columns)
	switch {
	case confidence == table.Headed && (!isMarkdown || hint == formatCSV), hint == formatCSV,
		confidence == table.Regular && hint != formatMarkdown && hint != formatText && !isMarkdown:
		return formatCSV
	case cooklang.Recognise(string(head)):
		return formatCooklang
	case pageInside.Match(head) && hint != formatMarkdown:
		return formatHTML
	case isMarkdown:
		return formatMarkdown
	case hint != "":
		return hint
	case cooklang.Suggests(string(head)):
		return formatCooklang
	}
	return formatText
}

// isJSONLines holds if a line near the start is an object of its own, though the first may be damaged.
func isJSONLines(head []byte) bool {
	lines := bytes.SplitN(head, []byte("\n"), 12)
	isObject := func(line []byte) bool { return bytes.HasPrefix(line, []byte("{")) && json.Valid(line) }
	if len(lines) == 1 || bytes.HasPrefix(head, []byte("<")) {
		return false
	}
	first := slices.IndexFunc(lines, isObject)
	if first <= 0 {
		return first == 0
	}
	before := bytes.TrimSpace(bytes.Join(lines[:first], nil))
	return len(before) == 0 || before[len(before)-1] != '[' && (before[0] != '[' || json.Valid(lines[0]))
}

// isIndented tells JSON that is laid out over many lines from JSON Lines.
func isIndented(head []byte) bool {
	first, _, _ := bytes.Cut(head, []byte("\n"))
	return len(bytes.TrimSpace(first)) == 1 || head[0] == '['
}
