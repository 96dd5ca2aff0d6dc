package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func (u user) write(name, text string) {
	u.must(os.WriteFile(filepath.Join(u.home, name), []byte(text), 0o600))
}

// transcript returns all that a command prints, and its exit code.
func (u user) transcript(args ...string) string {
	var stdout, stderr bytes.Buffer
	cmd := u.command(args...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	_ = cmd.Run()
	return fmt.Sprintf("%s\nstderr: %s\n%v", &stdout, &stderr, cmd.ProcessState)
}

func (u user) says(want string, args ...string) {
	u.Helper()
	if got := u.transcript(args...); !strings.Contains(got, want) {
		u.Errorf("%v gives\n%s\nwant %q", args, got, want)
	}
}

const threeSoups = `{"identifier": "onion", "name": "Onion soup", "recipeIngredient": ["2 onions, chopped"], "recipeInstructions": "Simmer the onions for 20 minutes."}
{"identifier": "leek", "name": "Leek soup", "recipeIngredient": ["2 leeks, sliced"], "recipeInstructions": "Simmer the leeks for 10 minutes."}
{"identifier": "yacon", "name": "Yacon soup", "recipeIngredient": ["2 zorbleberries"], "recipeInstructions": "Roast the zorbleberries."}
`

func TestCommandsSayTheSameThroughAServer(t *testing.T) {
	t.Parallel()
	// No socket could have so long a path.
	alone, served := newUser(t), newUser(t, "RECIPEFLOW_STORE="+strings.Repeat("a long name/", 30), "RECIPEFLOW_TOKEN=sesame")
	server := served.serve("--private")
	server.token = "sesame"
	served.env = append(served.env, "RECIPEFLOW_TOKEN=")
	for _, c := range []struct{ call, says string }{
		{"import -", "0 added"}, {"import " + alone.home + "/soups.jsonl", "3 added"}, {"import " + alone.home + "/soups.jsonl", "3 unchanged"},
		{"search things cut then simmered --json", `"totalCount":2`}, {"search things frobbed", "exit status 2"},
		{"export", `"kinds"`}, {"export --id none", "exit status 1"}, {"similar leek", "Onion soup"}, {"compare leek onion", "simmer"},
		{"processes", "soup"}, {"duplicates", "exit status 0"}, {"count actions", "simmer"}, {"kinds propose", "recipes read: 3"},
		{"reparse --all", "3 parsed again"}, {"check --rebuild", "3 checked"},
	} {
		alone.write("soups.jsonl", threeSoups)
		want, got := alone.transcript(strings.Fields(c.call)...), served.transcript(strings.Fields(c.call)...)
		if diff := cmp.Diff(want, got); diff != "" || !strings.Contains(got, c.says) {
			t.Errorf("%s gives\n%s\n(-alone +served)\n%s", c.call, got, diff)
		}
	}
	served.sameJSON(server.ask(`{ recipes { totalCount } }`, nil), []byte(`{"data": {"recipes": {"totalCount": 3}}}`))
	server.stop()
}

func TestASearchTakesTheServersKinds(t *testing.T) {
	t.Parallel()
	u := newUser(t)
	u.write("soups.jsonl", threeSoups)
	u.write("mine.kinds", "[foods]\nvegetable: zorbleberry\n")
	u.write("other.kinds", "[foods]\nfruit: zorbleberry\n")
	u.serve("--kinds", "mine.kinds")
	u.says("parses with another model, kinds or version", "import", "soups.jsonl")
	u.says("Yacon soup", "search", "vegetables roasted")
	u.fails("mine.kinds", "search", "vegetables roasted", "--kinds", "other.kinds")
}

func TestAKilledServerLeavesNothingInTheWay(t *testing.T) {
	t.Parallel()
	u := newUser(t)
	u.write("soups.jsonl", threeSoups)
	server := u.serve()
	u.says("3 added", "import", "soups.jsonl")
	u.must(server.cmd.Process.Kill())
	_ = server.cmd.Wait()
	u.says("3 checked", "check")
	u.serve("--read-only")
	u.says("2 recipes match", "search", "things simmered")
	u.fails("read-only", "import", "soups.jsonl")
}

func TestAnImportLendsTheStore(t *testing.T) {
	t.Parallel()
	u := newUser(t)
	u.write("soups.jsonl", threeSoups)
	slow := u.command("import", "-")
	feed, err := slow.StdinPipe()
	u.must(err)
	u.must(slow.Start())
	// This is more than a pipe holds, so the import has opened the store and begun to read.
	_, err = io.WriteString(feed, threeSoups+strings.Repeat("\n", 1<<20))
	u.must(err)
	u.says("3 added", "import", "soups.jsonl")
	u.says("2 recipes match", "search", "things simmered")
	u.must(feed.Close())
	u.must(slow.Wait())
}
