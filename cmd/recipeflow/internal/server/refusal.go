package server

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"
)

// The codes of errors that arise before or around the resolvers.
const (
	codeBadRequest      = "BAD_REQUEST"
	codeUnauthenticated = "UNAUTHENTICATED"
	codeForbidden       = "FORBIDDEN"
	codeLimitExceeded   = "LIMIT_EXCEEDED"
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

func (r *refusal) write(w http.ResponseWriter) {
	switch r.status {
	case http.StatusUnauthorized:
		w.Header().Set("WWW-Authenticate", "Bearer")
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
