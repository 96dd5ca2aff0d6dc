package resolvers_test

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

var editorsSeed = flag.Uint64("seed", 1, "of the editors' choices")

// seen is a recipe as an editor last read it.
type seen struct {
	Version string
	Graph   struct {
		Concepts []struct {
			ID, Term string
			Span     graph.Span
		}
	}
}

const seenFields = "{ version graph { concepts { id term span { part index start end } } } }"

// terms has the term of each concept by its words' place, which no edit shifts.
func (s *seen) terms() map[graph.Span]string {
	terms := map[graph.Span]string{}
	for _, c := range s.Graph.Concepts {
		terms[c.Span] = c.Term
	}
	return terms
}

// intent is an edit to the concept at a span: a new term, or with none its removal.
type intent struct {
	span graph.Span
	term string
}

func (i intent) applyTo(terms map[graph.Span]string) {
	if terms[i.span] = i.term; i.term == "" {
		delete(terms, i.span)
	}
}

// editor works from what it last saw, as a browser tab does.
type editor struct {
	api
	view   *seen
	random *rand.Rand
}

func (e *editor) read() {
	var data struct{ Recipe *seen }
	if errs := e.post(`{ recipe(id: "soup") `+seenFields+` }`, nil, &data); errs != nil {
		e.Error(errs)
	}
	e.view = data.Recipe
}

// send returns nil on a conflict.
func (e *editor) send(i intent) *seen {
	call := `removeConcept(id: $id, ifVersion: $v)`
	if i.term != "" {
		call = fmt.Sprintf(`changeConcept(id: $id, term: %q, onlyHere: true, ifVersion: $v)`, i.term)
	}
	variables := vars{"v": e.view.Version}
	for _, c := range e.view.Graph.Concepts {
		if c.Span == i.span {
			variables["id"] = c.ID
		}
	}
	var data struct{ It *seen }
	if errs := e.post(`mutation($id: ID!, $v: ID) { it: `+call+seenFields+` }`, variables, &data); errs != nil && errs[0].Extensions["code"] != "CONFLICT" {
		e.Errorf("%+v: %v", i, errs)
	}
	return data.It
}

// make goes on until the edit is acknowledged, and returns how many conflicts it met.
func (e *editor) make(i intent) (conflicts int) {
	for ; !e.Failed(); conflicts++ {
		after := e.send(i)
		if after == nil {
			e.read()
			continue
		}
		want := e.view.terms()
		if i.applyTo(want); !maps.Equal(after.terms(), want) {
			e.Errorf("%+v turned %v into %v", i, e.view.terms(), after.terms())
		}
		if lost := e.random.IntN(2) == 0; lost && e.send(i) != nil {
			e.Errorf("%+v was made twice", i)
		}
		e.view = after
		break
	}
	return conflicts
}

// lossless is a reporter that fails the test if it is told of a loss.
type lossless struct{ *testing.T }

func (lossless) Start(int64)                     {}
func (lossless) Advance(int64)                   {}
func (lossless) Count(int)                       {}
func (lossless) Stop()                           {}
func (u lossless) Fault(_ *read.Item, err error) { u.Log(err) }
func (u lossless) Say(_, message string) {
	if strings.Contains(message, "dropped") {
		u.Error(message)
	}
}

func TestNoAcknowledgedEditIsLostOrMisplaced(t *testing.T) {
	const editors, rounds = 4, 4
	steps := []string{
		"Melt the butter in a large pot and fry the leeks.", "Add the potatoes, carrots and stock, and simmer.",
		"Blend the soup, then stir in the cream and parsley.",
	}
	onBothStores(t, nil, func(a api) {
		recipes := collection.New(collection.Options{Store: a.store, Parser: a.parser})
		text := func(round int) *graph.Recipe {
			return &graph.Recipe{ID: "soup", Name: "Soup", Steps: steps, Tags: []string{fmt.Sprint("round ", round)}}
		}
		if _, err := recipes.Put(a.Context(), []*graph.Recipe{text(0)}); err != nil {
			a.Fatal(err)
		}
		first := &editor{api: a, random: rand.New(rand.NewPCG(*editorsSeed, 0))}
		first.read()

		// Each concept is one editor's at most, so the end is the same in whatever order they come.
		want, plans := first.view.terms(), make([][]intent, editors)
		for n, i := range first.random.Perm(len(want))[:len(want)-3] {
			edit := intent{span: first.view.Graph.Concepts[i].Span}
			if first.random.IntN(2) == 0 {
				edit.term = fmt.Sprint("zorb", n)
			}
			plans[n%editors] = append(plans[n%editors], edit)
			edit.applyTo(want)
		}
		var all sync.WaitGroup
		var conflicts atomic.Int64
		for n, plan := range plans {
			e := &editor{a, first.view, rand.New(rand.NewPCG(*editorsSeed, uint64(n+1)))}
			all.Go(func() {
				for _, edit := range plan {
					conflicts.Add(int64(e.make(edit)))
				}
			})
		}
		writes := []func(*graph.Recipe) error{
			func(r *graph.Recipe) error {
				_, err := recipes.Import(a.Context(), slices.Values([]read.Item{{Recipe: r}}), lossless{a.T})
				return err
			},
			func(r *graph.Recipe) error {
				_, err := recipes.Put(a.Context(), []*graph.Recipe{r})
				return err
			},
			func(r *graph.Recipe) error {
				_, err := recipes.Add(a.Context(), r, nil)
				_, again := recipes.Reparse(a.Context(), true, lossless{a.T})
				return errors.Join(err, again)
			},
		}
		for _, write := range writes {
			all.Go(func() {
				for round := range rounds {
					if err := write(text(round)); err != nil {
						a.Error(err)
					}
				}
			})
		}
		all.Wait()
		for _, write := range writes { // They may all have ended before the first edit.
			if err := write(text(rounds)); err != nil {
				a.Error(err)
			}
		}
		if first.read(); !maps.Equal(first.view.terms(), want) {
			a.Errorf("the concepts are %v, want %v", first.view.terms(), want)
		}
		if conflicts.Load() < editors-1 {
			a.Errorf("%d editors began at one version, and met only %d conflicts", editors, conflicts.Load())
		}
	})
}
