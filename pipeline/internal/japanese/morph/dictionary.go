package morph

import (
	"encoding/binary"
	"errors"
	"maps"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Class is a part of speech.
type Class uint8

// The classes. A verb, adjective or auxiliary is its stem, and an Ending follows it.
const (
	Noun Class = iota
	VerbalNoun
	Numeral
	Counter
	Verb
	Adjective
	AdjectivalNoun
	Adverb
	Particle
	Auxiliary
	Ending
	Prefix
	Suffix
	Symbol
	Other
	// Inflected is, in a dictionary only, a stem together with its ending.
	Inflected

	classCount = int(Inflected)
)

// Classes is a set of classes, a bit each.
type Classes uint16

// longestWord is the most characters that a word of the dictionary has.
const longestWord = 10

const entrySize = 6

// dictionary holds a hash and the classes of each word, in the order of the hashes.
type dictionary struct {
	entries []byte
	starts  []int32 // of the entries whose hash begins with each 16 bits
}

func extend(hash learn.Atom, r rune) learn.Atom { return hash.And(learn.Atom(r)) }

func hashOf(word string) (hash learn.Atom) {
	for _, r := range word {
		hash = extend(hash, abstract(r))
	}
	return hash
}

func encodeDictionary(words map[string]Classes) (data []byte) {
	byHash := map[uint32]Classes{}
	for word, classes := range words {
		if len([]rune(word)) <= longestWord {
			byHash[uint32(hashOf(word)>>32)] |= classes
		}
	}
	for _, hash := range slices.Sorted(maps.Keys(byHash)) {
		data = binary.LittleEndian.AppendUint16(binary.LittleEndian.AppendUint32(data, hash), uint16(byHash[hash]))
	}
	return data
}

func decodeDictionary(data []byte) (*dictionary, error) {
	if len(data)%entrySize != 0 {
		return nil, errors.New("the dictionary is incomplete")
	}
	d := &dictionary{entries: data, starts: make([]int32, 1<<16+1)}
	for at := 0; at < len(data); at += entrySize {
		d.starts[binary.LittleEndian.Uint32(data[at:])>>16+1] += entrySize
	}
	for i := 1; i < len(d.starts); i++ {
		d.starts[i] += d.starts[i-1]
	}
	return d, nil
}

func (d *dictionary) find(hash learn.Atom) Classes {
	for at := d.starts[hash>>48]; at < d.starts[hash>>48+1]; at += entrySize {
		if binary.LittleEndian.Uint32(d.entries[at:]) == uint32(hash>>32) {
			return Classes(binary.LittleEndian.Uint16(d.entries[at+4:]))
		}
	}
	return 0
}

// Known reports whether the built-in dictionary has a word.
func Known(word string) bool { return Lookup(word) != 0 }

// Lookup returns the classes that the built-in dictionary allows a word.
func Lookup(word string) Classes { return builtin().dictionary.find(hashOf(word)) }
