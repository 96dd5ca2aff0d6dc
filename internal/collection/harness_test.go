package collection_test

import (
	"sync"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

// notes is a reporter that keeps the messages.
type notes struct {
	mu   sync.Mutex
	said []string
}

func (*notes) Start(int64)   {}
func (*notes) Advance(int64) {}
func (*notes) Count(int)     {}
func (*notes) Stop()         {}

func (n *notes) Say(_, message string) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.said = append(n.said, message)
}

func (n *notes) Fault(_ *read.Item, err error) { n.Say("", err.Error()) }
