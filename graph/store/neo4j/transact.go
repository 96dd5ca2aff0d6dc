package neo4j

import (
	"context"
	"errors"
	"time"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph/store"
)

type (
	params   = map[string]any
	txOption = func(*bolt.TransactionConfig)
)

// tx is a transaction under way.
type tx struct {
	ctx context.Context
	runner
	revision string
}

type runner interface {
	Run(ctx context.Context, cypher string, parameters params) (bolt.ResultWithContext, error)
}

// rows runs a statement to its end.
func (t tx) rows(cypher string, parameters params) ([][]any, error) {
	result, err := t.Run(t.ctx, cypher, parameters)
	if err != nil {
		return nil, err
	}
	var rows [][]any
	for result.Next(t.ctx) {
		rows = append(rows, result.Record().Values)
	}
	return rows, result.Err()
}

func (t tx) do(cypher string, parameters params) error {
	_, err := t.rows(cypher, parameters)
	return err
}

func (t tx) doAll(parameters params, statements ...string) error {
	for _, cypher := range statements {
		if err := t.do(cypher, parameters); err != nil {
			return err
		}
	}
	return nil
}

// inSession runs work under the time limit, which the server enforces too in case the client is cut off.
func (s *Store) inSession(ctx context.Context, mode bolt.AccessMode, work func(context.Context, bolt.SessionWithContext, txOption) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if s.closed.Load() {
		return s.unavailable("the store is closed")
	}
	limited, cancel := context.WithTimeout(ctx, s.config.Timeout)
	defer cancel()
	deadline, _ := limited.Deadline()
	session := s.driver.NewSession(limited, bolt.SessionConfig{
		AccessMode: mode, DatabaseName: s.config.Database, BookmarkManager: s.bookmarks, FetchSize: bolt.FetchAll,
	})
	defer session.Close(limited)
	err := work(limited, session, bolt.WithTxTimeout(max(0, time.Until(deadline))+time.Second))
	if err != nil && ended(ctx) == nil && ended(limited) != nil {
		return s.tooSlow()
	}
	return s.explain(ctx, err)
}

// transact runs work in a transaction that the driver routes, and tries again if that may help.
func (s *Store) transact(ctx context.Context, mode bolt.AccessMode, work func(tx) error) error {
	return s.inSession(ctx, mode, func(ctx context.Context, session bolt.SessionWithContext, limit txOption) error {
		execute := session.ExecuteRead
		if mode == bolt.AccessModeWrite {
			execute = session.ExecuteWrite
		}
		_, err := execute(ctx, func(managed bolt.ManagedTransaction) (any, error) { return nil, work(tx{ctx: ctx, runner: managed}) }, limit)
		return err
	})
}

// readAutoCommit runs work once, with each statement as a transaction of its own. That saves the round
// trips that begin and commit one, and Neo4j would not have isolated the statements anyway.
func (s *Store) readAutoCommit(ctx context.Context, work func(t tx, locked bool) error) error {
	return s.inSession(ctx, bolt.AccessModeRead, func(ctx context.Context, session bolt.SessionWithContext, limit txOption) error {
		return work(tx{ctx: ctx, runner: autoCommit{session, limit}}, false)
	})
}

type autoCommit struct {
	session bolt.SessionWithContext
	limit   txOption
}

func (a autoCommit) Run(ctx context.Context, cypher string, parameters params) (bolt.ResultWithContext, error) {
	return a.session.Run(ctx, cypher, parameters, a.limit)
}

// write runs work under the lock on the FlowStore node. Writers share the
// nodes of common terms, so taking turns is what keeps them from deadlock.
func (s *Store) write(ctx context.Context, work func(tx) error) error {
	return s.transact(ctx, bolt.AccessModeWrite, func(t tx) error {
		if err := s.requireReady(&t, lockState); err != nil {
			return err
		}
		return work(t)
	})
}

// read runs work without a lock. Neo4j has no snapshots, so work can see half
// of another transaction's commit, which looks like damage. It is then run
// again, and in the end under the writers' lock, where what it sees is so.
func (s *Store) read(ctx context.Context, work func(t tx, locked bool) error) error {
	const tries = 2
	for range tries {
		err := s.transact(ctx, bolt.AccessModeRead, func(t tx) error {
			if err := s.requireReady(&t, readState); err != nil {
				return err
			}
			return work(t, false)
		})
		if !errors.Is(err, store.ErrDamaged) && !mayBeTorn(err) {
			return err
		}
	}
	return s.write(ctx, func(t tx) error { return work(t, true) })
}
