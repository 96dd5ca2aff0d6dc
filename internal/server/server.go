// Package server serves the GraphQL API and the explorer, within limits on who
// may ask and how much.
package server

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"golang.org/x/net/netutil"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/explorer"
)

// Options says what to serve, and to whom.
type Options struct {
	Schema graphql.ExecutableSchema
	Store  store.Store // for /readyz and /metrics
	// Token, if set, must come with every mutation. If not, only requests that
	// are addressed to a loopback listener may mutate.
	Token string
	// Private extends the token to all that tells of recipes: /graphql, /recipe.svg and /metrics.
	Private bool
	// ReadOnly refuses every mutation, even with the token.
	ReadOnly bool
	// Hosts are the names that the server answers to, besides localhost.
	Hosts []string
	// Origins are the other sites whose pages may use /graphql, as [ParseOrigin] gives them.
	Origins []string
	Timeout time.Duration // for one GraphQL operation
	Version string
	Log     *slog.Logger
}

const (
	headerTimeout   = 10 * time.Second
	transferTimeout = 30 * time.Second // to receive a request, and again to send its answer
	idleTimeout     = 2 * time.Minute
	probeTimeout    = 3 * time.Second
)

// Serve answers on the listener until the context ends, and then lets the
// requests under way finish.
func Serve(ctx context.Context, listener net.Listener, options Options) error {
	longestRequest := options.Timeout + 2*transferTimeout
	server := &http.Server{
		Handler:           newHandler(options, IsLoopback(listener.Addr()), newCapacity()),
		ReadHeaderTimeout: headerTimeout,
		ReadTimeout:       transferTimeout,
		WriteTimeout:      longestRequest,
		IdleTimeout:       idleTimeout,
		MaxHeaderBytes:    maxHeaderBytes,
		ErrorLog:          slog.NewLogLogger(options.Log.Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(netutil.LimitListener(listener, maxConnections)) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	options.Log.Info("draining")
	drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), longestRequest)
	defer cancel()
	if err := server.Shutdown(drain); err != nil {
		return errors.Join(fmt.Errorf("requests were still under way: %w", err), server.Close())
	}
	return nil
}

func newHandler(options Options, loopback bool, capacity *capacity) http.Handler {
	access := &access{
		loopback: loopback, hosts: options.Hosts, origins: options.Origins,
		token: options.Token, tokenToRead: options.Private, readOnly: options.ReadOnly,
	}
	metrics := newMetrics(options.Store, capacity, options.Version)
	mux := http.NewServeMux()
	mux.Handle("/graphql", access.share(access.private(newEndpoint(options, access, capacity, metrics))))
	mux.Handle("GET /metrics", access.private(metrics.handler()))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "ok") })
	mux.Handle("GET /readyz", readiness(options.Store, options.Log))
	mux.Handle("GET /recipe.svg", access.private(picture(options, capacity)))
	explorer.Register(mux)
	return observe(access.guard(mux), metrics, options.Log)
}

func readiness(recipes store.Store, log *slog.Logger) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), probeTimeout)
		defer cancel()
		if err := recipes.Ping(ctx); err != nil {
			log.Warn("not ready", "error", err)
			http.Error(w, "the store cannot be reached", http.StatusServiceUnavailable)
			return
		}
		fmt.Fprintln(w, "ok")
	}
}
