package main

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
)

// user runs recipeflow in a home of their own.
type user struct {
	*testing.T
	home string
	env  []string
}

func newUser(t *testing.T, env ...string) user {
	home := t.TempDir()
	return user{t, home, append(env, "HOME="+home, "TMPDIR="+home)}
}

func (u user) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(u.Context(), "recipeflow", args...)
	cmd.Dir, cmd.Env, cmd.Stderr = u.home, u.env, u.Output()
	return cmd
}

func (u user) must(err error) {
	u.Helper()
	if err != nil {
		u.Fatal(err)
	}
}

type service struct {
	user
	cmd        *exec.Cmd
	url, token string
}

func (u user) serve(args ...string) *service {
	cmd := u.command(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)
	stdout, err := cmd.StdoutPipe()
	u.must(err)
	u.must(cmd.Start())
	u.Cleanup(func() { _ = cmd.Wait() })
	line, err := bufio.NewReader(stdout).ReadString('\n')
	u.must(err)
	return &service{user: u, cmd: cmd, url: strings.TrimSpace(strings.TrimPrefix(line, "Serving GraphQL at "))}
}

func (s *service) base() string { return strings.TrimSuffix(s.url, "/graphql") }

func (s *service) stop() {
	s.must(s.cmd.Process.Signal(syscall.SIGTERM))
	s.must(s.cmd.Wait())
}

func (s *service) ask(query string, variables map[string]any) (text []byte) {
	s.Helper()
	body, _ := json.Marshal(map[string]any{"query": query, "variables": variables})
	request, err := http.NewRequest(http.MethodPost, s.url, bytes.NewReader(body))
	s.must(err)
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + s.token}}
	response, err := http.DefaultClient.Do(request)
	s.must(err)
	defer response.Body.Close()
	text, err = io.ReadAll(response.Body)
	s.must(err)
	return text
}

func (u user) sameJSON(got, want []byte) {
	u.Helper()
	var g, w any
	u.must(json.Unmarshal(got, &g))
	u.must(json.Unmarshal(want, &w))
	if diff := gocmp.Diff(w, g); diff != "" {
		u.Errorf("(-want +got)\n%s", diff)
	}
}

// newNeo4jUser returns a user whose store is the test database, or skips the test.
func newNeo4jUser(t *testing.T) user {
	address := os.Getenv("RECIPEFLOW_TEST_NEO4J")
	if address == "" {
		announceSkip()
		t.Skip(skipNotice)
	}
	return newUser(t, "RECIPEFLOW_STORE="+address, "RECIPEFLOW_NEO4J_USER="+os.Getenv("RECIPEFLOW_NEO4J_USER"),
		"RECIPEFLOW_NEO4J_PASSWORD="+cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_PASSWORD"), "recipeflow"))
}

const skipNotice = "The tests that need Neo4j are skipped, since RECIPEFLOW_TEST_NEO4J is not set; scripts/test.sh runs them."

// announceSkip writes to the terminal, if there is one, because `go test ./...` hides what a passing package prints.
var announceSkip = sync.OnceFunc(func() {
	if terminal, err := os.OpenFile("/dev/tty", os.O_WRONLY, 0); err == nil {
		defer terminal.Close()
		fmt.Fprintln(terminal, skipNotice)
	}
})
