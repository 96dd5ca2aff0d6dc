package training

import (
	"bytes"
	"fmt"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

const kanaOrKanji = `[\p{Hiragana}\p{Katakana}\p{Han}]`

// Each format is known by its first line that is no comment.
var (
	firstLine     = regexp.MustCompile(`(?m)^[^#\s].*`)
	dependencyRow = regexp.MustCompile(`^([^\t]*\t){4}` + kanaOrKanji)
	japaneseLine  = regexp.MustCompile(`^[^\t]*` + kanaOrKanji + `[^\t]*$`)
	taggedWord    = regexp.MustCompile(`\S/(O|\w+-[BI])(\s|$)`)
	inlineConcept = regexp.MustCompile(`[^\s|-]/[A-Z]`)
)

// decode reads a file in whichever format it has.
func decode(data []byte) (c Corpus, err error) {
	if data, err = plainText(data); err != nil {
		return c, err
	}
	switch line, in := firstLine.Find(data), bytes.NewReader(data); {
	case dependencyRow.Match(line):
		c.trees, err = depend.Read(in)
	case !japaneseLine.Match(line):
		c.documents, err = conllu.Read(in)
	case taggedWord.Match(line):
		c.documents, err = corpus.ReadIOB2(in)
		for _, d := range c.documents {
			for i := range d.Concepts {
				d.Concepts[i].Unlinked = true
			}
		}
	case inlineConcept.Match(line):
		var recipes []*corpus.Recipe
		recipes, err = corpus.Read(in)
		for _, r := range recipes {
			c.documents = append(c.documents, r.Document())
		}
	default:
		c.gaps, err = morph.ReadPartial(in)
	}
	return c, err
}

var lineEnd = regexp.MustCompile(`\r\n?`)

// plainText returns UTF-8 with line feeds and no byte-order mark, which files that were joined have on any line.
func plainText(data []byte) ([]byte, error) {
	data, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), bytes.TrimPrefix(data, []byte("\uFEFF")))
	if err != nil {
		return nil, err
	}
	data = bytes.ReplaceAll(lineEnd.ReplaceAll(data, []byte("\n")), []byte("\n\uFEFF"), []byte("\n"))
	for i, line := range bytes.Split(data, []byte("\n")) {
		if !utf8.Valid(line) {
			return nil, fmt.Errorf("line %d: the text is not UTF-8; save the file as UTF-8", i+1)
		}
	}
	return data, nil
}
