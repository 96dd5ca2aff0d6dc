package embedded

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// Similar implements [store.Store]. It misses none.
func (s *Store) Similar(ctx context.Context, query store.SimilarQuery) (neighbors []store.Neighbor, err error) {
	nearest, err := rules.NewNearest(query, s.classify)
	if err != nil {
		return nil, err
	}
	err = s.view(ctx, func(t *tables) error {
		if err := t.findNearest(ctx, nearest); err != nil {
			return err
		}
		for _, near := range nearest.Found {
			doc, ok := t.docOf(near.ID)
			if !ok {
				return damaged("the index has a recipe %.60q that is not stored", near.ID)
			}
			r, err := t.recipe(doc)
			if err != nil {
				return err
			}
			s.classify.SetKinds(r)
			neighbors = append(neighbors, store.Neighbor{Recipe: r, Similarity: near.Similarity})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return neighbors, nil
}

func (t *tables) findNearest(ctx context.Context, nearest *rules.Nearest) error {
	sums := new(sums)
	for segment := range t.segmentsFrom(0) {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := segment.offer(nearest, sums); err != nil {
			return err
		}
	}
	var p profile.Profile
	var s shape.Shape
	for doc, data := range between(t.profiles, t.setting(keyIndexed), t.nextDoc()) {
		decodeProfile(&p, data)
		if similarity := nearest.Similarity(p, nearest.Blend); similarity >= nearest.Floor() {
			if err := openShape(&s, doc, t.shapes.Get(numberKey(doc))); err != nil {
				return err
			}
			nearest.Offer(string(idOf(&s)), similarity)
		}
	}
	return nil
}

// sums has for each facet and doc of a segment the weight that it shares with a query.
type sums [profile.Facets][docMask + 1]uint32

func (s segment) offer(nearest *rules.Nearest, sums *sums) error {
	live, err := s.live()
	if err != nil {
		return err
	}
	features, ids := openFeatureTable(s.bucket.Get(keyFeatures), s.span), textTable(s.bucket.Get(keyIDs))
	for facet := range sums {
		clear(sums[facet][:s.size()])
	}
	for _, key := range nearest.Keys {
		addTo(&sums[key.Facet()], features.docsWith(key), key.Weight())
	}
	const roundoff = 1e-5
	process := float32(nearest.Blend[profile.Process]) * nearest.Scales[profile.Process]
	ingredients := float32(nearest.Blend[profile.Ingredients]) * nearest.Scales[profile.Ingredients]
	floor := float32(max(0, nearest.Floor()-roundoff))
	for doc := range uint32(s.size()) {
		shared := profile.Shared{sums[profile.Process][doc], sums[profile.Ingredients][doc]}
		scales := scalesAt(features.scales[scalesSize*int(doc):])
		rough := process*float32(shared[profile.Process])*scales[profile.Process] +
			ingredients*float32(shared[profile.Ingredients])*scales[profile.Ingredients]
		if rough > floor && live.Contains(doc) {
			nearest.Offer(string(ids.at(doc)), nearest.Blend.Cosine(shared, nearest.Scales, scales))
			floor = float32(max(0, nearest.Floor()-roundoff))
		}
	}
	return nil
}

// addTo is where a query spends its time, so it takes four docs at once.
func addTo(sums *[docMask + 1]uint32, docs []byte, weight uint32) {
	for ; len(docs) >= 8; docs = docs[8:] {
		four := le.Uint64(docs)
		sums[four&docMask] += weight
		sums[four>>16&docMask] += weight
		sums[four>>32&docMask] += weight
		sums[four>>48&docMask] += weight
	}
	for ; len(docs) >= 2; docs = docs[2:] {
		sums[le.Uint16(docs)&docMask] += weight
	}
}
