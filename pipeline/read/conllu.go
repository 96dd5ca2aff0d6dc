package read

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/tap"
)

// conllu sends each block on its own, so that a fault in one spares the others.
func (s *session) conllu(src *source, content *bufio.Reader) error {
	var block []byte
	start, hasWords := 0, false
	for number := 1; !s.done(); number++ {
		line, err := readLine(content)
		atEnd := errors.Is(err, io.EOF)
		if err != nil && !atEnd {
			return err
		}
		blank := len(bytes.TrimSpace(line)) == 0
		if !blank {
			if block == nil {
				start = number
			}
			block, hasWords = append(block, line...), hasWords || line[0] != '#'
		}
		if len(block) > tap.MaxRecord {
			return tap.ErrTooLong
		}
		if blank || atEnd {
			if hasWords {
				s.send(Item{Place: src.place(start), CoNLLU: block})
			}
			block, hasWords = nil, false
		}
		if atEnd {
			break
		}
	}
	return nil
}
