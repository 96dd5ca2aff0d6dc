package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"sync"
	"time"

	"github.com/recipeflow/recipeflow/graph"
)

const clients = 32

type loadResult struct {
	Took, Median, P99          time.Duration
	Searches, Imported, Errors int
}

func (b *bench) loadEmbedded(ctx context.Context) (any, error) {
	const folder = "loaded"
	if err := b.copyStore(folder); err != nil {
		return nil, err
	}
	defer os.RemoveAll(b.path(folder))
	s, err := b.serve(ctx, b.path(folder))
	if err != nil {
		return nil, err
	}
	defer s.stop()
	result, _, err := b.load(ctx, s)
	return result, err
}

// loadNeo4j deletes what it has added.
func (b *bench) loadNeo4j(ctx context.Context) (any, error) {
	if _, err := need[neo4jImportResult](b, "neo4j-import"); err != nil {
		return nil, err
	}
	s, err := b.serve(ctx, b.neo4j)
	if err != nil {
		return nil, err
	}
	defer s.stop()
	result, sent, err := b.load(ctx, s)
	for n := 0; n < sent && err == nil; n++ {
		_, err = s.ask(ctx, "mutation ($id: ID!) { deleteRecipe(id: $id) }", map[string]any{"id": addedID(n)})
	}
	return result, err
}

func addedID(n int) string { return fmt.Sprintf("added-%d", n) }

// load has the clients search without a pause, while another sends new recipes through the same server.
func (b *bench) load(ctx context.Context, s *server) (result loadResult, sent int, err error) {
	recipes, err := b.firstRecipes(ctx, 5000)
	if err != nil || len(recipes) == 0 {
		return result, 0, errors.Join(err, errors.New("there are no recipes to import"))
	}
	var mu sync.Mutex
	var times []time.Duration
	var group sync.WaitGroup
	start := time.Now()
	repeat := func(call func(n int) error, succeeded func(took time.Duration)) {
		for n := 0; time.Since(start) < b.loadTime && ctx.Err() == nil; n++ {
			took, err := timed(func() error { return call(n) })
			mu.Lock()
			if err == nil {
				succeeded(took)
			} else if result.Errors++; result.Errors <= 3 {
				log.Print(err)
			}
			mu.Unlock()
		}
	}
	for client := range clients {
		group.Go(func() {
			repeat(func(n int) error {
				_, err := s.search(ctx, searches[(client+n)%len(searches)])
				return err
			}, func(took time.Duration) { times = append(times, took) })
		})
	}
	const batchSize = 50
	repeat(func(int) error {
		var batch []any
		for ; len(batch) < batchSize; sent++ {
			batch = append(batch, inputOf(addedID(sent), recipes[sent%len(recipes)]))
		}
		_, err := s.ask(ctx, "mutation ($recipes: [RecipeInput!]!) { putRecipes(recipes: $recipes) { id } }", map[string]any{"recipes": batch})
		return err
	}, func(time.Duration) { result.Imported += batchSize })
	group.Wait()
	result.Took, result.Searches, result.Median, result.P99 = time.Since(start), len(times), median(times), quantile(times, 0.99)
	return result, sent, ctx.Err()
}

func inputOf(id string, r *graph.Recipe) map[string]any {
	lines := []string{}
	for _, ingredient := range r.Ingredients {
		lines = append(lines, ingredient.Text)
	}
	return map[string]any{"id": id, "name": r.Name, "ingredients": lines, "steps": r.Steps}
}
