package main

import (
	"io"
	"log/slog"
	"time"

	"github.com/spf13/pflag"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/internal/server"
)

type serveFlags struct {
	listen              string
	demo                bool
	private, readOnly   bool
	hosts, origins      []string
	timeout             time.Duration
	logFormat, logLevel string
}

func (f *serveFlags) add(flags *pflag.FlagSet) {
	flags.StringVar(&f.listen, "listen", "127.0.0.1:8080", "listen on this `HOST:PORT`; port 0 picks a free one")
	flags.BoolVar(&f.demo, "demo", false, "serve the built-in examples from a throw-away store")
	flags.BoolVar(&f.private, "private", false, "ask for RECIPEFLOW_TOKEN on reads too")
	flags.BoolVar(&f.readOnly, "read-only", false, "refuse every change to the store")
	flags.StringSliceVar(&f.hosts, "allow-host", nil, "also answer to this host `NAME`, as behind a proxy")
	flags.StringSliceVar(&f.origins, "allow-origin", nil, "let pages of this `ORIGIN` use the API, such as https://app.example.com")
	flags.DurationVar(&f.timeout, "timeout", 30*time.Second, "the longest `TIME` that one operation may take")
	flags.StringVar(&f.logFormat, "log-format", "text", "log in this `FORMAT`: text or json")
	flags.StringVar(&f.logLevel, "log-level", "info", "log from this `LEVEL` up: debug, info, warn or error")
	config.MarkSettings(flags, "listen", "demo", "private", "read-only", "allow-host", "allow-origin", "timeout", "log-format", "log-level")
}

// check refuses what cannot work, and puts the hosts and origins as requests name them.
func (f *serveFlags) check(token string) (err error) {
	if f.timeout <= 0 {
		return usageErrorf("--timeout must be above zero, such as 30s")
	}
	if f.private && token == "" {
		return usageErrorf("--private needs a token; set RECIPEFLOW_TOKEN")
	}
	for i, host := range f.hosts {
		if f.hosts[i], err = server.ParseHost(host); err != nil {
			return usageErrorf("--allow-host: %v", err)
		}
	}
	for i, origin := range f.origins {
		if f.origins[i], err = server.ParseOrigin(origin); err != nil {
			return usageErrorf("--allow-origin: %v", err)
		}
	}
	return nil
}

func (f *serveFlags) logger(w io.Writer) (*slog.Logger, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(f.logLevel)) != nil {
		return nil, usageErrorf("--log-level is debug, info, warn or error, not %q", f.logLevel)
	}
	options := &slog.HandlerOptions{Level: level}
	switch f.logFormat {
	case "text":
		return slog.New(slog.NewTextHandler(w, options)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(w, options)), nil
	}
	return nil, usageErrorf("--log-format is text or json, not %q", f.logFormat)
}
