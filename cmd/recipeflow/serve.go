package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/internal/server"
	"github.com/recipeflow/recipeflow/resolvers"
)

func newServeCommand(a *app) *cobra.Command {
	var f serveFlags
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the explorer and the GraphQL API",
		Long: `Serve the explorer at /, GraphQL at /graphql and GraphiQL at /playground,
with /healthz, /readyz and /metrics.

Off loopback, mutations are refused unless RECIPEFLOW_TOKEN is set. Once it is
set, every mutation needs the header "Authorization: Bearer TOKEN". With
--private, so does every read.`,
		Example: `  recipeflow serve --demo
  recipeflow serve --store bolt://127.0.0.1:7687 --listen 127.0.0.1:9000`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if f.demo && cmd.Flags().Changed("store") {
				return usageErrorf("--demo uses a throw-away store, so it cannot go with --store")
			}
			return f.run(cmd.Context(), a, cmd.OutOrStdout(), cmd.ErrOrStderr())
		},
	}
	f.add(cmd.Flags())
	return cmd
}

func (f *serveFlags) run(ctx context.Context, a *app, stdout, stderr io.Writer) (err error) {
	log, err := f.logger(stderr)
	if err != nil {
		return err
	}
	token := strings.TrimSpace(a.secrets.Token)
	if err := f.check(token); err != nil {
		return err
	}
	listener, err := listen(f.listen)
	if err != nil {
		return err
	}
	defer listener.Close()

	var api resolvers.Options
	if api.Kinds, err = a.taxonomy(); err != nil {
		return err
	}
	if api.Parser, err = a.parser(); err != nil {
		return err
	}
	if f.demo {
		api.Store, err = openDemoStore(ctx, api.Parser, api.Kinds)
	} else {
		a.warn = func(message string) { log.Warn(message) }
		api.Store, err = a.openServedStore(ctx, api.Parser, f.readOnly)
	}
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, api.Store.Close()) }()

	// The live heap is so small that Go would collect every few searches. This raises its goal, and is never touched.
	ballast := make([]byte, 64<<20)
	defer runtime.KeepAlive(ballast)

	log.Info("listening", "address", listener.Addr().String(), "version", version())
	if !server.IsLoopback(listener.Addr()) && token == "" && !f.readOnly {
		log.Warn("mutations are off: the address is not loopback and RECIPEFLOW_TOKEN is not set")
	}
	f.announce(stdout, listener.Addr())
	return server.Serve(ctx, listener, server.Options{
		Schema: resolvers.NewSchema(api), Store: api.Store,
		Token: token, Private: f.private, ReadOnly: f.readOnly, Hosts: f.hosts, Origins: f.origins,
		Timeout: f.timeout, Version: version(), Log: log,
	})
}

func listen(address string) (net.Listener, error) {
	_, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = net.LookupPort("tcp", port)
	}
	if err != nil || port == "" {
		return nil, usageErrorf("--listen takes HOST:PORT, such as 127.0.0.1:8080, not %q", address)
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("%w; choose another address with --listen", err)
	}
	return listener, nil
}

func (f *serveFlags) announce(w io.Writer, address net.Addr) {
	base := "http://" + address.String()
	if tcp, ok := address.(*net.TCPAddr); ok && tcp.IP.IsUnspecified() {
		base = fmt.Sprintf("http://localhost:%d", tcp.Port)
	}
	fmt.Fprintf(w, "Serving GraphQL at %s/graphql\nOpen the explorer at %[1]s/\n", base)
	if f.demo {
		fmt.Fprintf(w, "\nThe example recipes are loaded. From a shell, try:\n\n  %s\n\nCtrl-C stops the server and throws its store away.\n",
			server.ExampleCall(base))
	}
}
