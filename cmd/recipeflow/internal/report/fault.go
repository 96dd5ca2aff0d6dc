package report

import (
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// Fault says why an item was not taken.
func (r *Reporter) Fault(item *read.Item, err error) {
	message := err.Error()
	if item.Recipe != nil {
		message = fmt.Sprintf("skipped %.60q: %s", item.Recipe.Name, message)
		if errors.Is(err, pipeline.ErrLanguage) && item.Recipe.Language == "" {
			message += " with --language"
		}
	}
	r.Say(item.Place.String(), message)
}
