package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
)

const copies = 9

type tenfoldResult struct {
	pace     // of the copies
	Total    int
	FileSize int64
}

// growTenfold adds nine varied copies of every graph to a copy of the store.
func (b *bench) growTenfold(ctx context.Context) (_ any, err error) {
	if err := b.copyStore(largerFolder); err != nil {
		return nil, err
	}
	source, err := embedded.OpenReadOnly(b.path(storeFolder), nil)
	if err != nil {
		return nil, err
	}
	defer source.Close()
	larger, err := embedded.Open(b.path(largerFolder), nil)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, larger.Close()) }()

	start := time.Now()
	var result tenfoldResult
	batches := make(chan []*graph.Recipe)
	group, both := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(batches)
		return sendCopies(both, source, batches)
	})
	group.Go(func() error {
		for batch := range batches {
			if err := larger.Put(both, batch); err != nil {
				return err
			}
			result.Recipes += len(batch)
		}
		return nil
	})
	if err := group.Wait(); err != nil {
		return nil, err
	}
	result.Took = time.Since(start)
	if result.Total, err = collection.New(collection.Options{Store: larger}).Total(ctx); err != nil {
		return nil, err
	}
	result.FileSize, err = folderSize(b.path(largerFolder))
	return result, err
}

func sendCopies(ctx context.Context, source store.Store, batches chan<- []*graph.Recipe) error {
	const batchSize = 1 << 15
	var batch []*graph.Recipe
	send := func() {
		select {
		case batches <- batch:
		case <-ctx.Done(): // which ends the reading too
		}
		batch = nil
	}
	v := newVariation()
	for n := range copies {
		for r, err := range collection.New(collection.Options{Store: source}).Recipes(ctx, store.Filter{}) {
			if err != nil {
				return err
			}
			v.vary(r)
			r.ID, r.Origin = fmt.Sprintf("%s-%d", r.ID, n+1), ""
			if batch = append(batch, r); len(batch) == batchSize {
				send()
			}
		}
	}
	send()
	return ctx.Err()
}

func (b *bench) copyStore(to string) error {
	if err := os.RemoveAll(b.path(to)); err != nil {
		return err
	}
	return os.CopyFS(b.path(to), os.DirFS(b.path(storeFolder)))
}
