// Command benchmark measures the recipeflow binary. scripts/benchmark.sh runs it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"
)

// bench holds the settings of a run.
type bench struct {
	work, binary, neo4j   string
	meilisearch, baseline string // programs to compare with; each may be empty
	inputs                []string
	recipes               int
	loadTime              time.Duration
}

// stage is a measurement. Its result is kept in the work folder, and later stages use the files it leaves.
type stage struct {
	name string
	run  func(*bench, context.Context) (any, error)
}

var stages = []stage{
	{"import", (*bench).importEmbedded},
	{"parse", (*bench).parseAlone},
	{"export", (*bench).export},
	{"neo4j-import", (*bench).importNeo4j},
	{"tenfold", (*bench).growTenfold},
	{"search", (*bench).searchEmbedded},
	{"tenfold-search", (*bench).searchTenfold},
	{"text", (*bench).searchText},
	{"baseline", (*bench).searchBaseline},
	{"neo4j-search", (*bench).searchNeo4j},
	{"load", (*bench).loadEmbedded},
	{"neo4j-load", (*bench).loadNeo4j},
}

func main() {
	var b bench
	var names []string
	for _, s := range stages {
		names = append(names, s.name)
	}
	flag.StringVar(&b.work, "work", "", "the `FOLDER` for stores and results")
	flag.StringVar(&b.binary, "binary", "recipeflow", "the `PATH` of the program to measure")
	flag.StringVar(&b.neo4j, "neo4j", "", "the `ADDRESS` of an empty Neo4j database, which the benchmark fills")
	flag.StringVar(&b.meilisearch, "meilisearch", "", "the `PATH` of Meilisearch, for the stage text")
	flag.StringVar(&b.baseline, "baseline", "", "the `PATH` of another recipeflow, for the stage baseline")
	flag.IntVar(&b.recipes, "recipes", 0, "use only the first `N` recipes")
	flag.DurationVar(&b.loadTime, "load-time", time.Minute, "how long the clients search during an import")
	chosen := flag.String("stages", "", "run these `NAMES`, in place of all that have no result yet: "+strings.Join(names, ","))
	flag.Parse()
	b.inputs = flag.Args()
	wanted := strings.FieldsFunc(*chosen, func(r rune) bool { return r == ',' })
	if b.work == "" || slices.ContainsFunc(wanted, func(name string) bool { return !slices.Contains(names, name) }) {
		fmt.Fprintln(os.Stderr, "usage: benchmark -work FOLDER [flags] RECIPES.jsonl[.gz]...")
		flag.PrintDefaults()
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := b.run(ctx, wanted)
	stop()
	if err = errors.Join(err, b.report(os.Stdout)); err != nil {
		log.Fatal(err)
	}
}

// run goes on after a stage has failed, since most of the rest do not need it.
func (b *bench) run(ctx context.Context, wanted []string) (failures error) {
	if err := os.MkdirAll(b.path("results"), 0o755); err != nil {
		return err
	}
	for _, s := range stages {
		_, err := os.Stat(b.resultPath(s.name))
		lacksProgram := s.name == "text" && b.meilisearch == "" || s.name == "baseline" && b.baseline == ""
		if len(wanted) == 0 && (err == nil || lacksProgram) || len(wanted) > 0 && !slices.Contains(wanted, s.name) {
			continue
		}
		log.Printf("stage %s", s.name)
		took, err := timed(func() error {
			result, err := s.run(b, ctx)
			if err != nil {
				return err
			}
			return b.keep(s.name, result)
		})
		if err == nil {
			log.Printf("stage %s took %.0f s", s.name, took.Seconds())
			continue
		}
		log.Printf("stage %s failed: %v", s.name, err)
		if failures = errors.Join(failures, fmt.Errorf("stage %s: %w", s.name, err)); ctx.Err() != nil {
			break
		}
	}
	return failures
}

func (b *bench) path(name string) string { return filepath.Join(b.work, name) }

// The files that stages leave in the work folder.
const (
	inputFile      = "recipes.jsonl"
	exportFile     = "export.jsonl"
	storeFolder    = "store"
	baselineFolder = "baseline"
	largerFolder   = "tenfold"
	neo4jFolder    = "neo4j/data/databases/neo4j"
)
