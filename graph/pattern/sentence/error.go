package sentence

import (
	"fmt"
	"strings"
)

// Error says where and why a sentence cannot be read.
type Error struct {
	Start, End  int    // the code points at fault; both are the sentence's length if it ends too soon
	Word        string // the text between them
	Message     string
	Suggestions []string // what could stand there
}

// Error says what is wrong, and where.
func (e *Error) Error() string {
	text := fmt.Sprintf("%s (at character %d)", e.Message, e.Start+1)
	if len(e.Suggestions) > 0 {
		text += "; try " + strings.Join(e.Suggestions, ", ")
	}
	return text
}

func errorAt(source []rune, start, end int, format string, args ...any) *Error {
	return &Error{Start: start, End: end, Word: string(source[start:end]), Message: fmt.Sprintf(format, args...)}
}
