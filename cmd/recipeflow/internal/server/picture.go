package server

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"strconv"

	"github.com/recipeflow/recipeflow/graph/render"
)

// picture answers /recipe.svg?id=ID[&everything=true].
func picture(options Options) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		id := r.URL.Query().Get("id")
		everything, err := strconv.ParseBool(cmp.Or(r.URL.Query().Get("everything"), "false"))
		if id == "" || err != nil {
			http.Error(w, "the address is /recipe.svg?id=ID, with &everything=true for every concept", http.StatusBadRequest)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), options.Timeout)
		defer cancel()
		found, err := options.Store.Get(ctx, []string{id})
		switch {
		case err != nil:
			options.Log.Error("cannot draw a recipe", "error", err)
			http.Error(w, "the store cannot be read; the server's log has the cause", http.StatusServiceUnavailable)
		case found[0] == nil:
			http.Error(w, fmt.Sprintf("no recipe has the id %.100q", id), http.StatusNotFound)
		default:
			header := w.Header()
			header.Set("Content-Type", "image/svg+xml; charset=utf-8")
			header.Set("Content-Security-Policy", "default-src 'none'")
			// Any page may show it; without CORS headers, none can read it.
			header.Set("Cross-Origin-Resource-Policy", "cross-origin")
			header.Set("Cache-Control", "no-cache")
			// This fails only if the client has gone.
			_ = render.Drawing{Folded: !everything}.SVG(w, found[0])
		}
	}
}
