package collection

import (
	"bytes"
	"io"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/internal/charset"
)

// Decoded is the text of a file.
type Decoded struct {
	Text string
	// Remark, if set, says why the text may be wrong.
	Remark *string
}

// Decode reads a file's bytes in the encoding in which an import would.
func Decode(content []byte) (*Decoded, error) {
	if len(content) > maxTextBytes {
		return nil, overLimit("text", maxTextBytes, "the file has more than %d bytes; use recipeflow import for it")
	}
	d := new(Decoded)
	hints := charset.Hints{Guessed: func(name string) {
		d.Remark = new("it is not UTF-8, so it was read as " + name + "; check its letters")
	}}
	text, err := io.ReadAll(charset.NewReader(bytes.NewReader(content), hints))
	switch {
	case bytes.IndexByte(text, 0) >= 0 || err != nil && bytes.IndexByte(content, 0) >= 0:
		return nil, badInput("the file is not plain text; use recipeflow import for archives and spreadsheets")
	case err != nil:
		return nil, badInput("the file's encoding cannot be told; use recipeflow import --encoding for it")
	case !utf8.Valid(text):
		d.Remark = new("some of it is not valid UTF-8, and is shown as \uFFFD")
	}
	d.Text = string([]rune(string(text))) // a mark for each damaged byte
	return d, nil
}
