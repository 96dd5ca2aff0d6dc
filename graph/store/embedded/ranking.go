package embedded

import (
	"cmp"
	"container/heap"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/recipeflow/recipeflow/graph/store"
)

// ranked is a doc that a search selects.
type ranked struct {
	store.Position
	doc  uint32
	rank int // a part of its cost
}

func comparePositions(a, b store.Position) int {
	return cmp.Or(cmp.Compare(a.Cost, b.Cost), cmp.Compare(a.ID, b.ID))
}

// ranking keeps the first docs after a position. Several workers may offer docs at once.
type ranking struct {
	after *store.Position
	limit int
	last  atomic.Pointer[store.Position] // of the best, once there are as many as the limit
	mu    sync.Mutex
	best  lastOnTop
}

// newRanking keeps one more than a page, which tells whether there is a next.
func newRanking(query store.Query) *ranking {
	return &ranking{after: query.After, limit: min(query.First, math.MaxInt-1) + 1}
}

// ceiling returns the highest cost that can still get in.
func (r *ranking) ceiling() int {
	if last := r.last.Load(); last != nil {
		return last.Cost
	}
	return math.MaxInt
}

// admits reports whether a doc could get in at this cost or a higher one.
func (r *ranking) admits(cost int, id []byte) bool {
	last := r.last.Load()
	return last == nil || cost < last.Cost || cost == last.Cost && string(id) < last.ID
}

func (r *ranking) offer(doc uint32, rank, cost int, id []byte) {
	skipped := r.after != nil && (cost < r.after.Cost || cost == r.after.Cost && string(id) <= r.after.ID)
	if skipped || !r.admits(cost, id) {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if heap.Push(&r.best, ranked{store.Position{Cost: cost, ID: string(id)}, doc, rank}); len(r.best) > r.limit {
		heap.Pop(&r.best)
	}
	if len(r.best) == r.limit {
		r.last.Store(new(r.best[0].Position))
	}
}

func (r *ranking) page() (docs []ranked, hasNext bool) {
	docs = slices.SortedFunc(slices.Values(r.best), func(a, b ranked) int { return comparePositions(a.Position, b.Position) })
	return docs[:min(len(docs), r.limit-1)], len(docs) == r.limit
}

type lastOnTop []ranked

func (h lastOnTop) Len() int           { return len(h) }
func (h lastOnTop) Less(i, j int) bool { return comparePositions(h[i].Position, h[j].Position) > 0 }
func (h lastOnTop) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *lastOnTop) Push(x any)        { *h = append(*h, x.(ranked)) }

func (h *lastOnTop) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
