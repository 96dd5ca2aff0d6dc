package corpus

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// ReadIOB2 reads a sentence a line, as "切/Ac-B る/O". Each is a document without arcs.
func ReadIOB2(in io.Reader) (documents []*doc.Document, err error) {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, 1<<20)
	number := 1
	for ; lines.Scan(); number++ {
		d := &doc.Document{Steps: []string{""}}
		for token := range strings.SplitSeq(strings.TrimRight(lines.Text(), "\r"), " ") {
			if token != "" && !addTagged(d, token) {
				return nil, fmt.Errorf("line %d: %.40q is not a word and its tag, such as 切/Ac-B or る/O", number, token)
			}
		}
		if len(d.Words) > 0 {
			documents = append(documents, d)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("line %d: %w", number, err)
	}
	return documents, nil
}

func addTagged(d *doc.Document, token string) bool {
	slash := strings.LastIndexByte(token, '/')
	if slash < 1 {
		return false
	}
	word, tag, start := token[:slash], token[slash+1:], utf8.RuneCountInString(d.Steps[0])
	if d.Steps[0] += word; strings.TrimSpace(word) == "" {
		return true
	}
	d.Words = append(d.Words, doc.Word{Text: word, Start: start, End: start + utf8.RuneCountInString(word)})
	name, mark, _ := strings.Cut(tag, "-")
	all := graph.ConceptTypes()
	kind := slices.IndexFunc(all, func(t graph.ConceptType) bool { return conllu.TypeName(t) == name })
	if kind < 0 || mark != "B" && mark != "I" {
		return tag == "O"
	}
	if last := len(d.Concepts) - 1; mark == "I" && last >= 0 && d.Concepts[last].End == len(d.Words)-1 && d.Concepts[last].Type == all[kind] {
		d.Concepts[last].End++
	} else {
		d.Concepts = append(d.Concepts, doc.Concept{Start: len(d.Words) - 1, End: len(d.Words), Type: all[kind], Confidence: 1})
	}
	return true
}
