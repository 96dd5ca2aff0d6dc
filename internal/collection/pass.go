package collection

import (
	"context"
	"sync"

	"github.com/recipeflow/recipeflow/graph/store"
)

const passPageSize = 2000

// pass is one reading of a selection. The fields of an analysis run side by
// side, and go through its pages in step, so that each page is read once.
type pass struct {
	turned  *sync.Cond
	query   store.Query // for the next page
	number  int         // of the page at hand, from 1
	page    *store.Page
	err     error
	readers int
	busy    int // the readers that have not finished with the page at hand
}

// each visits the selected recipes until told to stop. They must not be changed.
func (a *Analysis) each(ctx context.Context, visit func(store.Hit) bool) error {
	p := a.join()
	defer p.leave()
	for number := 1; ; number++ {
		page, err := p.turnTo(ctx, a.c.store, number)
		if err != nil {
			return err
		}
		for _, hit := range page.Hits {
			if !visit(hit) {
				return nil
			}
		}
		if !page.HasNext {
			return ctx.Err()
		}
	}
}

// join starts a new pass if the last is past its first page.
func (a *Analysis) join() *pass {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.pass == nil || a.pass.number > 1 {
		a.pass = &pass{turned: sync.NewCond(&a.mu), query: a.query}
		a.pass.query.First = passPageSize
	}
	a.pass.readers++
	a.pass.busy++
	return a.pass
}

func (p *pass) leave() {
	p.turned.L.Lock()
	defer p.turned.L.Unlock()
	p.readers, p.busy = p.readers-1, p.busy-1
	p.turned.Broadcast()
}

// turnTo waits until no reader needs the page before. Whoever comes last reads the new one.
func (p *pass) turnTo(ctx context.Context, s store.Store, number int) (*store.Page, error) {
	p.turned.L.Lock()
	defer p.turned.L.Unlock()
	if number > 1 {
		p.busy--
		for p.number < number && p.busy > 0 {
			p.turned.Wait()
		}
	}
	if p.number < number {
		// Set first, so that a panic in the store leaves no reader waiting.
		p.number, p.busy, p.err = number, p.readers, context.Canceled
		p.turned.Broadcast()
		if p.page, p.err = s.Search(ctx, p.query); p.err == nil && len(p.page.Hits) > 0 {
			p.query.After = new(p.page.Hits[len(p.page.Hits)-1].Position())
		}
	}
	return p.page, p.err
}
