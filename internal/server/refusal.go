package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/recipeflow/recipeflow/resolvers"
)

// The codes of errors that arise before or around the resolvers.
const (
	codeBadRequest      = "BAD_REQUEST"
	codeUnauthenticated = "UNAUTHENTICATED"
	codeForbidden       = "FORBIDDEN"
	codeLimitExceeded   = "LIMIT_EXCEEDED"
	codeBusy            = "BUSY"
	codeTimeout         = "TIMEOUT"
	codeCancelled       = "CANCELLED"
)

// refusal is an answer with errors and no data.
type refusal struct {
	status int
	errors gqlerror.List
}

func refuse(status int, code, format string, args ...any) *refusal {
	err := &gqlerror.Error{Message: fmt.Sprintf(format, args...), Extensions: map[string]any{"code": code}}
	return &refusal{status, gqlerror.List{err}}
}

func (r *refusal) Error() string { return r.errors[0].Message }

func (r *refusal) code() any { return r.errors[0].Extensions["code"] }

// withTimeLimit ends the context with a refusal as its cause.
func withTimeLimit(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	return context.WithTimeoutCause(ctx, limit, refuse(http.StatusOK, codeTimeout,
		"the operation took longer than %s and was stopped; ask for less, or see serve --timeout", limit))
}

// statusClientGone is nginx's status for a client that hung up. Only logs and metrics see it.
const statusClientGone = 499

// stopped says why a context ended.
func stopped(ctx context.Context) *refusal {
	if refused, ok := errors.AsType[*refusal](context.Cause(ctx)); ok {
		return refused
	}
	return refuse(statusClientGone, codeCancelled, "the request was cancelled")
}

func panicked(cause any) *refusal {
	return &refusal{http.StatusInternalServerError, gqlerror.List{resolvers.PresentError(context.Background(), panicError(cause))}}
}

func panicError(cause any) error {
	return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
}

func (r *refusal) write(w http.ResponseWriter) {
	switch r.status {
	case http.StatusUnauthorized:
		w.Header().Set("WWW-Authenticate", "Bearer")
	case http.StatusServiceUnavailable:
		w.Header().Set("Retry-After", "1")
	case http.StatusMethodNotAllowed:
		w.Header().Set("Allow", "GET, POST")
	}
	writeJSON(w, r.status, &graphql.Response{Errors: r.errors})
}

func writeJSON(w http.ResponseWriter, status int, response *graphql.Response) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(response) // fails only if the client has gone
}
