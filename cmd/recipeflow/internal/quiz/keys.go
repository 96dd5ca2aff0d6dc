package quiz

import (
	"bufio"
	"errors"
	"io"
)

// key is a character, or one of the named keys.
type key rune

const (
	enter key = -1 - iota
	quit
	left
	right
	up
	down
	unnamed
)

// readKey waits for a key. The end of the input is a wish to quit.
func readKey(in *bufio.Reader) (key, error) {
	const interrupt, endOfInput, escape = 3, 4, 27
	r, _, err := in.ReadRune()
	switch {
	case errors.Is(err, io.EOF) || r == interrupt || r == endOfInput:
		return quit, nil
	case err != nil:
		return quit, err
	case r == '\r' || r == '\n':
		return enter, nil
	case r == escape && in.Buffered() == 0: // A key's sequence arrives in one piece.
		return quit, nil
	case r == escape:
		return readSequence(in), nil
	}
	return key(r), nil
}

// readSequence reads to the end of an escape sequence, so that none of it is taken for an answer.
func readSequence(in *bufio.Reader) key {
	if opening, _ := in.ReadByte(); opening != '[' && opening != 'O' {
		return unnamed
	}
	for {
		b, err := in.ReadByte()
		if arrow, ok := map[byte]key{'A': up, 'B': down, 'C': right, 'D': left}[b]; ok {
			return arrow
		}
		if err != nil || b >= '@' {
			return unnamed
		}
	}
}
