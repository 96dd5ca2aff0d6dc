// Package findings has the queries of the commands that compare, cluster and
// count recipes, and prints their answers for a person to read.
package findings

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"
	"text/tabwriter"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

// View is a GraphQL operation with one root field, and how to print that field.
type View struct {
	Query string
	Print func(w io.Writer, result []byte) error
}

func view[T any](query string, show func(p *page, result *T)) View {
	return View{query, func(w io.Writer, data []byte) error {
		var result T
		if err := json.Unmarshal(data, &result); err != nil {
			return err
		}
		p := &page{tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)}
		show(p, &result)
		return p.out.Flush()
	}}
}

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

type recipe struct{ ID, Name string }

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

type amount struct{ Min, Max float64 }

func (a amount) in(unit string, per float64) string {
	number := func(x float64) string { return strconv.FormatFloat(math.Round(x/per*10)/10, 'f', -1, 64) }
	if a.Min == a.Max {
		return number(a.Max) + " " + unit
	}
	return number(a.Min) + " to " + number(a.Max) + " " + unit
}

// measures are the time and heat of a step.
type measures struct{ Duration, Temperature *amount }

const measureFields = "duration(unit: MINUTES) { min max } temperature(unit: CELSIUS) { min max }"

func (m measures) time() string {
	if m.Duration.Min >= 120 {
		return m.Duration.in("h", 60)
	}
	return m.Duration.in("min", 1)
}

func (m measures) heat() string {
	return amount{math.Round(m.Temperature.Min), math.Round(m.Temperature.Max)}.in("°C", 1)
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
