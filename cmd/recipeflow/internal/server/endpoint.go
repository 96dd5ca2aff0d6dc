package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	"github.com/99designs/gqlgen/graphql/handler/extension"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/recipeflow/recipeflow/resolvers"
)

// endpoint is /graphql. It stands in for gqlgen's transports, whose refusals
// have no code and which answer a late operation with a bare null.
type endpoint struct {
	executor *executor.Executor
	schema   *ast.Schema
	access   *access
	metrics  *metrics
	timeout  time.Duration
	log      *slog.Logger
}

func newEndpoint(options Options, access *access, metrics *metrics) *endpoint {
	e := &endpoint{executor.New(options.Schema), options.Schema.Schema(), access, metrics, options.Timeout, options.Log}
	e.executor.Use(extension.Introspection{})
	e.executor.SetParserTokenLimit(maxTokens)
	e.executor.SetErrorPresenter(resolvers.PresentError)
	e.executor.SetRecoverFunc(func(_ context.Context, cause any) error { return panicError(cause) })
	return e
}

func (e *endpoint) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	response, refused := e.answer(w, r)
	if refused != nil {
		e.record(refused.errors)
		refused.write(w)
		return
	}
	e.record(response.Errors)
	writeJSON(w, http.StatusOK, response)
}

func (e *endpoint) answer(w http.ResponseWriter, r *http.Request) (_ *graphql.Response, refused *refusal) {
	defer func() {
		if cause := recover(); cause != nil {
			refused = &refusal{http.StatusInternalServerError, gqlerror.List{resolvers.PresentError(r.Context(), panicError(cause))}}
		}
	}()
	params, refused := readRequest(w, r)
	if refused != nil {
		return nil, refused
	}
	ctx := graphql.StartOperationTrace(r.Context())
	operation, refused := e.admit(ctx, r, params)
	if refused != nil {
		return nil, refused
	}
	return e.execute(ctx, operation)
}

func (e *endpoint) admit(ctx context.Context, r *http.Request, params *graphql.RawParams) (*graphql.OperationContext, *refusal) {
	if refused := cmp.Or(checkShape(params.Query), checkVariables(params.Variables)); refused != nil {
		return nil, refused
	}
	operation, invalid := e.executor.CreateOperationContext(ctx, params)
	if operation.Doc != nil && operation.Operation == nil {
		return nil, badRequest("operationName must name one of the query's operations")
	}
	if invalid != nil {
		return nil, &refusal{http.StatusUnprocessableEntity, invalid[:min(len(invalid), maxErrors)]}
	}
	if operation.Operation.Operation != ast.Query {
		if r.Method != http.MethodPost {
			return nil, refuse(http.StatusMethodNotAllowed, codeBadRequest, "a mutation needs POST")
		}
		if refused := e.access.checkMutation(r); refused != nil {
			return nil, refused
		}
	}
	return operation, cmp.Or(checkNulls(e.schema, operation), checkCost(operation))
}

func (e *endpoint) execute(ctx context.Context, operation *graphql.OperationContext) (*graphql.Response, *refusal) {
	late := refuse(http.StatusOK, codeTimeout, "the operation took longer than %s", e.timeout)
	ctx, stopClock := context.WithTimeoutCause(ctx, e.timeout, late)
	defer stopClock()
	ctx, cancel := withBudget(ctx, operation)
	defer cancel(nil)
	operation.RootResolverMiddleware = e.metrics.timeField

	respond, ctx := e.executor.DispatchOperation(ctx, operation)
	response := respond(ctx)
	if response != nil && (ctx.Err() == nil || len(response.Errors) == 0) {
		return response, nil
	}
	// Every field that was cut short has failed; the one cause says it better.
	if refused, ok := errors.AsType[*refusal](context.Cause(ctx)); ok {
		return nil, refused
	}
	return nil, refuse(statusClientGone, codeCancelled, "the request was cancelled")
}

// statusClientGone is nginx's status for a client that hung up. Only logs and metrics see it.
const statusClientGone = 499

// record counts errors, and logs the causes that clients are not told.
func (e *endpoint) record(list gqlerror.List) {
	for _, err := range list {
		code, _ := err.Extensions["code"].(string)
		e.metrics.errors.WithLabelValues(code).Inc()
		if code == "INTERNAL" || code == "UNAVAILABLE" {
			e.log.Error("operation failed", "code", code, "path", err.Path.String(), "error", err.Unwrap())
		}
	}
}

func panicError(cause any) error {
	return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
}
