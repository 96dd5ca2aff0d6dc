package collection

import "context"

// Delete removes a recipe and reports whether it was there.
func (c *Collection) Delete(ctx context.Context, id string) (bool, error) {
	return c.store.Delete(ctx, id)
}
