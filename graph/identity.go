package graph

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strconv"
)

// DerivedID returns the id for a recipe that came without one. It is a hash of
// the name, address, ingredients and steps, so the same recipe always gets the
// same id and different recipes never share one.
func (r *Recipe) DerivedID() string {
	text := fmt.Appendf(nil, "%d:%s%d:%s", len(r.Name), r.Name, len(r.URL), r.URL)
	for i := range r.Ingredients {
		text = fmt.Appendf(text, "i%d:%s", len(r.Ingredients[i].Text), r.Ingredients[i].Text)
	}
	for _, step := range r.Steps {
		text = fmt.Appendf(text, "s%d:%s", len(step), step)
	}
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:12])
}

// ConceptID returns an id for the concept at an index that is unique in a whole store.
func (r *Recipe) ConceptID(index int) string {
	return r.ID + "#" + strconv.Itoa(index)
}
