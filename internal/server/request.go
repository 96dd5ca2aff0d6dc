package server

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"strings"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql"
)

// readRequest takes POST with JSON, and GET. It takes nothing that a form on
// another site could post.
func readRequest(w http.ResponseWriter, r *http.Request, memory *claim) (params *graphql.RawParams, refused *refusal) {
	switch r.Method {
	case http.MethodGet:
		params, refused = readAddress(r.URL)
	case http.MethodPost:
		params, refused = readBody(w, r, memory)
	default:
		refused = refuse(http.StatusMethodNotAllowed, codeBadRequest, "use POST, or GET for a query")
	}
	if refused == nil && strings.TrimSpace(params.Query) == "" {
		refused = badRequest(`the request has no query; try {"query": "{ recipes { totalCount } }"}`)
	}
	return params, refused
}

func readAddress(address *url.URL) (*graphql.RawParams, *refusal) {
	values, err := url.ParseQuery(address.RawQuery)
	if err != nil {
		return nil, badRequest("the address cannot be read: %v", err)
	}
	params := &graphql.RawParams{Query: values.Get("query"), OperationName: values.Get("operationName")}
	if !utf8.ValidString(params.Query) {
		return nil, badRequest("the query parameter is not UTF-8")
	}
	if variables := values.Get("variables"); variables != "" {
		return params, decode("the variables parameter", []byte(variables), &params.Variables)
	}
	return params, nil
}

func readBody(w http.ResponseWriter, r *http.Request, memory *claim) (*graphql.RawParams, *refusal) {
	if mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); mediaType != "application/json" {
		return nil, refuse(http.StatusUnsupportedMediaType, codeBadRequest, "a POST needs the header Content-Type: application/json")
	}
	limited := http.MaxBytesReader(w, r.Body, maxBodyBytes)
	body, err := io.ReadAll(&claimingReader{Reader: limited, claim: memory})
	if errors.As(err, new(*http.MaxBytesError)) {
		return nil, overLimit(http.StatusRequestEntityTooLarge, "body", maxBodyBytes, "the request is larger than %d bytes")
	}
	if refused, ok := errors.AsType[*refusal](err); ok {
		memory.release()
		// A client that is still sending would get a broken connection in place of the reason.
		_, _ = io.Copy(io.Discard, limited)
		return nil, refused
	}
	if err != nil {
		return nil, badRequest("the body did not arrive whole")
	}
	params := new(graphql.RawParams)
	return params, decode("the body", bytes.TrimPrefix(body, []byte("\uFEFF")), params)
}

func decode(what string, text []byte, into any) *refusal {
	// The decoder would quietly replace such bytes, and spoil a recipe's text.
	if !utf8.Valid(text) {
		return badRequest("%s is not UTF-8", what)
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	err := decoder.Decode(into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field != "" {
			return badRequest("%q cannot be a JSON %s", wrong.Field, wrong.Value)
		}
		return badRequest("%s must be a JSON object, not a JSON %s", what, wrong.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return badRequest("%s is not JSON: %v, at byte %d", what, err, syntax.Offset)
	}
	if err != nil {
		return badRequest("%s is not JSON: it ends too soon", what)
	}
	if len(bytes.TrimSpace(text[decoder.InputOffset():])) > 0 {
		return badRequest("%s goes on after its JSON object", what)
	}
	return nil
}

func badRequest(format string, args ...any) *refusal {
	return refuse(http.StatusBadRequest, codeBadRequest, format, args...)
}
