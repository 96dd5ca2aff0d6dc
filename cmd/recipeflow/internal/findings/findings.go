// Package findings has the answers of the commands that compare, cluster and count
// recipes: as text for a person, and as JSON with the field names of GraphQL.
package findings

import (
	"fmt"
	"io"
	"math"
	"text/tabwriter"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// Answer is what a command found.
type Answer interface{ print(*page) }

// Print writes an answer for a person to read.
func Print(w io.Writer, answer Answer) error {
	p := &page{tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)}
	answer.print(p)
	return p.out.Flush()
}

// mapped is never nil, so that an empty list is one in JSON too.
func mapped[From, To any](list []From, to func(From) To) []To {
	result := make([]To, len(list))
	for i := range list {
		result[i] = to(list[i])
	}
	return result
}

func orEmpty(texts []string) []string { return append([]string{}, texts...) }

// page lines up the columns that tabs part.
type page struct{ out *tabwriter.Writer }

// line makes every text among the values safe to print.
func (p *page) line(format string, values ...any) {
	for i, value := range values {
		switch value.(type) {
		case string, fmt.Stringer:
			values[i] = terminal.Plain(fmt.Sprint(value))
		}
	}
	fmt.Fprintf(p.out, format+"\n", values...)
}

type recipe struct {
	ID   string  `json:"id"`
	Name string  `json:"name"`
	URL  *string `json:"url"`
}

func recipeOf(r *graph.Recipe) recipe {
	if r.URL == "" {
		return recipe{ID: r.ID, Name: r.Name}
	}
	return recipe{r.ID, r.Name, &r.URL}
}

func (r recipe) String() string { return fmt.Sprintf("%s (id %s)", r.Name, r.ID) }

type share float64

func (s share) String() string {
	if 0 < s && s < 0.005 {
		return "<1%"
	}
	return fmt.Sprintf("%.0f%%", 100*s)
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// measures are the time and heat of a step.
type measures struct {
	Duration    *collection.Duration    `json:"duration"`
	Temperature *collection.Temperature `json:"temperature"`
}

func measuresOf(seconds, celsius *graph.Range) measures {
	return measures{collection.Minutes.Of(seconds), collection.Celsius.Of(celsius)}
}

func (m measures) time() string {
	return collection.SayTime(graph.Range{Min: 60 * m.Duration.Min, Max: 60 * m.Duration.Max})
}

func (m measures) heat() string {
	return collection.SayAmount(graph.Range{Min: math.Round(m.Temperature.Min), Max: math.Round(m.Temperature.Max)}, "°C", 1)
}

func (m measures) words() (text string) {
	if m.Duration != nil {
		text += " for " + m.time()
	}
	if m.Temperature != nil {
		text += " at " + m.heat()
	}
	return text
}
