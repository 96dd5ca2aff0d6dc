package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/ordered"
	"github.com/recipeflow/recipeflow/pipeline"
)

// pace is how long some recipes took, by the clock and in processor time.
type pace struct {
	Recipes   int
	Took, CPU time.Duration
}

func (p pace) perSecond() float64 { return float64(p.Recipes) / p.Took.Seconds() }

type importResult struct {
	pace
	FileSize int64
	// Memory is the most that the process held in each quarter of the time, the mapped store aside.
	Memory [4]int64
}

func (b *bench) importEmbedded(ctx context.Context) (any, error) {
	if err := errors.Join(b.gatherInput(), os.RemoveAll(b.path(storeFolder))); err != nil {
		return nil, err
	}
	var result importResult
	var sizes []int64
	cmd := b.command(ctx, "import", b.path(inputFile), "--store", b.path(storeFolder))
	var err error
	result.pace, err = runImport(cmd, func() error {
		sizes = append(sizes, memory(cmd.Process, "RssAnon"))
		return nil
	})
	if err != nil {
		return nil, err
	}
	for i, size := range sizes {
		quarter := &result.Memory[i*len(result.Memory)/len(sizes)]
		*quarter = max(*quarter, size)
	}
	result.FileSize, err = folderSize(b.path(storeFolder))
	return result, err
}

// runImport calls watch five times a second while an import runs.
func runImport(cmd *exec.Cmd, watch func() error) (p pace, err error) {
	var said strings.Builder
	cmd.Stdout = &said
	start, done := time.Now(), make(chan error, 1)
	if err := cmd.Start(); err != nil {
		return p, err
	}
	go func() { done <- cmd.Wait() }()
	for ticks := time.Tick(200 * time.Millisecond); ; {
		select {
		case <-ticks:
			if err := watch(); err != nil {
				return p, errors.Join(err, cmd.Process.Kill(), <-done)
			}
		case err := <-done:
			if err != nil {
				return p, fmt.Errorf("import: %w: %s", err, said.String())
			}
			p.Took, p.CPU = time.Since(start), cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime()
			if _, err = fmt.Sscanf(said.String(), "%d added", &p.Recipes); err == nil && p.Recipes == 0 {
				err = fmt.Errorf("import: %s", said.String())
			}
			return p, err
		}
	}
}

// parseAlone parses the first fifth of the recipes on every core, from memory, and keeps nothing.
func (b *bench) parseAlone(ctx context.Context) (any, error) {
	imported, err := need[importResult](b, "import")
	if err != nil {
		return nil, err
	}
	recipes, err := b.firstRecipes(ctx, imported.Recipes/5+1)
	if err != nil {
		return nil, err
	}
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		return nil, err
	}
	parse := func(r *graph.Recipe) error {
		_, err := parser.Parse(r)
		return err
	}
	err = parse(recipes[0]) // loads the model
	start := time.Now()
	for failure := range ordered.Map(ctx, slices.Values(recipes), parse) {
		err = errors.Join(err, failure)
	}
	return pace{Recipes: len(recipes), Took: time.Since(start)}, errors.Join(err, ctx.Err())
}

func (b *bench) export(ctx context.Context) (any, error) {
	return timed(b.command(ctx, "export", "--store", b.path(storeFolder), "--output", b.path(exportFile)).Run)
}

type neo4jImportResult struct {
	pace
	Tenths [10]time.Duration
}

// importNeo4j imports the export, so that no parsing hides how the database slows as it grows.
func (b *bench) importNeo4j(ctx context.Context) (any, error) {
	imported, err := need[importResult](b, "import")
	if err != nil {
		return nil, err
	}
	db, err := b.connect()
	if err != nil {
		return nil, err
	}
	defer db.Close(ctx)
	if stored, err := db.Recipes(ctx); err != nil || stored > 0 {
		return nil, errors.Join(err, fmt.Errorf("%s must be an empty database", b.neo4j))
	}
	var result neo4jImportResult
	var start time.Time // of the tenth under way; the first begins when the schema and a first batch are in
	tenth := 0
	watch := func() error {
		stored, err := db.Recipes(ctx)
		if start.IsZero() && stored > 0 {
			start = time.Now()
		}
		for ; tenth < len(result.Tenths) && stored >= (tenth+1)*imported.Recipes/len(result.Tenths); tenth++ {
			result.Tenths[tenth], start = time.Since(start), time.Now()
		}
		return err
	}
	if result.pace, err = runImport(b.command(ctx, "import", b.path(exportFile), "--store", b.neo4j), watch); err != nil {
		return nil, err
	}
	if err := watch(); err != nil || result.Recipes != imported.Recipes {
		return nil, errors.Join(err, fmt.Errorf("%d of %d recipes went in", result.Recipes, imported.Recipes))
	}
	return result, nil
}
