package profile

import "math"

// Key stands for a feature: its family in the top five bits, then a hash.
type Key uint32

const hashBits = 27

// Key is the same on every machine, as stores keep it.
func (f Feature) Key() Key {
	hash := f.N
	for _, text := range [...]string{f.A, f.B} {
		for i := range len(text) {
			hash = (hash ^ uint64(text[i])) * 0x100000001b3
		}
		hash = scramble(hash + math.MaxUint8)
	}
	return Key(f.Family)<<hashBits | Key(hash>>(64-hashBits))
}

// Family returns the family of the key's feature.
func (k Key) Family() Family { return Family(k >> hashBits) }

// scramble is the finaliser of SplitMix64.
func scramble(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
