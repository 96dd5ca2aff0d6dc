package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"time"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/upkeep"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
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

	v, start := newVariation(), time.Now()
	var result tenfoldResult
	for n := range copies {
		var batch []*graph.Recipe
		for r, err := range upkeep.Recipes(ctx, source, store.Filter{}) {
			if err != nil {
				return nil, err
			}
			v.vary(r)
			r.ID, r.Origin = fmt.Sprintf("%s-%d", r.ID, n+1), ""
			result.Recipes++
			const batchSize = 1 << 15
			if batch = append(batch, r); len(batch) == batchSize {
				if err := larger.Put(ctx, batch); err != nil {
					return nil, err
				}
				batch = nil
			}
		}
		if err := larger.Put(ctx, batch); err != nil {
			return nil, err
		}
	}
	result.Took = time.Since(start)
	if result.Total, err = upkeep.Total(ctx, larger); err != nil {
		return nil, err
	}
	result.FileSize, err = folderSize(b.path(largerFolder))
	return result, err
}

func (b *bench) copyStore(to string) error {
	if err := os.RemoveAll(b.path(to)); err != nil {
		return err
	}
	return os.CopyFS(b.path(to), os.DirFS(b.path(storeFolder)))
}

// variation replaces a third of a recipe's terms by others of their nearest kind.
// It draws from the terms it has met lately, so common ones stay common.
type variation struct {
	random *rand.Rand
	met    map[term][]string // by nearest kind
}

type term struct {
	conceptType graph.ConceptType
	text        string
}

func newVariation() *variation {
	return &variation{random: rand.New(rand.NewPCG(1, 2)), met: map[term][]string{}}
}

func (v *variation) vary(r *graph.Recipe) {
	const oneIn, remembered = 3, 256
	replaced := map[term]string{}
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		if len(c.Kinds) == 0 || c.Sense != "" {
			continue
		}
		own, kind := term{c.Type, c.Term}, term{c.Type, c.Kinds[0]}
		if _, ok := replaced[own]; !ok {
			siblings := v.met[kind]
			if len(siblings) == remembered {
				siblings = slices.Delete(siblings, 0, remembered/2)
			}
			v.met[kind], replaced[own] = append(siblings, c.Term), c.Term
			if v.random.IntN(oneIn) == 0 {
				replaced[own] = v.met[kind][v.random.IntN(len(v.met[kind]))]
			}
		}
		c.Term = replaced[own]
	}
}
