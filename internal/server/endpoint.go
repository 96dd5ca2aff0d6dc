package server

import (
	"cmp"
	"context"
	"log/slog"
	"net/http"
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
	capacity *capacity
	metrics  *metrics
	timeout  time.Duration
	log      *slog.Logger
}

func newEndpoint(options Options, access *access, capacity *capacity, metrics *metrics) *endpoint {
	e := &endpoint{executor.New(options.Schema), options.Schema.Schema(), access, capacity, metrics, options.Timeout, options.Log}
	e.executor.Use(extension.Introspection{})
	e.executor.SetParserTokenLimit(maxTokens)
	e.executor.SetErrorPresenter(resolvers.PresentError)
	e.executor.SetRecoverFunc(func(_ context.Context, cause any) error { return panicError(cause) })
	return e
}

func (e *endpoint) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// The answer takes up memory until the client has read it.
	memory := claimOn(e.capacity.answers)
	defer memory.release()
	response, refused := e.answer(w, r, memory)
	if refused != nil {
		e.record(refused.errors)
		refused.write(w)
		return
	}
	e.record(response.Errors)
	writeJSON(w, http.StatusOK, response)
}

func (e *endpoint) answer(w http.ResponseWriter, r *http.Request, memory *claim) (*graphql.Response, *refusal) {
	body := claimOn(e.capacity.bodies)
	defer body.release()
	params, refused := readRequest(w, r, body)
	if refused != nil {
		return nil, refused
	}
	ctx, stopClock := withTimeLimit(graphql.StartOperationTrace(r.Context()), e.timeout)
	defer stopClock()
	// Only validation tells whether an operation is heavy, and that is work too.
	var heavy *graphql.OperationContext
	response, refused := run(ctx, e.capacity.light, func() (*graphql.Response, *refusal) {
		operation, refused := e.admit(ctx, r, params)
		if refused != nil {
			return nil, refused
		}
		if costOf(operation) > heavyCost {
			heavy = operation
			return nil, nil
		}
		return e.execute(ctx, operation, memory)
	})
	if refused != nil || response != nil {
		return response, refused
	}
	return run(ctx, e.capacity.heavy, func() (*graphql.Response, *refusal) { return e.execute(ctx, heavy, memory) })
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

func (e *endpoint) execute(ctx context.Context, operation *graphql.OperationContext, memory *claim) (*graphql.Response, *refusal) {
	ctx, cancel := withBudget(ctx, operation, memory)
	defer cancel(nil)
	atWork := make(chan struct{}, maxRootFields)
	operation.RootResolverMiddleware = func(ctx context.Context, resolve graphql.RootResolver) graphql.Marshaler {
		atWork <- struct{}{}
		defer func() { <-atWork }()
		return e.metrics.timeField(ctx, resolve)
	}

	respond, ctx := e.executor.DispatchOperation(ctx, operation)
	response := respond(ctx)
	if response != nil && (ctx.Err() == nil || len(response.Errors) == 0) {
		return response, nil
	}
	// Every field that was cut short has failed; the one cause says it better.
	return nil, stopped(ctx)
}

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
