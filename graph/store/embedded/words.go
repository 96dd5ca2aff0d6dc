package embedded

import (
	"slices"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// word is what a shape's number stands for. It never changes: under another
// taxonomy, the same term with other kinds is another word.
type word struct {
	rules.Word
	kinds []string
}

func (w *word) encode() []byte {
	var out codec.Writer
	for _, text := range []string{string(w.Type), w.Term, w.Sense} {
		out.Text(text)
	}
	out.Texts(w.kinds)
	return out
}

func (w *word) key() []byte { return []byte(rules.Key(string(w.encode()))) }

func decodeWord(number uint32, data []byte) (*word, error) {
	r := codec.NewReader(data)
	w := &word{Word: rules.Word{Type: graph.ConceptType(r.Text()), Term: r.Text(), Sense: r.Text()}, kinds: r.Texts()}
	if err := r.Close(); err != nil || !slices.Contains(conceptTypes, w.Type) {
		return nil, damaged("word %d is malformed", number)
	}
	return w, nil
}

func (t *tables) word(number uint32) (*word, error) {
	return decodeWord(number, t.words.Get(numberKey(number)))
}

// name is one way in which a node can ask for concepts.
type name struct {
	conceptType graph.ConceptType
	class       nameClass
	text        string
}

type nameClass byte

const (
	anyTerm    nameClass = '*'
	termOrKind nameClass = '~'
	veryTerm   nameClass = '='
)

var conceptTypes = graph.ConceptTypes()

func (n name) key() string {
	return string([]byte{byte(slices.Index(conceptTypes, n.conceptType)), byte(n.class)}) + rules.Key(n.text)
}

// counted reports whether Terms lists the name.
func (n name) counted() bool {
	return n.class == termOrKind && (n.conceptType == graph.Food || n.conceptType == graph.Tool || n.conceptType == graph.Action)
}

// names returns all the names that find the word.
func (w *word) names() []name {
	names := append(make([]name, 0, 3+len(w.kinds)), name{w.Type, anyTerm, ""}, name{w.Type, veryTerm, w.Term})
	for _, text := range rules.Names(w.Term, w.kinds) {
		names = append(names, name{w.Type, termOrKind, text})
	}
	return names
}

// listedNames returns the names whose words the members table lists.
func (w *word) listedNames() []name { return w.names()[1:] }

// wordsNamed returns the numbers of the words that a term or kind finds.
func (t *tables) wordsNamed(nameKey string) (*roaring.Bitmap, error) {
	return readBitmap(t.members.Get([]byte(nameKey)))
}

// readBitmap copies a stored bitmap; none is an empty one.
func readBitmap(data []byte) (*roaring.Bitmap, error) {
	bitmap := roaring.New()
	if data == nil {
		return bitmap, nil
	}
	if _, err := bitmap.FromBuffer(slices.Clone(data)); err != nil {
		return nil, damaged("a bitmap of the index: %v", err)
	}
	return bitmap, nil
}

// bitmapBytes makes no runs, which would save little here and are slow to intersect.
func bitmapBytes(bitmap *roaring.Bitmap) []byte {
	data, _ := bitmap.ToBytes() // writing to memory cannot fail
	return data
}
