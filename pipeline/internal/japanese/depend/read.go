package depend

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Sentence is a sentence whose dependencies are fully or partly marked.
type Sentence struct {
	Words []morph.Word
	Heads []int // an index of Words, or Root, or Unknown
}

// row is a word of Universal Dependencies.
type row struct {
	unit       morph.Unit
	head, line int
}

// Read reads Universal Dependencies with UniDic's tags, such as UD Japanese-GSD.
// A head of "_" is unknown. An inflected ending becomes a word that depends on its stem.
func Read(in io.Reader) (sentences []Sentence, err error) {
	lines := bufio.NewScanner(io.MultiReader(in, strings.NewReader("\n\n")))
	lines.Buffer(nil, 1<<20)
	var rows []row
	number := 1
	for ; lines.Scan(); number++ {
		switch line := strings.TrimSpace(lines.Text()); {
		case strings.HasPrefix(line, "#"):
		case line != "":
			r, err := readRow(line, number)
			if err != nil {
				return nil, err
			}
			rows = append(rows, r)
		case len(rows) > 0:
			s, err := recut(rows)
			if err != nil {
				return nil, err
			}
			sentences, rows = append(sentences, s), nil
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("line %d: %w", number, err)
	}
	return sentences, nil
}

func readRow(line string, number int) (row, error) {
	const columns, word, lemma, tag, head, misc, writtenBase = 10, 1, 2, 4, 6, 9, 3
	cells := strings.Split(line, "\t")
	if len(cells) != columns {
		return row{}, fmt.Errorf("line %d: it has %d columns, not %d", number, len(cells), columns)
	}
	r := row{morph.Unit{Text: cells[word], Base: cells[lemma], Tag: cells[tag]}, Unknown, number}
	if _, info, ok := strings.Cut(cells[misc], "UnidicInfo="); ok && strings.Count(info, ",") > writtenBase {
		r.unit.Base = strings.Split(info, ",")[writtenBase]
	}
	if cells[head] != "_" {
		n, err := strconv.Atoi(cells[head])
		if err != nil || n < 0 {
			return row{}, fmt.Errorf(`line %d: head %.20q is neither a word's number nor "_"`, number, cells[head])
		}
		r.head = n - 1
	}
	return r, nil
}

func recut(rows []row) (s Sentence, err error) {
	stems := make([]int, len(rows))
	for i, r := range rows {
		stems[i], s.Words = len(s.Words), append(s.Words, r.unit.Words()...)
	}
	for i, r := range rows {
		switch {
		case r.head >= len(rows) || r.head == i:
			return s, fmt.Errorf("line %d: head %d is not another of the sentence's %d words", r.line, r.head+1, len(rows))
		case r.head >= 0:
			r.head = stems[r.head]
		}
		if s.Heads = append(s.Heads, r.head); len(r.unit.Words()) > 1 {
			s.Heads = append(s.Heads, stems[i])
		}
	}
	return s, nil
}
