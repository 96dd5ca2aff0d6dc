//go:build unix && !race

package durability_test

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/importer"
)

var (
	kills = flag.Int("kills", 0, "how often to kill recipeflow on each store; a few times if 0")
	seed  = flag.Uint64("seed", 1, "chooses the moments of the kills")
	tally = flag.String("tally", "", "a folder in which to sum up the kills on each store")
)

// ordeal is a store that is killed over and over. Between rounds it holds one whole edition of the recipes.
type ordeal struct {
	*kitchen
	random   *rand.Rand
	editions [2]edition
	current  int
	// spans estimates, for each kind of round, how long its work takes. The first guess is a whole import.
	spans       map[string]time.Duration
	wholeImport time.Duration

	acknowledged, partDone int // mutations and imports, for the tally
}

// A round has recipeflow killed at its work, verifies the store, and reports whether the kill came in time.
type round struct {
	name string
	run  func(o *ordeal, name string) bool
}

var rounds = []round{
	{"commit", killCommit}, {"mutations", killServer}, {"kinds", killReindexing},
	{"import", killImport}, {"edits", killEdits}, {"rebuild", killRebuild}, {"creation", killCreation},
	{"holder", killHolder}, {"mutations", killServer}, {"mutations", killServer},
}

func TestKillsLoseNothing(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		recipes, wanted := importer.BatchSize*5/4, cmp.Or(*kills, 8) // An import takes two transactions.
		if k.neo4j != nil {
			recipes, wanted = 360, cmp.Or(*kills, 2)
		}
		o := &ordeal{kitchen: k, random: rand.New(rand.NewPCG(*seed, 0)), spans: map[string]time.Duration{}}
		for i := range o.editions {
			o.editions[i] = newEdition(k, recipes, i)
		}
		start := time.Now()
		k.run("import", o.editions[0].file)
		o.wholeImport = time.Since(start)
		for n := range wanted {
			r := rounds[n%len(rounds)]
			for k.Logf("kill %d of %d: %s", n+1, wanted, r.name); !r.run(o, r.name); {
				k.Log("it ended first; again")
			}
			o.verify()
		}
		if name := filepath.Base(k.Name()); *tally != "" {
			k.must(os.WriteFile(filepath.Join(*tally, name), fmt.Appendf(nil, "%s: %d kills, %d acknowledged mutations, %d imports left part done\n",
				name, wanted, o.acknowledged, o.partDone), 0o600))
		}
	})
}

// kill starts a command, and kills it at a random moment after begun holds.
func (o *ordeal) kill(name string, begun func() bool, args ...string) bool {
	o.Helper()
	p := o.prepare(args...)
	o.must(p.Start())
	if begun != nil {
		o.await("the work begins", begun)
	}
	killed := o.strike(name, p, p)
	if killed && p.ProcessState.Exited() {
		o.Fatalf("%v: %v\n%s", args, p.ProcessState, &p.said)
	}
	o.settle()
	return killed
}

// strike kills the victim at a random moment of a command's work, and reports whether the command then failed.
func (o *ordeal) strike(name string, victim, command *process) bool {
	o.Helper()
	span := cmp.Or(o.spans[name], o.wholeImport)
	start, moment := time.Now(), time.Duration(o.random.Float64()*float64(span))
	timer := time.AfterFunc(moment, func() { _ = victim.Process.Kill() })
	defer timer.Stop()
	if command.Wait() == nil {
		o.spans[name] = time.Since(start)
		return false
	}
	// It grows until a run ends first, so that the kills reach the end of the work.
	o.spans[name] = span + span/8
	o.Logf("killed after %v", moment.Round(10*time.Microsecond))
	return true
}

func (o *ordeal) settle() {
	if o.neo4j != nil {
		o.neo4j.settle()
	}
}

// verify holds the store to one that was never killed.
func (o *ordeal) verify() {
	o.Helper()
	o.run("check")
	want := o.editions[o.current]
	if o.run("export") != want.export || o.run(boiled...) != want.hits {
		o.Fatal("the store differs from one that was never killed")
	}
}
