package resolvers

import (
	"cmp"
	"context"
	"errors"
	"maps"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
	"github.com/recipeflow/recipeflow/pipeline"
)

// PresentError is a gqlgen error presenter. It gives every error a code in its
// extensions. Where the client is not at fault the message tells nothing of
// the cause, which the result wraps for a log.
func PresentError(ctx context.Context, err error) *gqlerror.Error {
	presented := graphql.DefaultErrorPresenter(ctx, err)
	if presented.Extensions["code"] != nil {
		return presented
	}
	cause := cmp.Or(presented.Unwrap(), err)
	told := classify(cause)
	extensions := map[string]any{"code": told.Code}
	maps.Copy(extensions, told.Details)
	return &gqlerror.Error{Err: cause, Message: told.Error(), Path: presented.Path, Locations: presented.Locations, Extensions: extensions}
}

// knownErrors gives the code of each sentinel, and a message where its own is not for clients.
var knownErrors = []struct {
	sentinel      error
	code, message string
}{
	{pattern.ErrInvalid, "BAD_PATTERN", ""},
	{correct.ErrRefused, "BAD_CORRECTION", ""},
	{pipeline.ErrEmpty, "BAD_RECIPE", ""},
	{pipeline.ErrTooLarge, "RECIPE_TOO_LARGE", ""},
	{pipeline.ErrLanguage, "UNSUPPORTED_LANGUAGE", ""},
	{store.ErrDamaged, "INTERNAL", "the store is damaged; recipeflow check says where"},
	{store.ErrUnavailable, "UNAVAILABLE", "the store cannot be reached or written; try again later"},
	{context.DeadlineExceeded, "TIMEOUT", "the operation took too long"},
	{context.Canceled, "CANCELLED", "the request was cancelled"},
	{graph.ErrInvalid, "BAD_RECIPE", ""},
}

func classify(err error) *collection.Fault {
	if known, ok := errors.AsType[*collection.Fault](err); ok {
		return known
	}
	if at, ok := errors.AsType[*sentence.Error](err); ok {
		return &collection.Fault{Code: "BAD_SENTENCE", Message: at.Error(), Details: map[string]any{
			"start": at.Start, "end": at.End, "word": at.Word, "reason": at.Message,
			"suggestions": append([]string{}, at.Suggestions...),
		}}
	}
	for _, known := range knownErrors {
		if !errors.Is(err, known.sentinel) {
			continue
		}
		if known.message != "" {
			return &collection.Fault{Code: known.code, Message: known.message}
		}
		if one, ok := errors.AsType[*pipeline.Error](err); ok {
			return &collection.Fault{Code: known.code, Message: err.Error() + "; none was stored", Details: map[string]any{"index": one.Index}}
		}
		return &collection.Fault{Code: known.code, Message: err.Error()}
	}
	return &collection.Fault{Code: "INTERNAL", Message: "internal error; the server's log has the cause"}
}
