//go:build unix && !race

// Package durability_test holds the built binary to its promise that nothing
// is lost: by kills, outages, full disks, damaged files or a new release.
// The race detector would not see into the binary, so the tests do not run under it.
package durability_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"
)

var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "recipeflow")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	binary = filepath.Join(dir, "recipeflow")
	if said, err := exec.Command("go", "build", "-buildvcs=false", "-o", binary, "../../../cmd/recipeflow").CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, said))
	}
	m.Run()
}

// kitchen is a folder to run the binary in, with a store that is empty at first.
type kitchen struct {
	*testing.T
	home, store string
	neo4j       *database // nil if the store is embedded
}

func withEmbedded(t *testing.T) *kitchen {
	home := t.TempDir()
	return &kitchen{T: t, home: home, store: filepath.Join(home, "store")}
}

func onBothStores(t *testing.T, test func(*kitchen)) {
	for name, with := range map[string]func(*testing.T) *kitchen{"embedded": withEmbedded, "neo4j": withNeo4j} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(with(t))
		})
	}
}

func (k *kitchen) must(err error) {
	if k.Helper(); err != nil {
		k.Fatal(err)
	}
}

func (k *kitchen) path(name string) string { return filepath.Join(k.home, name) }

func (k *kitchen) write(name, text string) { k.must(os.WriteFile(k.path(name), []byte(text), 0o600)) }

func (k *kitchen) read(path string) string {
	k.Helper()
	data, err := os.ReadFile(path)
	k.must(err)
	return string(data)
}

func (k *kitchen) empty() {
	if k.neo4j != nil {
		k.neo4j.deleteNodes()
	} else {
		k.must(os.RemoveAll(k.store))
	}
}

// process is a run of the binary, and what it has printed.
type process struct {
	*exec.Cmd
	out, said bytes.Buffer
}

func (k *kitchen) prepare(args ...string) *process {
	p := &process{Cmd: exec.CommandContext(k.Context(), binary, args...)}
	p.Dir, p.Stdout, p.Stderr = k.home, &p.out, &p.said
	p.Env = []string{"HOME=" + k.home, "RECIPEFLOW_STORE=" + k.store}
	if k.neo4j != nil {
		p.Env = append(p.Env, "RECIPEFLOW_NEO4J_USER="+k.neo4j.user, "RECIPEFLOW_NEO4J_PASSWORD="+k.neo4j.password)
	}
	return p
}

// added is how many recipes an import that has ended says that it stored.
func (p *process) added() int {
	first, _, _ := strings.Cut(p.out.String(), " ")
	n, _ := strconv.Atoi(first)
	return n
}

// run returns the output of a command that must succeed.
func (k *kitchen) run(args ...string) string {
	k.Helper()
	p := k.prepare(args...)
	if err := p.Run(); err != nil {
		k.Fatalf("%v: %v\n%.2000s\n%.2000s", args, err, &p.out, &p.said)
	}
	return p.out.String()
}

// explains runs a command, or waits for it, and expects exit code 1 with a message that has all the parts.
func (k *kitchen) explains(p *process, parts ...string) {
	k.Helper()
	if p.Process == nil {
		k.must(p.Start())
	}
	if _ = p.Wait(); p.ProcessState.ExitCode() != 1 {
		k.Errorf("%v ends with %v and says %.2000q", p.Args[1:], p.ProcessState, &p.said)
	}
	for _, part := range parts {
		if !strings.Contains(p.said.String(), part) {
			k.Errorf("%v says %.2000q, want %q", p.Args[1:], &p.said, part)
		}
	}
}

// await has a limit only so that a fault does not hang the tests.
func (k *kitchen) await(what string, done func() bool) {
	k.Helper()
	for start, pause := time.Now(), 50*time.Microsecond; !done(); pause = min(pause+pause/50, time.Second/4) {
		if time.Sleep(pause); time.Since(start) > 3*time.Minute {
			k.Fatalf("waited in vain until %s", what)
		}
	}
}

// eggs returns recipes that have addresses and no ids. Each edition changes the text of two in three.
func eggs(first, end, edition int) string {
	var lines strings.Builder
	for n := first; n < end; n++ {
		fmt.Fprintf(&lines, `{"name": "Egg %d", "url": "https://example.com/%[1]d", "recipeInstructions": ["Boil the egg for %d minutes."]}`+"\n",
			n, 2+n+edition*(n%3))
	}
	return lines.String()
}
