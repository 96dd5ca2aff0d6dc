package cue

import (
	"strings"
	"sync"
)

// Field is a part of a recipe that a key or a column may hold.
type Field string

// The fields.
const (
	ID          Field = "id"
	Name        Field = "name"
	Ingredients Field = "ingredients"
	Steps       Field = "steps"
	URL         Field = "url"
	Tags        Field = "tags"
	Language    Field = "language"
)

// Fields lists every field.
func Fields() []Field { return []Field{ID, Name, Ingredients, Steps, URL, Tags, Language} }

// Meaning is what a key or a column's name stands for.
type Meaning struct {
	Field    Field
	Rank     int  // the lower, the surer
	Fallback bool // it counts only where the field has no other name
}

var meanings = sync.OnceValue(func() map[string]Meaning {
	all := map[string]Meaning{}
	for _, field := range Fields() {
		for _, list := range []List{List(field), List(field + " else")} {
			for _, phrase := range list.Phrases() {
				all[Key(phrase)] = Meaning{Field: field, Rank: len(all), Fallback: list != List(field)}
			}
		}
	}
	return all
})

// Key folds a name so that "Recipe Name", "recipe_name" and "recipeName" are equal.
func Key(name string) string { return strings.Join(Words(name), "") }

// MeaningOf returns the meaning of a key or a column's name.
func MeaningOf(name string) (Meaning, bool) {
	meaning, ok := meanings()[Key(name)]
	return meaning, ok
}
