package record

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// get returns the first of the keys' values that is not empty.
func get(object Object, keys ...string) any {
	for _, key := range keys {
		switch value := object[key].(type) {
		case nil:
		case string:
			if strings.TrimSpace(value) != "" {
				return value
			}
		case []any:
			if len(value) > 0 {
				return value
			}
		default:
			return value
		}
	}
	return nil
}

// Text returns the one text that a value stands for: itself, its first item, or its value or name.
func Text(value any) string {
	switch value := value.(type) {
	case string:
		return value
	case json.Number, int, int64, uint64, float64:
		return fmt.Sprint(value)
	case []any:
		if len(value) > 0 {
			return Text(value[0])
		}
	case Object:
		return Text(get(value, "@value", "value", "name", "text", "title", "label"))
	}
	return ""
}

// Cell returns a text, or the list that it holds in the syntax of JSON, Python or R.
func Cell(text string, field cue.Field) (any, error) {
	if text == "" || field != cue.Steps && field != cue.Ingredients && field != cue.Tags {
		return text, nil
	}
	// R writes a list of one as a bare string, which JSON reads too.
	if strings.ContainsAny(text[:1], `[{"`) {
		if value, err := Decode([]byte(text)); err == nil {
			return value, nil
		}
	}
	return tidy.Literal(text)
}

func asList(value any) []any {
	if list, ok := value.([]any); ok || value == nil {
		return list
	}
	return []any{value}
}

func isTrue(object Object, keys ...string) bool {
	yes, _ := get(object, keys...).(bool)
	return yes
}

// hasType reports whether an object's @type is, or includes, a type of schema.org in any spelling.
func hasType(object Object, name string) bool {
	for _, value := range asList(get(object, "@type", "type")) {
		text := Text(value)
		if strings.EqualFold(text[strings.LastIndexAny(text, "/:#")+1:], name) {
			return true
		}
	}
	return false
}
