package server

import (
	"bytes"
	"cmp"
	"context"
	"net/http"
	"strconv"

	"github.com/recipeflow/recipeflow/graph/render"
)

// picture answers /recipe.svg?id=ID[&everything=true].
func picture(options Options, capacity *capacity) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		id := r.URL.Query().Get("id")
		everything, err := strconv.ParseBool(cmp.Or(r.URL.Query().Get("everything"), "false"))
		if id == "" || err != nil {
			badRequest("the address is /recipe.svg?id=ID, with &everything=true for every concept").write(w)
			return
		}
		ctx, cancel := withTimeLimit(r.Context(), options.Timeout)
		defer cancel()
		svg, refused := run(ctx, capacity.light, func() ([]byte, *refusal) { return draw(ctx, options, id, everything) })
		memory := claimOn(capacity.answers)
		defer memory.release()
		if !memory.growTo(int64(len(svg))) {
			refused = busy("too many large answers are under way")
		}
		if refused != nil {
			if refused.code() == codeTimeout { // Only GraphQL may call a failure 200.
				refused = &refusal{http.StatusServiceUnavailable, refused.errors}
			}
			refused.write(w)
			return
		}
		header := w.Header()
		header.Set("Content-Type", "image/svg+xml; charset=utf-8")
		header.Set("Content-Security-Policy", "default-src 'none'")
		// Any page may show it; without CORS headers, none can read it.
		header.Set("Cross-Origin-Resource-Policy", "cross-origin")
		header.Set("Cache-Control", "no-cache")
		_, _ = w.Write(svg) // fails only if the client has gone
	}
}

func draw(ctx context.Context, options Options, id string, everything bool) ([]byte, *refusal) {
	found, err := options.Store.Get(ctx, []string{id})
	switch {
	case ctx.Err() != nil:
		return nil, stopped(ctx)
	case err != nil:
		options.Log.Error("cannot draw a recipe", "error", err)
		return nil, refuse(http.StatusServiceUnavailable, "UNAVAILABLE", "the store cannot be read; the server's log has the cause")
	case found[0] == nil:
		return nil, refuse(http.StatusNotFound, "NOT_FOUND", "no recipe has the id %.100q", id)
	}
	var svg bytes.Buffer
	_ = render.Drawing{Folded: !everything}.SVG(&svg, found[0]) // a buffer takes everything
	return svg.Bytes(), nil
}
