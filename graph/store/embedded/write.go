package embedded

import (
	"context"
	"errors"
	"math"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// batchConcepts bounds a transaction at about 1,300 recipes of the usual size.
const batchConcepts = 200_000

// Put implements [store.Store]. What it has stored when it returns is on disk.
func (s *Store) Put(ctx context.Context, recipes []*graph.Recipe) error {
	latest, err := rules.Latest(recipes)
	if err != nil {
		return err
	}
	return inBatches(ctx, s, rules.Batches(latest, batchConcepts), (*writer).put)
}

// inBatches makes each change in a transaction of its own.
func inBatches[Batch any](ctx context.Context, s *Store, batches []Batch, change func(*writer, Batch) error) error {
	for i, batch := range batches {
		err := s.update(ctx, func(w *writer) error {
			// Small segments would soon be replaced, so only the last batch makes them.
			if i < len(batches)-1 {
				w.levels = w.levels[:1]
			}
			return change(w, batch)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// Delete implements [store.Store].
func (s *Store) Delete(ctx context.Context, id string) (found bool, err error) {
	err = s.update(ctx, func(w *writer) (err error) {
		found, err = w.remove(id)
		return err
	})
	return found && err == nil, err
}

// writer changes the tables, and collects the changes that are cheaper made together.
type writer struct {
	*tables
	ctx          context.Context
	levels       []uint32
	classify     *rules.Classifier
	wordInterner *wordInterner
	vocabulary   *vocabulary
	gained       []int          // by name of the vocabulary, how many more recipes have it
	gainedKeys   map[string]int // likewise, by counted key
	total        uint32
	removed      []uint32
	// upTo is the end of the docs that the index is to cover, if not all.
	upTo uint32
}

func newWriter(ctx context.Context, s *Store, t *tables) *writer {
	// These only grow at their ends, so their pages need no room to spare.
	for _, b := range []*bolt.Bucket{t.recipes, t.shapes, t.profiles, t.keywords, t.words} {
		b.FillPercent = 1
	}
	return &writer{
		tables: t, ctx: ctx, levels: s.levels, classify: s.classify,
		wordInterner: newWordInterner(t, s.classify), vocabulary: newVocabulary(t),
		gainedKeys: map[string]int{}, total: t.setting(keyTotal), upTo: math.MaxUint32,
	}
}

func nextNumber(b *bolt.Bucket) (uint32, error) {
	next := b.Sequence()
	if next >= math.MaxInt32 {
		return 0, errors.New("the store has used up its record numbers; export it and import it into a new one")
	}
	return uint32(next), b.SetSequence(next + 1)
}

func (w *writer) put(recipes []*graph.Recipe) error {
	records, digests := make([][]byte, len(recipes)), make([]digest, len(recipes))
	err := onEveryCore(len(recipes), func(i int) error {
		records[i], digests[i] = codec.Encode(recipes[i]), digestOf(recipes[i], w.classify)
		return w.ctx.Err()
	})
	if err != nil {
		return err
	}
	for i, r := range recipes {
		if _, err := w.remove(r.ID); err != nil {
			return err
		}
		doc, err := nextNumber(w.recipes)
		if err != nil {
			return err
		}
		if err := errors.Join(w.ctx.Err(), w.recipes.Put(numberKey(doc), records[i]), w.enter(doc, r, digests[i])); err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) remove(id string) (found bool, err error) {
	doc, found := w.docOf(id)
	if !found {
		return false, nil
	}
	w.removed = append(w.removed, doc)
	return true, errors.Join(w.withdraw(doc), w.recipes.Delete(numberKey(doc)))
}

// digest is what takes long to derive from a recipe, and needs no table.
type digest struct {
	profile  []byte
	keywords keyword.Set
}

func digestOf(r *graph.Recipe, classify *rules.Classifier) digest {
	return digest{encodeProfile(classify.ProfileOf(&r.Graph)), classify.KeywordsOf(r)}
}

// enter writes all that is derived from one record, but for its segment.
func (w *writer) enter(doc uint32, r *graph.Recipe, d digest) error {
	words, err := w.wordInterner.numberAll(&r.Graph)
	if err != nil {
		return err
	}
	var s shape.Shape
	key, data := numberKey(doc), shape.Encode(&r.Graph, words, entryOf(r).encode())
	if err := openShape(&s, doc, data); err != nil {
		return err
	}
	if r.Origin != "" {
		err = w.origins.Put(append(originKey(r.Origin), key...), []byte{})
	}
	w.total++
	countKeys(w.gainedKeys, d.keywords, 1)
	return errors.Join(err, w.shapes.Put(key, data), w.ids.Put([]byte(r.ID), key),
		w.profiles.Put(key, d.profile), w.keywords.Put(key, []byte(d.keywords)),
		w.vocabulary.distinct(&s, func(name int32) { w.gain(name, 1) }))
}

// withdraw undoes enter. It does not read the record, so a damaged one can be deleted.
func (w *writer) withdraw(doc uint32) error {
	var s shape.Shape
	key := numberKey(doc)
	e, err := openEntry(&s, doc, w.shapes.Get(key))
	if err != nil {
		return err
	}
	w.total--
	countKeys(w.gainedKeys, w.keywordsOf(doc), -1)
	return errors.Join(w.vocabulary.distinct(&s, func(name int32) { w.gain(name, -1) }),
		w.shapes.Delete(key), w.profiles.Delete(key), w.keywords.Delete(key),
		w.ids.Delete([]byte(e.id)), w.origins.Delete(append(originKey(e.origin), key...)))
}

func (w *writer) finish() error {
	for _, step := range []func() error{w.wordInterner.flush, w.updateCounts, w.updateDictionary, w.thinSegments, w.growSegments} {
		if err := step(); err != nil {
			return err
		}
	}
	return w.meta.Put(keyTotal, numberKey(w.total))
}
