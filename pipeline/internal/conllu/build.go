package conllu

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

const outside = -1

// clinging matches a word that is written without a space before it.
var clinging = regexp.MustCompile(`^([.,;:!?)%]|'s\b|n't\b)`)

func build(id string, rows []row) (*doc.Document, error) {
	d := &doc.Document{ID: id}
	owners, err := addConcepts(d, rows)
	if err != nil {
		return nil, err
	}
	addText(d, rows, owners)
	for i, r := range rows {
		if err := addArcs(d, r, owners[i], owners); err != nil {
			return nil, err
		}
	}
	return d, addUnknowns(d, rows)
}

// addConcepts returns the concept that each word belongs to. An I tag that
// continues nothing opens a concept.
func addConcepts(d *doc.Document, rows []row) (owners []int, err error) {
	owners = slices.Repeat([]int{outside}, len(rows))
	for i, r := range rows {
		tag := r.cells[columnTag]
		if tag == "O" || tag == unknown {
			continue
		}
		mark, name, _ := strings.Cut(tag, "-")
		kind := indexOf(typeNames, name)
		if kind < 0 || mark != "B" && mark != "I" {
			return nil, r.errorf("unknown tag %.20q; want O, or B- or I- before one of %s", tag, strings.Join(typeNames, ", "))
		}
		if last := len(d.Concepts) - 1; mark == "I" && last >= 0 && d.Concepts[last].End == i && d.Concepts[last].Type == types[kind] {
			d.Concepts[last].End++
		} else {
			d.Concepts = append(d.Concepts, doc.Concept{Start: i, End: i + 1, Type: types[kind], Confidence: 1})
		}
		owners[i] = len(d.Concepts) - 1
	}
	return owners, nil
}

// addText never breaks a concept. Where no sentence is marked, full stops end them.
func addText(d *doc.Document, rows []row, owners []int) {
	marked := slices.ContainsFunc(rows, func(r row) bool { return strings.Contains(r.cells[columnMarks], newSentence) })
	japanese := isJapanese(rows)
	var step strings.Builder
	offset, sentence, previous := 0, 0, ""
	for i, r := range rows {
		word, marks := r.cells[columnWord], r.cells[columnMarks]
		mayBreak := i > 0 && (owners[i] == outside || owners[i] != owners[i-1])
		switch {
		case mayBreak && strings.Contains(marks, newStep):
			d.Steps = append(d.Steps, step.String())
			step.Reset()
			offset = 0
			sentence++
		case mayBreak && (strings.Contains(marks, newSentence) || !marked && strings.Trim(previous, ".!?。") == ""):
			sentence++
		}
		if offset > 0 && !japanese && !strings.HasSuffix(previous, "(") && !clinging.MatchString(word) {
			step.WriteByte(' ')
			offset++
		}
		step.WriteString(word)
		end := offset + utf8.RuneCountInString(word)
		d.Words = append(d.Words, doc.Word{Text: word, Step: len(d.Steps), Sentence: sentence, Start: offset, End: end})
		offset, previous = end, word
	}
	if len(rows) > 0 {
		d.Steps = append(d.Steps, step.String())
	}
}

// isJapanese reports whether the words are to be joined without spaces.
func isJapanese(rows []row) bool {
	d := doc.Document{Words: make([]doc.Word, len(rows))}
	for i, r := range rows {
		d.Words[i].Text = r.cells[columnWord]
	}
	return d.Japanese()
}

// addArcs passes over arcs that do not join two concepts, which the corpus has a few of.
func addArcs(d *doc.Document, r row, source int, owners []int) error {
	heads := []string{r.cells[columnHead] + ":" + r.cells[columnLabel]}
	if others := r.cells[columnOtherHeads]; others != "_" && others != "" {
		heads = append(heads, strings.Split(others, "|")...)
	}
	for _, head := range heads {
		number, name, _ := strings.Cut(head, ":")
		if number == "0" || number == unknown {
			continue
		}
		word, err := strconv.Atoi(number)
		if err != nil || word < 1 || word > len(owners) {
			return r.errorf("head %.20q is not the number of one of the recipe's %d words", number, len(owners))
		}
		label := indexOf(labelNames, name)
		if label < 0 {
			return r.errorf("unknown arc label %.20q; want one of %s", name, strings.Join(labelNames, ", "))
		}
		if target := owners[word-1]; source != outside && target != outside && source != target {
			d.Arcs = append(d.Arcs, graph.Arc{Source: source, Target: target, Label: labels[label], Confidence: 1})
		}
	}
	return nil
}
