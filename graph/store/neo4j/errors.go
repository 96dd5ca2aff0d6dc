package neo4j

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

func (s *Store) unavailable(format string, args ...any) error {
	return fmt.Errorf("%w: Neo4j at %s: %s", store.ErrUnavailable, s.config.URI, firstLine(fmt.Sprintf(format, args...)))
}

func (s *Store) tooSlow() error {
	return fmt.Errorf("%w: a transaction in Neo4j took longer than %v", context.DeadlineExceeded, s.config.Timeout)
}

func damaged(format string, args ...any) error {
	return fmt.Errorf("%w: %s", store.ErrDamaged, fmt.Sprintf(format, args...))
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// ended is ctx.Err, but does not lag behind a socket's deadline.
func ended(ctx context.Context) error {
	if deadline, ok := ctx.Deadline(); ok && ctx.Err() == nil && !time.Now().Before(deadline) {
		return context.DeadlineExceeded
	}
	return ctx.Err()
}

// explain turns an error of the driver into one that says what went wrong, in a line.
func (s *Store) explain(ctx context.Context, err error) error {
	if limit, ok := errors.AsType[*bolt.TransactionExecutionLimit](err); ok && len(limit.Errors) > 0 && ended(ctx) == nil {
		cause := s.explain(ctx, limit.Errors[len(limit.Errors)-1])
		if errors.Is(cause, store.ErrUnavailable) {
			return cause
		}
		return s.unavailable("%v", limit.Errors[len(limit.Errors)-1])
	}
	refusal, refused := errors.AsType[*bolt.Neo4jError](err)
	lost, disconnected := errors.AsType[*bolt.ConnectivityError](err)
	switch {
	case err == nil || errors.Is(err, store.ErrUnavailable) || errors.Is(err, store.ErrDamaged) || errors.Is(err, graph.ErrInvalid):
		return err
	case ended(ctx) != nil:
		return ended(ctx)
	case refused && refusal.Code == "Neo.ClientError.Security.Unauthorized" && s.config.User == "":
		return s.unavailable("it wants a user name and password")
	case refused && refusal.Code == "Neo.ClientError.Security.Unauthorized":
		return s.unavailable("wrong password for the user %q", s.config.User)
	case refused && (refusal.Category() == "Security" || refusal.Category() == "Database" || refusal.Classification() == "TransientError"):
		return s.unavailable("%s", refusal.Msg)
	case disconnected:
		return s.unavailable("%v", lost.Inner)
	}
	return fmt.Errorf("neo4j: %w", err)
}

// mayBeTorn reports whether a statement may have failed because what it was reading was deleted.
func mayBeTorn(err error) bool {
	refusal, ok := errors.AsType[*bolt.Neo4jError](err)
	return ok && (refusal.Category() == "Statement" || refusal.Classification() == "DatabaseError")
}
