package server

import (
	"io"
	"sync"
	"sync/atomic"
)

// pool is memory that requests share.
type pool struct {
	size  int64
	taken atomic.Int64
}

func (p *pool) take(bytes int64) bool {
	if p.taken.Add(bytes) > p.size {
		p.taken.Add(-bytes)
		return false
	}
	return true
}

// claim is one request's part of a pool.
type claim struct {
	pool     *pool
	mu       sync.Mutex
	held     int64
	released bool
}

func claimOn(p *pool) *claim { return &claim{pool: p} }

// growTo reports whether there is room for so many bytes in all. It never waits, as two claims could wait for each other.
func (c *claim) growTo(bytes int64) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	more := bytes - freeBytes - c.held
	if more <= 0 {
		return true
	}
	if c.released || !c.pool.take(more) {
		return false
	}
	c.held += more
	return true
}

func (c *claim) release() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.pool.taken.Add(-c.held)
	c.held, c.released = 0, true
}

// claimingReader claims bytes as they arrive, so that a client holds no more than it has sent.
type claimingReader struct {
	io.Reader
	claim *claim
	total int64
}

func (r *claimingReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if r.total += int64(n); !r.claim.growTo(r.total) {
		return n, busy("too many large requests are under way")
	}
	return n, err
}
