package embedded

import (
	"context"
	"errors"
	"slices"

	"github.com/RoaringBitmap/roaring/v2"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// reclassify follows a change of taxonomy. It leaves alone the recipes and
// segments whose words keep their kinds, and can be interrupted at any point:
// what is left to do is read from the words themselves.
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
		if !outdated.IsEmpty() {
			spans = append(w.spansFrom(0), span{w.setting(keyIndexed), w.nextDoc()})
		}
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

// reshape enters again the recipes of a span that have one of the words.
func (w *writer) reshape(covered span, words *roaring.Bitmap) error {
	var docs []uint32
	var s shape.Shape
	for doc, data := range between(w.shapes, covered.first, covered.end) {
		if err := openShape(&s, doc, data); err != nil {
			return err
		}
		for place := range s.Places {
			if words.ContainsInt(s.Word(place)) {
				docs = append(docs, doc)
				break
			}
		}
	}
	for _, doc := range docs {
		r, err := w.recipe(doc)
		if err != nil {
			return err
		}
		if err := errors.Join(w.withdraw(doc), w.enter(doc, r)); err != nil {
			return err
		}
	}
	if len(docs) == 0 || covered.end > w.setting(keyIndexed) {
		return nil
	}
	return w.index(covered)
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
			for doc := range between(w.recipes, first, w.upTo) {
				r, err := w.recipe(doc)
				if err != nil {
					return err
				}
				if err := w.enter(doc, r); err != nil {
					return err
				}
			}
			return nil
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
		t.meta.Put(keyProfiles, []byte(profile.Fingerprint())))
}
