package neo4j

import (
	"slices"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
)

// as returns a value from the database, or the zero value if it has another type.
func as[T any](value any) T {
	typed, _ := value.(T)
	return typed
}

func asInt(value any) int { return int(as[int64](value)) }

// asFloat also takes a whole number, which is what someone who edits a graph may type.
func asFloat(value any) float64 { return as[float64](value) + float64(as[int64](value)) }

func asTexts(value any) []string {
	var texts []string
	for _, item := range as[[]any](value) {
		texts = append(texts, as[string](item))
	}
	return texts
}

// optional sets a property unless it has the zero value.
func optional[T comparable](p params, key string, value T) {
	if value != *new(T) {
		p[key] = value
	}
}

// list returns a list that the driver will not send as null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

func setRange(p params, minKey, maxKey string, r *graph.Range) {
	if r != nil {
		p[minKey], p[maxKey] = r.Min, r.Max
	}
}

func getRange(p params, minKey, maxKey string) *graph.Range {
	if p[minKey] == nil {
		return nil
	}
	return &graph.Range{Min: asFloat(p[minKey]), Max: asFloat(p[maxKey])}
}

// notUTF8 returns the key of a text that Neo4j would not keep as it is, or "".
func notUTF8(p params) string {
	bad := func(text string) bool { return !utf8.ValidString(text) }
	for key, value := range p {
		if bad(as[string](value)) || slices.ContainsFunc(as[[]string](value), bad) {
			return key
		}
	}
	return ""
}

// sortKey returns a text that Neo4j orders as Go orders the given one: it has
// a character for each byte. Beyond U+FFFF, Neo4j's own order is not that of the bytes.
func sortKey(text string) string {
	key := make([]rune, len(text))
	for i := range key {
		key[i] = rune(text[i])
	}
	return string(key)
}

func fromSortKey(key string) string {
	var text []byte
	for _, r := range key {
		text = append(text, byte(r))
	}
	return string(text)
}
