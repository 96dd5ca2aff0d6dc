package store

import "context"

// KeywordIndex is a [Store] that also indexes the words of recipes, as both back
// ends do. Package search needs one, and makes the keys: their form may change with any release.
type KeywordIndex interface {
	Store

	// Keywords returns keys that stored recipes have, the most used first, then by their bytes.
	Keywords(ctx context.Context, query KeywordQuery) ([]KeywordCount, error)
}

// Clause asks that a recipe has one of some keys or, with Not, none of them.
type Clause struct {
	Any []string
	Not bool
}

// Preference costs a recipe as much as the cheapest of the choices that it has, and at most Otherwise.
type Preference struct {
	Choices   []Choice
	Otherwise int
}

// Choice is a key with its cost.
type Choice struct {
	Key  string
	Cost int
}

// KeywordQuery selects the keys that it lists, and those that have one of its prefixes.
type KeywordQuery struct {
	Keys     []string
	Prefixes []string
	First    int // the most to return; 0 is no limit
}

// KeywordCount says how many recipes have a key.
type KeywordCount struct {
	Key     string
	Recipes int
}
