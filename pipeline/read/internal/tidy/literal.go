package tidy

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
)

var listOpening = regexp.MustCompile(`^(?:\[|c\(|\()\s*(?:u?['"]|NA\b|None\b|[\])]$)`)

// Literal returns the list that a text holds in the syntax of Python or R, or else the text.
func Literal(text string) (any, error) {
	if !listOpening.MatchString(text) {
		return text, nil
	}
	return literalList(strings.TrimSpace(text[strings.IndexAny(text, "[(")+1:]))
}

var errBrokenList = errors.New("the list is cut short or its quotes do not match")

// literalList reads the strings of a Python or R list, from after its opening bracket.
func literalList(text string) ([]any, error) {
	items := []any{}
	for {
		text = strings.TrimLeft(text, ", \t\n")
		for _, missing := range []string{"NA", "None", "nan", "u"} {
			text = strings.TrimPrefix(text, missing)
		}
		switch {
		case text == "]" || text == ")":
			return items, nil
		case strings.HasPrefix(text, ","):
		case strings.HasPrefix(text, `"`) || strings.HasPrefix(text, "'"):
			item, rest, closed := quoted(text[1:], text[0])
			if !closed {
				return nil, errBrokenList
			}
			items, text = append(items, item), rest
		default:
			return nil, errBrokenList
		}
	}
}

func quoted(text string, quote byte) (value, rest string, closed bool) {
	var out strings.Builder
	for len(text) > 0 {
		switch {
		case text[0] == quote:
			return out.String(), text[1:], true
		case text[0] != '\\' || len(text) == 1:
			out.WriteByte(text[0])
			text = text[1:]
		default:
			r, _, tail, err := strconv.UnquoteChar(text, quote)
			if err != nil { // such as \' between double quotes
				out.WriteByte(text[1])
				tail = text[2:]
			} else {
				out.WriteRune(r)
			}
			text = tail
		}
	}
	return "", "", false
}
