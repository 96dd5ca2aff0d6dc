package terminal

import (
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// Reporter tells the user how a long command is going. It keeps messages
// and a progress bar out of each other's way. It is safe for concurrent use.
type Reporter struct {
	mu  sync.Mutex
	w   io.Writer
	bar *progressbar.ProgressBar
}

// NewReporter returns a reporter that shows no bar yet.
func NewReporter(w io.Writer) *Reporter { return &Reporter{w: w} }

// Start shows a bar if the writer is a terminal. A total of 0 is unknown, and shows a spinner.
func (r *Reporter) Start(total int64) {
	if !Is(r.w) {
		return
	}
	if total == 0 {
		total = -1
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.bar = progressbar.NewOptions64(total, progressbar.OptionSetWriter(r.w), progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish(), progressbar.OptionSetWidth(30), progressbar.OptionSetSpinnerChangeInterval(0))
}

// Advance moves the bar on.
func (r *Reporter) Advance(by int64) {
	r.withBar(func(bar *progressbar.ProgressBar) { _ = bar.Add64(by) })
}

// Count shows how many recipes are done.
func (r *Reporter) Count(recipes int) {
	r.withBar(func(bar *progressbar.ProgressBar) { bar.Describe(fmt.Sprintf("%d recipes", recipes)) })
}

// Stop removes the bar.
func (r *Reporter) Stop() {
	r.withBar(func(bar *progressbar.ProgressBar) {
		_ = bar.Clear()
		r.bar = nil
	})
}

func (r *Reporter) withBar(use func(*progressbar.ProgressBar)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.bar != nil {
		use(r.bar)
	}
}

// Say prints a message about a place.
func (r *Reporter) Say(place, message string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.bar != nil {
		_ = r.bar.Clear()
	}
	fmt.Fprintln(r.w, Plain(place+": "+message))
}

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
