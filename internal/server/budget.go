package server

import (
	"context"
	"net/http"
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"
)

// bytesPerValue is a flat charge for a value's punctuation and bookkeeping.
const bytesPerValue = 32

// budget ends an operation whose answer grows too large. Cost is only an
// estimate, which a few huge recipes can prove wrong.
type budget struct {
	spent  atomic.Int64
	memory *claim
	cancel context.CancelCauseFunc
}

// withBudget also stops the operation's fields once the context ends, for any cause.
func withBudget(ctx context.Context, operation *graphql.OperationContext, memory *claim) (context.Context, context.CancelCauseFunc) {
	ctx, cancel := context.WithCancelCause(ctx)
	operation.ResolverMiddleware = (&budget{memory: memory, cancel: cancel}).charge
	return ctx, cancel
}

func (b *budget) charge(ctx context.Context, resolve graphql.Resolver) (any, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	value, err := resolve(ctx)
	size := bytesPerValue + len(graphql.GetFieldContext(ctx).Field.Alias) + textBytes(value)
	switch spent := b.spent.Add(int64(size)); {
	case spent > maxResponseBytes:
		b.cancel(overLimit(http.StatusOK, "response", maxResponseBytes,
			"the answer would be larger than %d bytes; ask for fewer fields or a smaller page"))
	case spent > freeBytes && !b.memory.growTo(spent):
		b.cancel(busy("too many large answers are under way"))
	default:
		return value, err
	}
	return nil, ctx.Err()
}

func textBytes(value any) (n int) {
	switch value := value.(type) {
	case string:
		n = len(value)
	case *string:
		if value != nil {
			n = len(*value)
		}
	case []string:
		for _, text := range value {
			n += bytesPerValue + len(text)
		}
	}
	return n
}
