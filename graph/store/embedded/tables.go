package embedded

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"iter"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
	"github.com/recipeflow/recipeflow/graph/store/internal/format"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// tables are the buckets of one transaction. A doc is the number of one stored
// version of a recipe; docs only rise. All but meta and recipes can be rebuilt.
type tables struct {
	tx         *bolt.Tx
	meta       *bolt.Bucket
	recipes    *bolt.Bucket // doc: the encoded recipe
	shapes     *bolt.Bucket // doc: its shape, with its [entry] as the note
	profiles   *bolt.Bucket // doc: its features, see [encodeProfile]
	keywords   *bolt.Bucket // doc: its [keyword.Set]
	dictionary *bolt.Bucket // a counted key: how many recipes have it
	ids        *bolt.Bucket // id: doc
	origins    *bolt.Bucket // origin and doc: nothing
	words      *bolt.Bucket // number: [word]
	numbers    *bolt.Bucket // word: number
	members    *bolt.Bucket // [name]: a bitmap of the words that have it
	counts     *bolt.Bucket // name: how many recipes have it, and its whole text
	segments   *bolt.Bucket // first and end doc: a bucket, see [segment]
}

const (
	metaName    = "meta"
	recipesName = "recipes"
	shapesName  = "shapes"
)

// The keys of meta.
var (
	keyFormat     = []byte("format")
	keyMigrating  = []byte("migrating")  // the bookmark of a migration under way
	keyTaxonomy   = []byte("taxonomy")   // the fingerprint; absent during a change
	keyProfiles   = []byte("profiles")   // the version of the index
	keyRebuilding = []byte("rebuilding") // present until a rebuild ends
	keyTotal      = []byte("total")      // the number of recipes
	keyIndexed    = []byte("indexed")    // the first doc after the last segment
)

func (t *tables) byName() map[string]**bolt.Bucket {
	return map[string]**bolt.Bucket{
		metaName: &t.meta, recipesName: &t.recipes, shapesName: &t.shapes, "ids": &t.ids, "origins": &t.origins,
		"words": &t.words, "numbers": &t.numbers, "members": &t.members, "counts": &t.counts, "segments": &t.segments,
		"profiles": &t.profiles, "keywords": &t.keywords, "dictionary": &t.dictionary,
	}
}

func createTables(tx *bolt.Tx, fingerprint string) error {
	for name := range new(tables).byName() {
		if _, err := tx.CreateBucket([]byte(name)); err != nil {
			return err
		}
	}
	meta := tx.Bucket([]byte(metaName))
	return errors.Join(recordFormat(tx, format.State{Version: migrations.Current()}), meta.Put(keyTaxonomy, []byte(fingerprint)),
		meta.Put(keyProfiles, []byte(rules.IndexVersion())))
}

func openTables(tx *bolt.Tx) (*tables, error) {
	if err := checkFormat(tx); err != nil {
		return nil, err
	}
	t := &tables{tx: tx, meta: tx.Bucket([]byte(metaName))}
	for name, bucket := range t.byName() {
		if *bucket = tx.Bucket([]byte(name)); *bucket == nil && (name == recipesName || !t.foreign()) {
			return nil, damaged("its table %q is missing", name)
		}
	}
	return t, nil
}

func (t *tables) current(classify *rules.Classifier) bool {
	return string(t.meta.Get(keyTaxonomy)) == classify.Fingerprint() && !t.needsRebuild()
}

// foreign reports whether another version made the index, which may then have other tables.
func (t *tables) foreign() bool { return string(t.meta.Get(keyProfiles)) != rules.IndexVersion() }

func (t *tables) needsRebuild() bool { return t.foreign() || t.meta.Get(keyRebuilding) != nil }

// numberKey sorts as the number does.
func numberKey(n uint32) []byte { return binary.BigEndian.AppendUint32(nil, n) }

func numberOf(key []byte) uint32 { return binary.BigEndian.Uint32(key) }

func (t *tables) setting(key []byte) uint32 {
	if value := t.meta.Get(key); value != nil {
		return numberOf(value)
	}
	return 0
}

func (t *tables) nextDoc() uint32 { return uint32(t.recipes.Sequence()) }

func (t *tables) docOf(id string) (doc uint32, ok bool) {
	if value := t.ids.Get([]byte(id)); value != nil {
		return numberOf(value), true
	}
	return 0, false
}

// recipe reads a record. If that is damaged, the shape may still tell whose it is.
func (t *tables) recipe(doc uint32) (r *graph.Recipe, err error) {
	fault := guard(func() error {
		r, err = codec.Decode(t.recipes.Get(numberKey(doc)))
		return nil
	})
	if fault == nil && err == nil {
		return r, nil
	}
	reason := fmt.Sprintf("its record in %s cannot be read", t.tx.DB().Path())
	var e entry
	if guard(func() (err error) {
		e, err = openEntry(new(shape.Shape), doc, t.shapes.Get(numberKey(doc)))
		return err
	}) != nil {
		return nil, damaged("recipe number %d: %s", doc, reason)
	}
	return nil, &store.DamagedRecipeError{ID: e.id, Reason: reason}
}

// originKey has a length in front, so that it begins the keys of no other origin.
func originKey(origin string) []byte {
	var key codec.Writer
	key.Text(rules.Key(origin))
	return key
}

// between yields the values whose keys are the numbers from first up to end.
func between(b *bolt.Bucket, first, end uint32) iter.Seq2[uint32, []byte] {
	return func(yield func(uint32, []byte) bool) {
		c := b.Cursor()
		for key, value := c.Seek(numberKey(first)); key != nil && numberOf(key) < end; key, value = c.Next() {
			if !yield(numberOf(key), value) {
				return
			}
		}
	}
}

func withPrefix(b *bolt.Bucket, prefix []byte) iter.Seq2[[]byte, []byte] {
	return func(yield func(key, value []byte) bool) {
		c := b.Cursor()
		for key, value := c.Seek(prefix); key != nil && bytes.HasPrefix(key, prefix); key, value = c.Next() {
			if !yield(key, value) {
				return
			}
		}
	}
}
