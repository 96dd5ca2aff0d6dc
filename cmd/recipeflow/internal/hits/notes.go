package hits

import (
	"fmt"
	"io"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/internal/collection"
)

func say(w io.Writer, format string, args ...any) {
	fmt.Fprintln(w, terminal.Plain(fmt.Sprintf(format, args...)))
}

// PrintNotes says what was corrected in a text and what was left out, if anything.
func PrintNotes(w io.Writer, taken *collection.Interpretation) {
	if taken == nil {
		return
	}
	for _, c := range taken.Corrections {
		say(w, "Read %q as %q.", c.Text, c.ReadAs)
	}
	for _, o := range taken.LeftOut {
		say(w, "Left out %q: %s.", o.Text, o.Reason)
	}
}

// PrintNotes does that for the result's text.
func (r *Result) PrintNotes(w io.Writer) {
	if r.Interpretation != nil {
		PrintNotes(w, r.Interpretation.Interpretation)
	}
}

func (r *Result) printAdvice(w io.Writer) {
	if r.Interpretation == nil {
		return
	}
	offer := func(lead string, offers []collection.Offer) {
		for _, o := range offers {
			say(w, "%s: %s  (%d)", lead, o.Text, o.RecipeCount)
		}
	}
	if advice := r.Interpretation.Advice; advice != nil {
		for _, blame := range advice.Blame {
			say(w, "Why: %s.", blame.Reason)
		}
		offer("Try", advice.Offers)
	}
	offer("Or", r.Interpretation.Alternatives)
}
