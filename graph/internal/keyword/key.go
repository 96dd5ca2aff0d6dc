// Package keyword says under which keys the stores index a recipe's words, and
// what it costs to match each. The forgiving search asks for the same keys.
package keyword

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"iter"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
)

// version is raised when a change to the code gives any recipe other keys.
const version = 2

// Fingerprint changes whenever a recipe's keys could, under one taxonomy.
var Fingerprint = sync.OnceValue(func() string {
	sum := sha256.Sum256(fmt.Append(nil, version, wordlist.Text))
	return hex.EncodeToString(sum[:4])
})

// Class is the first letter of a key, and says what the rest is.
type Class byte

// The classes. Unless it says otherwise, a key goes on with stems.
const (
	Every      Class = 'Z' // nothing: every recipe has it
	Scratch    Class = 'S' // nothing: it lists neither its own dish nor a bought product
	WholeName  Class = 'e'
	InName     Class = 'n'
	NamePair   Class = 'b' // two words that follow each other in the name
	NameHead   Class = 'h' // the word that says what the dish is
	MayBeHead  Class = 'o' // another word that may say so
	NameLength Class = 'L' // a number of words
	NameEntry  Class = 'N' // a concept type and an entry that the name has
	NameKind   Class = 'K' // likewise, but the name has a kind of it
	HeadEntry  Class = 'H' // likewise, and the dish is that or a kind of it
	Tag        Class = 't'
	InTag      Class = 'u'
	FreeOf     Class = 'x' // the name or a tag denies it
	InFood     Class = 'i' // in the name of a listed food
	MadeOf     Class = 'm' // a food that the list names in any way: the peanuts of "peanut butter" or of "mixed nuts (peanuts)"
	Anywhere   Class = 'w'
	concept    Class = 'c' // a concept type, a term or kind, and a level
	Spelling   Class = 'd' // a word of the name, a tag or a listed food, as it is written
	Dish       Class = 'p' // the end of the name's first part, as it is written
)

// Counted lists the classes whose keys the stores count.
const Counted = string(WholeName) + string(Spelling) + string(Dish) + string(NamePair) + string(Anywhere)

// IsCounted reports whether the stores count a key's recipes.
func IsCounted(key string) bool { return key != "" && strings.IndexByte(Counted, key[0]) >= 0 }

// IsSought reports whether a search may ask for a key. The others only propose words.
func IsSought(key string) bool { return Class(key[0]) != Spelling && Class(key[0]) != Dish }

// longestKey keeps within what both back ends index.
const longestKey = 120

// Key joins texts with underscores, which also stand for spaces. Any other sign
// is spelt as its number, so a key can stand in any query as it is.
func (c Class) Key(texts ...string) string {
	key := append(make([]byte, 0, 32), byte(c))
	for _, r := range strings.Join(texts, "_") {
		switch {
		case r == ' ' || r == '_':
			key = append(key, '_')
		case inWord(r):
			key = utf8.AppendRune(key, r)
		default:
			key = fmt.Appendf(key, "U%X", r)
		}
	}
	if len(key) > longestKey {
		sum := sha256.Sum256(key)
		return string(c) + "0" + hex.EncodeToString(sum[:16])
	}
	return string(key)
}

// Valid reports whether a text could be a key.
func Valid(key string) bool {
	return key != "" && key[0] < 0x80 && inWord(rune(key[0])) && Class(key[0]).Key(key[1:]) == key
}

// Of returns the key of an entry, for NameEntry, NameKind and HeadEntry.
func (c Class) Of(typ graph.ConceptType, name string) string { return c.Key(string(typ[:1]) + name) }

// Spelt returns the words of a key of the class Spelling or Dish.
func Spelt(key string) string { return strings.ReplaceAll(key[1:], "_", " ") }

// LongestName is the number of words from which names count as equally long.
const LongestName = 10

// Length returns the key of the names with so many words.
func Length(words int) string { return NameLength.Key(strconv.Itoa(min(words, LongestName))) }

// Set is a recipe's keys in order, with a space before and after each.
type Set string

// Has reports whether the set has a key.
func (s Set) Has(key string) bool {
	// A binary search: rest always begins and ends with a space.
	for rest := string(s); len(rest) > 1; {
		start := strings.LastIndexByte(rest[:len(rest)/2], ' ') + 1
		length := strings.IndexByte(rest[start:], ' ')
		switch order := strings.Compare(key, rest[start:start+max(length, 0)]); {
		case start == 0 || length < 0: // it is damaged
			return false
		case order == 0:
			return true
		case order < 0:
			rest = rest[:start]
		default:
			rest = rest[start+length:]
		}
	}
	return false
}

// All yields the keys.
func (s Set) All() iter.Seq[string] { return strings.FieldsSeq(string(s)) }
