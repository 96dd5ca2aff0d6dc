package keyword

import "sync"

// mostRemembered bounds a memo. A few thousand words make up most of any recipe.
const mostRemembered = 1 << 15

// memo remembers what a pure function gave.
type memo[K comparable, V any] struct {
	mu    sync.RWMutex
	known map[K]V
}

func (m *memo[K, V]) get(key K, work func() V) V {
	m.mu.RLock()
	value, ok := m.known[key]
	m.mu.RUnlock()
	if ok {
		return value
	}
	value = work()
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.known == nil || len(m.known) >= mostRemembered {
		m.known = map[K]V{}
	}
	m.known[key] = value
	return value
}
