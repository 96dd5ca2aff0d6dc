package table

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

var listOpening = regexp.MustCompile(`^(?:\[|c\(|\()\s*(?:u?['"]|NA\b|None\b|[\])]$)`)

// cellValue returns a cell's text, or the list that it holds in the syntax of JSON, Python or R.
func cellValue(cell string, field cue.Field) (any, error) {
	if field != cue.Steps && field != cue.Ingredients && field != cue.Tags {
		return cell, nil
	}
	// R writes a list of one as a bare string, which JSON reads too.
	if strings.ContainsAny(cell[:1], `[{"`) {
		if value, err := record.Decode([]byte(cell)); err == nil {
			return value, nil
		}
	}
	if !listOpening.MatchString(cell) {
		return cell, nil
	}
	return literalList(cell[strings.IndexAny(cell, "[(")+1:])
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
