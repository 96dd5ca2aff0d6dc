package profile

import (
	_ "embed"
	"encoding/binary"
	"maps"
	"math"
	"math/bits"
	"slices"
	"sync"
)

// rarities is a count, then for each common feature the rise of its key and a
// byte: its inverse document frequency in steps of 1/rarityScale.
//
//go:embed rarity.bin
var rarities []byte

const (
	rarityScale = 16
	// rarest is the share of recipes below which a feature counts as no rarer, and is not in the table.
	rarest = 1.0 / 2000
)

// Rarity is the feature's inverse document frequency in the training recipes.
func (k Key) Rarity() float32 {
	slots := table()
	for i := int(k); ; i++ {
		switch s := slots[i&(len(slots)-1)]; {
		case s.rarity == 0:
			return maxRarity
		case s.key == k:
			return s.rarity
		}
	}
}

var maxRarity = float32(-math.Log(rarest))

type slot struct {
	key    Key
	rarity float32
}

// table is a hash table with open addressing: keys are hashes already, and a map is three times slower.
var table = sync.OnceValue(func() []slot {
	count, size := binary.Uvarint(rarities)
	slots := make([]slot, 1<<bits.Len64(2*count))
	var key Key
	for data := rarities[size:]; len(data) > 0; data = data[size+1:] {
		var rise uint64
		rise, size = binary.Uvarint(data)
		key += Key(rise)
		i := int(key)
		for slots[i&(len(slots)-1)].rarity != 0 {
			i++
		}
		slots[i&(len(slots)-1)] = slot{key, float32(data[size]) / rarityScale}
	}
	return slots
})

// EncodeRarities returns the contents of rarity.bin, given how many of some recipes have each feature.
func EncodeRarities(counts map[Key]int, recipes int) []byte {
	var entries []byte
	var last Key
	common := 0
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		if share := float64(counts[key]) / float64(recipes); share > rarest {
			entries = append(binary.AppendUvarint(entries, uint64(key-last)), byte(max(1, math.Round(-rarityScale*math.Log(share)))))
			last, common = key, common+1
		}
	}
	return append(binary.AppendUvarint(nil, uint64(common)), entries...)
}
