package record

import (
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

var vocabulary = regexp.MustCompile(`^(?:schema:|https?://schema\.org/)`)

// plainKeys rewrites "schema:text" and "Text" as "text", throughout a value.
func plainKeys(value any) {
	walk(value, func(object Object) (descend bool) {
		for key, inner := range object {
			plain := key
			if strings.Contains(key, ":") {
				plain = vocabulary.ReplaceAllString(key, "")
			} else if key != "" && key[0] >= 'A' && key[0] <= 'Z' && cue.PartKeys.Has(cue.Key(key)) {
				plain = strings.ToLower(key[:1]) + key[1:]
			}
			if _, taken := object[plain]; !taken {
				object[plain] = inner
				delete(object, key)
			}
		}
		return true
	})
}

// keyedByText reports whether the value of a key is ingredients or steps under
// keys of the cook's own, as in {"crust": [...], "filling": [...]} and {"flour": "1 cup"}.
func keyedByText(key string, value any) bool {
	object, ok := value.(Object)
	if !ok {
		return false
	}
	meaning, _ := cue.MeaningOf(key)
	if meaning.Field != cue.Ingredients && meaning.Field != cue.Steps || numberedValues(object) != nil {
		return false
	}
	for inner := range object {
		if strings.HasPrefix(inner, "@") || cue.PartKeys.Has(cue.Key(inner)) {
			return false
		}
	}
	return true
}

// InOrder returns the value of a key. Where the order of an object's own keys
// matters, it returns a list with an object for each.
func InOrder(key string, value any, keys []string) any {
	if !keyedByText(key, value) {
		return value
	}
	list := make([]any, len(keys))
	for i, inner := range keys {
		list[i] = Object{inner: value.(Object)[inner]}
	}
	return list
}

func needsOrder(value any) (needed bool) {
	walk(value, func(object Object) (descend bool) {
		for key, inner := range object {
			needed = needed || keyedByText(key, inner)
		}
		return !needed
	})
	return needed
}

// decodeInOrder is the slower way to decode JSON that is known to be valid.
func decodeInOrder(decoder *json.Decoder, key string) any {
	token, _ := decoder.Token()
	switch token {
	case json.Delim('['):
		list := []any{}
		for decoder.More() {
			list = append(list, decodeInOrder(decoder, ""))
		}
		_, _ = decoder.Token()
		return list
	case json.Delim('{'):
		object := Object{}
		var keys []string
		for decoder.More() {
			inner := Text(decodeInOrder(decoder, ""))
			if _, repeated := object[inner]; !repeated {
				keys = append(keys, inner)
			}
			object[inner] = decodeInOrder(decoder, inner)
		}
		_, _ = decoder.Token()
		return InOrder(key, object, keys)
	}
	return token
}

// onlyEntry returns the key and value of an object such as {"flour": "1 cup"}.
func onlyEntry(object Object) (key string, value any, ok bool) {
	if len(object) == 1 {
		for key, value = range object {
			ok = !strings.HasPrefix(key, "@") && !cue.PartKeys.Has(cue.Key(key)) && strings.Trim(key, "0123456789") != ""
		}
	}
	return key, value, ok
}

// series returns the values of keys such as "ingredient1", "ingredient2", each after its "measure1".
func series(object Object, field cue.Field) []any {
	texts, measures := map[int]string{}, map[int]string{}
	for _, key := range slices.Sorted(maps.Keys(object)) {
		stem := strings.TrimRight(key, "0123456789")
		number, err := strconv.Atoi(key[len(stem):])
		if meaning, _ := cue.MeaningOf(stem); err == nil && meaning.Field == field {
			texts[number] = strings.TrimSpace(Text(object[key]))
		} else if err == nil && field == cue.Ingredients && cue.MeasureKeys.Has(cue.Key(stem)) {
			measures[number] = Text(object[key])
		}
	}
	var values []any
	for _, number := range slices.Sorted(maps.Keys(texts)) {
		if texts[number] != "" {
			values = append(values, strings.TrimSpace(measures[number])+" "+texts[number])
		}
	}
	return values
}
