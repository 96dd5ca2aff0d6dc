// Package pipeline parses a recipe's text into its flow graph.
//
//	parser, err := pipeline.New(pipeline.Options{})
//	...
//	parsed, err := parser.Parse(&graph.Recipe{Name: "Toast", Steps: []string{"Slice the bread and toast it."}})
package pipeline

import (
	"context"
	"fmt"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/adapt"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/enrich"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/cook"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

// Options configures a [Parser]. The zero value uses what is built in.
type Options struct {
	Kinds *kinds.Taxonomy
	// ModelFile names a model that training wrote. It replaces the built-in one of its own language.
	ModelFile string
}

// Parser turns recipes into flow graphs. It is deterministic and safe for concurrent use;
// very long recipes take turns, which bounds its memory.
type Parser struct {
	kinds      *kinds.Taxonomy
	english    model.Model
	japanese   func() (model.Model, error) // decoded on first use
	version    string
	semaphores *semaphores
}

// New returns a parser.
func New(options Options) (*Parser, error) {
	p := &Parser{kinds: options.Kinds, semaphores: newSemaphores()}
	if p.kinds == nil {
		p.kinds = kinds.Builtin()
	}
	if err := p.load(options.ModelFile); err != nil {
		return nil, err
	}
	return p, nil
}

// Version names the models, the rules and the taxonomy. Parsers of one version
// give the same graphs; it is what they put in [graph.Recipe.ParsedBy].
func (p *Parser) Version() string { return p.version }

// Parse returns a copy of the recipe with its ingredients read and its graph
// made anew. A missing id is derived, and a missing language detected. Errors
// wrap [ErrEmpty], [ErrTooLarge], [ErrLanguage] or [graph.ErrInvalid].
func (p *Parser) Parse(recipe *graph.Recipe) (*graph.Recipe, error) {
	return p.ParseContext(context.Background(), recipe)
}

// ParseContext is [Parser.Parse] that stops, with the context's error, when the
// context ends: while the recipe waits for its turn, or between two stages.
func (p *Parser) ParseContext(ctx context.Context, recipe *graph.Recipe) (parsed *graph.Recipe, err error) {
	if parsed, err = admit(recipe); err != nil {
		return nil, err
	}
	release, err := p.semaphores.acquire(ctx, parsed)
	if err != nil {
		return nil, err
	}
	defer release()
	// A bug that one odd recipe meets must not end a server or a long import.
	defer func() {
		if cause := recover(); cause != nil {
			parsed, err = nil, fmt.Errorf("a bug in the parser stopped it on this recipe: %v", cause)
		}
	}()
	m, err := p.modelFor(isJapanese(parsed))
	if err != nil {
		return nil, err
	}
	d := m.Segment(parsed.Steps)
	d.CutSentences(longestSentence)
	var correct, read func()
	if m.IsJapanese() {
		correct = func() { cook.Correct(d, parsed, p.kinds) }
		read = func() { parsed.Ingredients, parsed.Graph = cook.Read(d, parsed, p.kinds) }
	} else {
		list := enrich.NewList(parsed, p.kinds)
		correct = func() { enrich.Correct(d, parsed, list) }
		read = func() { parsed.Ingredients, parsed.Graph = enrich.Read(d, parsed, list) }
	}
	for _, stage := range []func(){func() { m.Tag(d) }, func() { adapt.KeepAnswers(m, d, correct) }, func() { m.Link(d) }, read} {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		stage()
	}
	parsed.ParsedBy = p.Version()
	return parsed, nil
}

// ParseAll parses recipes on every core and returns them in order. If any
// fails, the error is an [*Error] for the first that did.
func (p *Parser) ParseAll(ctx context.Context, recipes []*graph.Recipe) ([]*graph.Recipe, error) {
	parsed, faults := make([]*graph.Recipe, len(recipes)), make([]error, len(recipes))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, recipe := range recipes {
		workers.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			parsed[i], faults[i] = p.ParseContext(ctx, recipe)
			return ctx.Err()
		})
	}
	if err := workers.Wait(); err != nil {
		return nil, err
	}
	for i, fault := range faults {
		if fault != nil {
			return nil, &Error{Index: i, Name: recipes[i].Name, Err: fault}
		}
	}
	return parsed, nil
}

// Error says which of several recipes could not be parsed.
type Error struct {
	Index int // from 0
	Name  string
	Err   error
}

// Error names the recipe and the cause.
func (e *Error) Error() string { return fmt.Sprintf("recipe %d (%.80q): %v", e.Index+1, e.Name, e.Err) }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// concepts returns a labelled document's concepts as they are, with their terms and kinds.
func (p *Parser) concepts(recipe *graph.Recipe, d *doc.Document) []graph.Concept {
	return enrich.Concepts(d, recipe, p.kinds)
}
