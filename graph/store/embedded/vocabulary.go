package embedded

import (
	"maps"
	"slices"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// vocabulary reads words for the length of a transaction, and gives each of
// their names a small number, so that work on many shapes needs no hashing of text.
type vocabulary struct {
	*tables
	names   []name
	keys    []string // of names
	indexes map[name]int32
	byWord  map[int][]int32
	// seenIn holds for each name the last call of distinct that met it.
	seenIn []int
	calls  int
}

func newVocabulary(t *tables) *vocabulary {
	return &vocabulary{tables: t, indexes: map[name]int32{}, byWord: map[int][]int32{}}
}

// namesAt returns the names that find the concept at a place: none if it is negated.
func (v *vocabulary) namesAt(s *shape.Shape, place int) ([]int32, error) {
	if s.Traits(place)&shape.Negated != 0 {
		return nil, nil
	}
	number := s.Word(place)
	if list, ok := v.byWord[number]; ok {
		return list, nil
	}
	w, err := v.word(uint32(number))
	if err != nil {
		return nil, err
	}
	var list []int32
	for _, n := range w.names() {
		index, ok := v.indexes[n]
		if !ok {
			index = int32(len(v.names))
			v.indexes[n], v.names, v.keys, v.seenIn = index, append(v.names, n), append(v.keys, n.key()), append(v.seenIn, 0)
		}
		list = append(list, index)
	}
	v.byWord[number] = list
	return list, nil
}

// distinct calls visit once for each name in a shape.
func (v *vocabulary) distinct(s *shape.Shape, visit func(name int32)) error {
	v.calls++
	for place := range s.Places {
		names, err := v.namesAt(s, place)
		if err != nil {
			return err
		}
		for _, n := range names {
			if v.seenIn[n] != v.calls {
				v.seenIn[n] = v.calls
				visit(n)
			}
		}
	}
	return nil
}

// wordInterner numbers the words of recipes that are being written.
type wordInterner struct {
	*tables
	classify   *rules.Classifier
	met        map[rules.Word]int
	newNumbers map[string][]byte
	newMembers map[string][]uint32
}

func newWordInterner(t *tables, classify *rules.Classifier) *wordInterner {
	return &wordInterner{t, classify, map[rules.Word]int{}, map[string][]byte{}, map[string][]uint32{}}
}

func (ws *wordInterner) numberAll(f *graph.Flow) (words []int, err error) {
	words = make([]int, len(f.Concepts))
	for i := 0; i < len(words) && err == nil; i++ {
		words[i], err = ws.number(rules.WordOf(&f.Concepts[i]))
	}
	return words, err
}

func (ws *wordInterner) number(of rules.Word) (int, error) {
	if number, ok := ws.met[of]; ok {
		return number, nil
	}
	w := &word{Word: of, kinds: ws.classify.KindsOf(of)}
	key := w.key()
	if stored := ws.numbers.Get(key); stored != nil {
		ws.met[of] = int(numberOf(stored))
		return ws.met[of], nil
	}
	number, err := nextNumber(ws.words)
	if err != nil {
		return 0, err
	}
	ws.met[of], ws.newNumbers[string(key)] = int(number), numberKey(number)
	for _, n := range w.listedNames() {
		ws.newMembers[n.key()] = append(ws.newMembers[n.key()], number)
	}
	return int(number), ws.words.Put(numberKey(number), w.encode())
}

func (ws *wordInterner) flush() error {
	members := make(map[string][]byte, len(ws.newMembers))
	for key, numbers := range ws.newMembers {
		bitmap, err := ws.wordsNamed(key)
		if err != nil {
			return err
		}
		bitmap.AddMany(numbers)
		members[key] = bitmapBytes(bitmap)
	}
	if err := putAll(ws.members, members); err != nil {
		return err
	}
	return putAll(ws.numbers, ws.newNumbers)
}

// putAll writes in key order, since bbolt splits no page before a commit and
// would shift ever more keys. A nil value deletes.
func putAll(b *bolt.Bucket, values map[string][]byte) (err error) {
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if value := values[key]; value == nil {
			err = b.Delete([]byte(key))
		} else {
			err = b.Put([]byte(key), value)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
