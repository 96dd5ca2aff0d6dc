package skeleton

import (
	"iter"
	"math/bits"
)

// Set holds indexes of a skeleton's steps, or of its foods.
type Set []uint64

// Has reports whether the index is in the set.
func (s Set) Has(i int) bool { return s[i/64]>>(i%64)&1 != 0 }

// Len returns the number of indexes.
func (s Set) Len() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the indexes in rising order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(w*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func (s Set) add(i int) { s[i/64] |= 1 << (i % 64) }

func (s Set) addAll(other Set) {
	for w, word := range other {
		s[w] |= word
	}
}

// Techniques is a set of techniques.
type Techniques uint64

// Heats returns those of them that heat the food.
func (t Techniques) Heats() Techniques { return t & known().heating }

// Specific returns those of them that say how, as cook and heat do not.
func (t Techniques) Specific() Techniques { return t &^ known().unspecific }

// All yields them in a fixed order.
func (t Techniques) All() iter.Seq[Technique] {
	return func(yield func(Technique) bool) {
		all := known().techniques
		for rest := t; rest != 0 && bits.TrailingZeros64(uint64(rest)) < len(all); rest &= rest - 1 {
			if !yield(all[bits.TrailingZeros64(uint64(rest))]) {
				return
			}
		}
	}
}
