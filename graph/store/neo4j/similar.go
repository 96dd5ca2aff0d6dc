package neo4j

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// A recipe's features are the words of a text for each facet, in a full-text
// index. Lucene proposes candidates by BM25, and their exact similarity decides.

const createFeatureIndex = `CREATE FULLTEXT INDEX flow_index_features IF NOT EXISTS FOR (x:FlowIndex) ON EACH [x.process, x.ingredients]` + asWords

const asWords = "\nOPTIONS {indexConfig: {`fulltext.analyzer`: 'whitespace', `fulltext.eventually_consistent`: false}}"

const readCandidates = `CALL db.index.fulltext.queryNodes('flow_index_features', $words, {limit: $candidates}) YIELD node
RETURN node.id, node.process, node.ingredients`

var facetProperties = [profile.Facets]string{profile.Process: "process", profile.Ingredients: "ingredients"}

const (
	leastCandidates       = 300
	candidatesPerNeighbor = 10
	// mostWords stays under Lucene's limit of 1,024 clauses.
	mostWords = 1000
	// askedShare is how much of a query's weight is asked for at first. The rest lies in
	// features so common that they would take most of the time and tell little.
	askedShare = 0.9
	wordBase   = 36
)

func featureProperties(p profile.Profile, properties params) {
	var texts [profile.Facets][]byte
	for _, key := range p.Keys {
		texts[key.Facet()] = append(strconv.AppendUint(texts[key.Facet()], uint64(key), wordBase), ' ')
	}
	for facet, name := range facetProperties {
		properties[name] = string(texts[facet])
	}
}

func readProfile(texts []any) (profile.Profile, error) {
	keys := make([]profile.Key, 0, 256)
	for _, text := range texts {
		for word := range strings.FieldsSeq(as[string](text)) {
			key, err := strconv.ParseUint(word, wordBase, 32)
			if err != nil || profile.Key(key).Family() >= profile.Families {
				return profile.Profile{}, damaged("the index has a feature %.20q", word)
			}
			keys = append(keys, profile.Key(key))
		}
	}
	return profile.FromKeys(keys), nil
}

// Similar implements [store.Store]. It compares the 300 or more recipes that a full-text index proposes.
func (s *Store) Similar(ctx context.Context, query store.SimilarQuery) (neighbors []store.Neighbor, err error) {
	nearest, err := rules.NewNearest(query, s.classify)
	if err != nil {
		return nil, err
	}
	err = s.read(ctx, func(t tx, locked bool) error {
		neighbors = nil
		if err := t.findNearest(nearest, max(leastCandidates, candidatesPerNeighbor*min(query.First, mostRows))); err != nil {
			return err
		}
		var ids []string
		for _, near := range nearest.Found {
			ids = append(ids, near.ID)
		}
		found, err := s.load(t, ids, locked)
		if err != nil {
			return err
		}
		for _, near := range nearest.Found {
			r := found[near.ID].Recipe
			if r == nil || nearest.Similarity(profile.Of(&r.Graph), nearest.Blend) != near.Similarity {
				return damaged("the index disagrees with recipe %q", near.ID)
			}
			delete(found, near.ID) // both its old and its new index may have been seen
			neighbors = append(neighbors, store.Neighbor{Recipe: r, Similarity: near.Similarity})
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return neighbors, nil
}

func (t tx) findNearest(nearest *rules.Nearest, candidates int) (err error) {
	var rows [][]any
	words, telling := wordsOf(nearest)
	// If the telling words find few recipes the store is small, or the recipe odd, and all words are asked for.
	for _, count := range slices.Compact([]int{telling, len(words)}) {
		if count > 0 && len(rows) < candidates {
			if rows, err = t.rows(readCandidates, params{"words": strings.Join(words[:count], " "), "candidates": candidates}); err != nil {
				return err
			}
		}
	}
	return offerRows(nearest, rows)
}

func offerRows(nearest *rules.Nearest, rows [][]any) error {
	nearest.Found = nil
	for _, row := range rows {
		p, err := readProfile(row[1:])
		if err != nil {
			return err
		}
		nearest.Offer(as[string](row[0]), nearest.Similarity(p, nearest.Blend))
	}
	return nil
}

// wordsOf returns a query's features in Lucene's syntax, the rarest first, and how many make up askedShare.
func wordsOf(nearest *rules.Nearest) (words []string, telling int) {
	keys := slices.Clone(nearest.Keys)
	slices.SortStableFunc(keys, func(a, b profile.Key) int { return cmp.Compare(b.Rarity(), a.Rarity()) })
	share := 0.0
	for _, key := range keys[:min(len(keys), mostWords)] {
		if share < askedShare {
			telling++
		}
		facet := key.Facet()
		part := nearest.Blend[facet] * float64(key.Weight()) * float64(nearest.Scales[facet]*nearest.Scales[facet])
		share += part
		// BM25 multiplies by a rarity of its own.
		words = append(words, fmt.Sprintf("%s:%s^%.4f", facetProperties[facet], strconv.FormatUint(uint64(key), wordBase),
			1000*part/float64(key.Rarity())+0.0001))
	}
	return words, telling
}
