package record

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"unicode/utf8"
)

// MaxDepth is how deeply JSON may nest.
const MaxDepth = 100

// ErrNotUTF8 is the error for a record with damaged text.
var ErrNotUTF8 = errors.New("the text is not valid UTF-8 here; if the file has another encoding, name it with --encoding")

// Decode decodes one JSON value, keeping numbers as they are written.
func Decode(data []byte) (any, error) {
	if !utf8.Valid(data) {
		return nil, ErrNotUTF8
	}
	if depth(data) > MaxDepth {
		return nil, fmt.Errorf("the JSON nests deeper than the limit of %d levels", MaxDepth)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	var value any
	if err := decoder.Decode(&value); err != nil {
		return nil, SyntaxError(err)
	}
	if len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0 {
		return nil, errors.New("not valid JSON: text follows the end of the value")
	}
	if needsOrder(value) {
		decoder = json.NewDecoder(bytes.NewReader(data))
		decoder.UseNumber()
		return decodeInOrder(decoder, ""), nil
	}
	return value, nil
}

// slips are the usual causes of the decoder's messages. It shows only a character's first byte, as a letter.
var slips = []struct {
	message *regexp.Regexp
	cause   string
}{
	{regexp.MustCompile(`'Â' (?:looking|after)`), "a no-break space or a like sign stands outside a string"},
	{regexp.MustCompile(`'â' (?:looking|after)`), "a curly quote, a thin space or a like sign stands outside a string"},
	{regexp.MustCompile(`'}' looking for beginning of object key|']' looking for beginning of value`), "a closing bracket follows a comma, or is one too many"},
	{regexp.MustCompile(`'[/#]' (?:looking|after)`), "it may not have comments"},
	{regexp.MustCompile(`'[NI]' looking for beginning of value`), "a word such as NaN, None or Infinity stands outside a string; write null"},
	{regexp.MustCompile(`'\\'' looking`), "strings take double quotes"},
}

// SyntaxError words a JSON decoder's error for a user. Other errors pass.
func SyntaxError(err error) error {
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF):
		return errors.New("not valid JSON: it ends too early")
	case errors.As(err, new(*json.SyntaxError)):
		for _, slip := range slips {
			if slip.message.MatchString(err.Error()) {
				return errors.New("not valid JSON: " + slip.cause)
			}
		}
		return fmt.Errorf("not valid JSON: %w", err)
	}
	return err
}

func depth(data []byte) int {
	deepest, open, inString := 0, 0, false
	for i := 0; i < len(data); i++ {
		switch b := data[i]; {
		case b == '"':
			inString = !inString
		case inString && b == '\\':
			i++
		case inString:
		case b == '[' || b == '{':
			open++
			deepest = max(deepest, open)
		case b == ']' || b == '}':
			open--
		}
	}
	return deepest
}

// Repair mends the slips of JSON that was written by a template or by hand:
// raw line breaks and unknown escapes in strings, quotes that are not escaped,
// comments, trailing commas, and objects with no comma between them.
func Repair(data []byte) []byte {
	out := make([]byte, 0, len(data))
	inString := false
	for i := 0; i < len(data); i++ {
		rest := data[i+1:]
		switch b := data[i]; {
		case b == '"' && inString && !endsString(rest):
			out = append(out, `\"`...)
		case b == '"':
			inString = !inString
			out = append(out, b)
		case inString && b == '\\':
			if len(rest) > 0 && bytes.IndexByte([]byte(`"\/bfnrtu`), rest[0]) >= 0 {
				out = append(out, b, rest[0])
				i++
			}
		case inString && b < ' ':
			out = fmt.Appendf(out, `\u%04x`, b)
		case inString:
			out = append(out, b)
		case b == '/' && bytes.HasPrefix(rest, []byte("/")):
			comment, _, _ := bytes.Cut(rest, []byte("\n"))
			i += len(comment)
		case b == '/' && bytes.HasPrefix(rest, []byte("*")):
			comment, _, _ := bytes.Cut(rest, []byte("*/"))
			i += len(comment) + len("*/")
		case b == '{' && bytes.HasSuffix(bytes.TrimRight(out, " \t\n"), []byte("}")):
			out = append(out, ",{"...)
		case b == ']' || b == '}':
			out = append(bytes.TrimRight(out, ", \t\n"), b)
		default:
			out = append(out, b)
		}
	}
	return out
}

var afterString = regexp.MustCompile(`^\s*(?:[:\]}]|/[/*]|,\s*(?:["\[\]{}]|/[/*]))`)

// endsString reports whether what follows a quote is JSON's syntax, and not more text.
func endsString(rest []byte) bool { return afterString.Match(rest) }
