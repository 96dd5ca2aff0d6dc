package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"time"

	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/tools/benchmark/peer"
)

// versus is one search on the Neo4j store, and as the peer asks it.
type versus struct {
	timing
	Peer   time.Duration
	Cypher string // the quickest of the peer's statements
}

func (b *bench) connect() (*peer.Database, error) {
	if b.neo4j == "" {
		return nil, errors.New("-neo4j must name a database")
	}
	return peer.Connect(b.neo4j, cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_USER"), "neo4j"), os.Getenv("RECIPEFLOW_NEO4J_PASSWORD"))
}

// searchNeo4j fails unless both stores give the very same answers, and the peer the same recipes.
func (b *bench) searchNeo4j(ctx context.Context) (any, error) {
	expected, err := need[searchResult](b, "search")
	if err != nil {
		return nil, err
	}
	recipes, err := embedded.OpenReadOnly(b.path(storeFolder), nil)
	if err != nil {
		return nil, err
	}
	defer recipes.Close()
	db, err := b.connect()
	if err != nil {
		return nil, err
	}
	defer db.Close(ctx)
	if err := db.Prepare(ctx, collection.New(collection.Options{Store: recipes}).Recipes(ctx, store.Filter{})); err != nil {
		return nil, err
	}
	s, err := b.serve(ctx, b.neo4j)
	if err != nil {
		return nil, err
	}
	defer s.stop()

	var results []versus
	for _, want := range expected.Searches {
		result, err := race(ctx, s, db, recipes, want)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", want.Sentence, err)
		}
		log.Printf("%s: %s, and the peer %s", want.Sentence, milliseconds(result.Took), milliseconds(result.Peer))
		results = append(results, result)
	}
	return results, nil
}

// race times both after a first run, in which Neo4j plans the statement and reads its pages.
func race(ctx context.Context, s *server, db *peer.Database, recipes store.Store, want timing) (result versus, err error) {
	const mostRuns, budget = 15, 700 * time.Millisecond
	answer, err := s.search(ctx, want.Sentence)
	if err != nil {
		return result, err
	}
	if result.timing, err = timingOf(want.Sentence, answer, 0); err != nil || result.Answer != want.Answer {
		return result, cmp.Or(err, fmt.Errorf("the stores' answers differ, with %d hits in Neo4j and %d embedded", result.Hits, want.Hits))
	}
	p, err := sentence.Language{Store: recipes}.Read(ctx, want.Sentence)
	if err != nil {
		return result, err
	}
	query, ids, err := db.Quickest(ctx, p)
	if err != nil {
		return result, err
	}
	shared, err := recipes.Search(ctx, store.Query{Pattern: p, Filter: store.Filter{IDs: ids}})
	if err != nil {
		return result, err
	}
	if len(ids) != want.Hits || shared.Total != want.Hits {
		return result, fmt.Errorf("the peer finds %d recipes and the stores %d, with %d in common:\n%s", len(ids), want.Hits, shared.Total, query.Text)
	}
	medians, err := typical(mostRuns, budget, func() error { return db.Ask(ctx, query, want.Hits) }, func() error {
		_, err := s.search(ctx, want.Sentence)
		return err
	})
	if err != nil {
		return result, err
	}
	result.Cypher, result.Peer, result.Took = query.Text, medians[0], medians[1]
	return result, nil
}
