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

	"github.com/recipeflow/recipeflow/internal/collection"
)

var (
	kills = flag.Int("kills", 0, "how often to kill recipeflow on each store; a few times if 0")
	seed  = flag.Uint64("seed", 1, "chooses the moments of the kills")
	tally = flag.String("tally", "", "a folder in which to sum up the kills on each store")
)

// crashTest is a store that is killed over and over. Between rounds it holds one whole edition of the recipes.
type crashTest struct {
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
	run  func(c *crashTest, name string) bool
}

var rounds = []round{
	{"commit", killCommit}, {"mutations", killServer}, {"kinds", killReindexing},
	{"import", killImport}, {"edits", killEdits}, {"rebuild", killRebuild}, {"creation", killCreation},
	{"holder", killHolder}, {"mutations", killServer}, {"mutations", killServer},
}

func TestKillsLoseNothing(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		recipes, wanted := collection.BatchSize*5/4, cmp.Or(*kills, 8) // An import takes two transactions.
		if k.neo4j != nil {
			recipes, wanted = 360, cmp.Or(*kills, 2)
		}
		c := &crashTest{kitchen: k, random: rand.New(rand.NewPCG(*seed, 0)), spans: map[string]time.Duration{}}
		for i := range c.editions {
			c.editions[i] = newEdition(k, recipes, i)
		}
		start := time.Now()
		k.run("import", c.editions[0].file)
		c.wholeImport = time.Since(start)
		for n := range wanted {
			r := rounds[n%len(rounds)]
			for k.Logf("kill %d of %d: %s", n+1, wanted, r.name); !r.run(c, r.name); {
				k.Log("it ended first; again")
			}
			c.verify()
		}
		if name := filepath.Base(k.Name()); *tally != "" {
			k.must(os.WriteFile(filepath.Join(*tally, name), fmt.Appendf(nil, "%s: %d kills, %d acknowledged mutations, %d imports left part done\n",
				name, wanted, c.acknowledged, c.partDone), 0o600))
		}
	})
}

// kill starts a command, and kills it at a random moment after begun holds.
func (c *crashTest) kill(name string, begun func() bool, args ...string) bool {
	c.Helper()
	p := c.prepare(args...)
	c.must(p.Start())
	if begun != nil {
		c.await("the work begins", begun)
	}
	killed := c.strike(name, p, p)
	if killed && p.ProcessState.Exited() {
		c.Fatalf("%v: %v\n%s", args, p.ProcessState, &p.said)
	}
	c.settle()
	return killed
}

// strike kills the victim at a random moment of a command's work, and reports whether the command then failed.
func (c *crashTest) strike(name string, victim, command *process) bool {
	c.Helper()
	span := cmp.Or(c.spans[name], c.wholeImport)
	start, moment := time.Now(), time.Duration(c.random.Float64()*float64(span))
	timer := time.AfterFunc(moment, func() { _ = victim.Process.Kill() })
	defer timer.Stop()
	if command.Wait() == nil {
		c.spans[name] = time.Since(start)
		return false
	}
	// It grows until a run ends first, so that the kills reach the end of the work.
	c.spans[name] = span + span/8
	c.Logf("killed after %v", moment.Round(10*time.Microsecond))
	return true
}

func (c *crashTest) settle() {
	if c.neo4j != nil {
		c.neo4j.settle()
	}
}

// verify holds the store to one that was never killed.
func (c *crashTest) verify() {
	c.Helper()
	c.run("check")
	want := c.editions[c.current]
	if c.run("export") != want.export || c.run(boiled...) != want.hits {
		c.Fatal("the store differs from one that was never killed")
	}
}
