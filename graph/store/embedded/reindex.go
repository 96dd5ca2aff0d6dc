package embedded

import (
	"context"
	"errors"
	"slices"

	"github.com/RoaringBitmap/roaring/v2"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// reclassify follows a change of taxonomy. It leaves alone the recipes and
// segments that keep their kinds and keywords, and can be interrupted at any
// point: what is left to do is read from the index itself.
func (s *Store) reclassify(ctx context.Context) error {
	outdated := roaring.New()
	var spans []span
	err := s.update(ctx, func(w *writer) error {
		for number, data := range between(w.words, 0, uint32(w.words.Sequence())) {
			stored, err := decodeWord(number, data)
			if err != nil {
				return err
			}
			if !slices.Equal(stored.kinds, s.classify.KindsOf(stored.Word)) {
				outdated.Add(number)
			}
		}
		spans = append(w.spansFrom(0), span{w.setting(keyIndexed), w.nextDoc()})
		return w.meta.Delete(keyTaxonomy)
	})
	if err != nil {
		return err
	}
	for _, covered := range spans {
		if err := s.update(ctx, func(w *writer) error { return w.reshape(covered, outdated) }); err != nil {
			return err
		}
	}
	return s.update(ctx, func(w *writer) error { return w.meta.Put(keyTaxonomy, []byte(s.classify.Fingerprint())) })
}

// reshape enters again the recipes of a span that have one of the words, or other keywords than before.
func (w *writer) reshape(covered span, words *roaring.Bitmap) error {
	changed := false
	var s shape.Shape
	err := w.eachDigested(covered, func(doc uint32, r *graph.Recipe, d digest) error {
		if err := openShape(&s, doc, w.shapes.Get(numberKey(doc))); err != nil {
			return err
		}
		outdated := d.keywords != w.keywordsOf(doc)
		for place := range s.Places {
			outdated = outdated || words.ContainsInt(s.Word(place))
		}
		if !outdated {
			return nil
		}
		changed = true
		return errors.Join(w.withdraw(doc), w.enter(doc, r, d))
	})
	if err != nil || !changed || covered.end > w.setting(keyIndexed) {
		return err
	}
	return w.index(covered)
}

// eachDigested visits the recipes of a span in order, with digests made on every core.
func (w *writer) eachDigested(covered span, visit func(uint32, *graph.Recipe, digest) error) error {
	const atOnce = 256
	for first := covered.first; first < covered.end; first += atOnce {
		var docs []uint32
		var recipes []*graph.Recipe
		for doc := range between(w.recipes, first, min(first+atOnce, covered.end)) {
			r, err := w.recipe(doc)
			if err != nil {
				return err
			}
			docs, recipes = append(docs, doc), append(recipes, r)
		}
		digests := make([]digest, len(docs))
		err := onEveryCore(len(docs), func(i int) error {
			digests[i] = digestOf(recipes[i], w.classify)
			return w.ctx.Err()
		})
		for i := 0; i < len(docs) && err == nil; i++ {
			err = visit(docs[i], recipes[i], digests[i])
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// rebuild makes the index anew in place. If it is interrupted, the next [Open]
// starts it again. It changes nothing if a record is damaged.
func (s *Store) rebuild(ctx context.Context) error {
	var end uint32
	err := transact(ctx, s.commit, func(t *tables) error {
		end = t.nextDoc()
		for doc := range between(t.recipes, 0, end) {
			if _, err := t.recipe(doc); err != nil {
				return err
			}
		}
		return t.clearDerived()
	})
	for first := uint32(0); first < end && err == nil; first += s.levels[0] {
		err = s.update(ctx, func(w *writer) error {
			w.upTo = first + s.levels[0]
			return w.eachDigested(span{first, w.upTo}, w.enter)
		})
	}
	if err != nil {
		return err
	}
	return s.update(ctx, func(w *writer) error {
		return errors.Join(w.meta.Put(keyTaxonomy, []byte(s.classify.Fingerprint())), w.meta.Delete(keyRebuilding))
	})
}

func (t *tables) clearDerived() error {
	for name := range t.byName() {
		if name == metaName || name == recipesName {
			continue
		}
		if err := t.tx.DeleteBucket([]byte(name)); err != nil && !errors.Is(err, bolterrors.ErrBucketNotFound) {
			return err
		}
		if _, err := t.tx.CreateBucket([]byte(name)); err != nil {
			return err
		}
	}
	return errors.Join(t.meta.Put(keyRebuilding, []byte{1}), t.meta.Delete(keyTotal), t.meta.Delete(keyIndexed),
		t.meta.Put(keyProfiles, []byte(rules.IndexVersion())))
}
