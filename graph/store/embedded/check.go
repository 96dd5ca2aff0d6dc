package embedded

import (
	"bytes"
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/RoaringBitmap/roaring/v2"
	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// Check verifies the file's pages and every recipe, and derives the whole
// index again to compare it. It returns the first fault, which wraps
// [store.ErrDamaged]. [Rebuild] mends a faulty index.
func (s *Store) Check(ctx context.Context) error {
	err := s.view(ctx, func(t *tables) error {
		c := &checker{vocabulary: newVocabulary(t), ctx: ctx, classify: s.classify, counted: map[int32]int{}, countedKeys: map[string]int{}}
		for _, step := range []func() error{c.checkWords, c.checkRecipes, c.checkCounts, c.checkDictionary, c.checkSegments} {
			if err := step(); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	// This comes last because it runs on a goroutine, where a bad address could not be caught.
	return s.checkPages()
}

// checkPages keeps writers out, since they would change the list of free pages under it.
func (s *Store) checkPages() (first error) {
	db := s.db
	if db.IsReadOnly() {
		// A reader loads that list only now, which would race with searches on its own handle.
		own, err := openFile(db.Path(), true)
		if err != nil {
			return err
		}
		defer own.Close()
		db = own
	}
	tx, err := db.Begin(!db.IsReadOnly())
	if err != nil {
		return err
	}
	for err := range tx.Check() {
		first = cmp.Or(first, damaged("%v", err))
	}
	return cmp.Or(first, tx.Rollback())
}

type checker struct {
	*vocabulary
	ctx         context.Context
	classify    *rules.Classifier
	counted     map[int32]int
	countedKeys map[string]int
}

func checkSize(b *bolt.Bucket, what string, want int) error {
	if got := b.Stats().KeyN; got != want {
		return damaged("it lists %d %s where there are %d", got, what, want)
	}
	return nil
}

func (c *checker) checkWords() error {
	members := map[string]*roaring.Bitmap{}
	for number, data := range between(c.words, 0, uint32(c.words.Sequence())) {
		w, err := decodeWord(number, data)
		if err != nil {
			return err
		}
		if !bytes.Equal(c.numbers.Get(w.key()), numberKey(number)) {
			return damaged("the word %.60q is not listed", w.Term)
		}
		for _, n := range w.listedNames() {
			if members[n.key()] == nil {
				members[n.key()] = roaring.New()
			}
			members[n.key()].Add(number)
		}
	}
	for key, want := range members {
		if got, err := c.wordsNamed(key); err != nil || !got.Equals(want) {
			return damaged("the words of %.60q are wrong", key[2:])
		}
	}
	return checkSize(c.members, "names", len(members))
}

func (c *checker) checkRecipes() error {
	recipes, origins := 0, 0
	numbers := newWordInterner(c.tables, c.classify)
	for doc := range between(c.recipes, 0, c.nextDoc()) {
		r, err := c.recipe(doc)
		if err != nil {
			return err
		}
		if err := r.Validate(); err != nil {
			return damaged("recipe %q: %v", r.ID, err)
		}
		key, d := numberKey(doc), digestOf(r, c.classify)
		countKeys(c.countedKeys, d.keywords, 1)
		words, err := numbers.numberAll(&r.Graph)
		data := shape.Encode(&r.Graph, words, entryOf(r).encode())
		if err != nil || !bytes.Equal(data, c.shapes.Get(key)) || !bytes.Equal(key, c.ids.Get([]byte(r.ID))) ||
			!bytes.Equal(d.profile, c.profiles.Get(key)) || d.keywords != c.keywordsOf(doc) ||
			r.Origin != "" && c.origins.Get(append(originKey(r.Origin), key...)) == nil {
			return damaged("the index of recipe %q is wrong", r.ID)
		}
		var s shape.Shape
		if err := cmp.Or(c.ctx.Err(), openShape(&s, doc, data), c.distinct(&s, func(n int32) { c.counted[n]++ })); err != nil {
			return err
		}
		if recipes++; r.Origin != "" {
			origins++
		}
	}
	if total := int(c.setting(keyTotal)); total != recipes {
		return damaged("it counts %d recipes where there are %d", total, recipes)
	}
	return cmp.Or(checkSize(c.ids, "ids", recipes), checkSize(c.shapes, "shapes", recipes),
		checkSize(c.profiles, "profiles", recipes), checkSize(c.keywords, "sets of keywords", recipes), checkSize(c.origins, "origins", origins))
}

func (c *checker) checkCounts() error {
	maps.DeleteFunc(c.counted, func(n int32, _ int) bool { return !c.names[n].counted() })
	for n, recipes := range c.counted {
		if !bytes.Equal(c.counts.Get([]byte(c.keys[n])), encodeCount(recipes, c.names[n].text)) {
			return damaged("the count of %.60q is wrong", c.names[n].text)
		}
	}
	return checkSize(c.counts, "terms", len(c.counted))
}

func (c *checker) checkDictionary() error {
	for key, recipes := range c.countedKeys {
		if !bytes.Equal(c.dictionary.Get([]byte(key)), numberKey(uint32(recipes))) {
			return damaged("the count of the keyword %.60q is wrong", key)
		}
	}
	return checkSize(c.dictionary, "keywords", len(c.countedKeys))
}

func (c *checker) checkSegments() error {
	covered := 0
	for s := range c.segmentsFrom(0) {
		values, recipes, err := buildSegment(c.ctx, newVocabulary(c.tables), s.span, &s)
		if err != nil {
			return err
		}
		if !s.agrees(values) {
			return damaged("the index of records %d to %d is wrong", s.first, s.end-1)
		}
		covered += recipes
	}
	for range between(c.shapes, c.setting(keyIndexed), c.nextDoc()) {
		covered++
	}
	if total := int(c.setting(keyTotal)); covered != total {
		return damaged("its index covers %d of %d recipes", covered, total)
	}
	return nil
}

// agrees reports whether the segment says the same of its live docs as one just built.
func (s segment) agrees(built map[string][]byte) bool {
	live, err := s.live()
	if want, _ := readBitmap(built[string(keyLive)]); err != nil || !live.Equals(want) {
		return false
	}
	matched := 0
	for key, stored := range withPrefix(s.bucket, nil) {
		want, ok := built[string(key)]
		if ok {
			matched++
		}
		switch {
		case bytes.Equal(key, keyIDs) || bytes.Equal(key, keyNames):
			ok = !slices.ContainsFunc(live.ToArray(), func(doc uint32) bool {
				return !bytes.Equal(textTable(stored).at(doc), textTable(want).at(doc))
			})
		case bytes.Equal(key, keyLive) || key[0] == factPaired || bytes.Equal(stored, want):
			ok = true
		case bytes.Equal(key, keyFeatures):
			ok = slices.Equal(openFeatureTable(stored, s.span).within(live.Contains), openFeatureTable(want, s.span).within(live.Contains))
		default:
			p, err := decodePosting(stored)
			ok = err == nil && bytes.Equal(p.within(live), want)
		}
		if !ok {
			return false
		}
	}
	return matched == len(built)
}

// within returns the encoding of what the posting says of some docs, or nil if that is nothing.
func (p posting) within(docs *roaring.Bitmap) []byte {
	var d draft
	for i, doc := range p.docs.ToArray() {
		if docs.Contains(doc) {
			d.add(doc, p.grades[i])
		}
	}
	if len(d) == 0 {
		return nil
	}
	return d.encode()
}
