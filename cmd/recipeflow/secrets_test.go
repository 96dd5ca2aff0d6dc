//go:build integration

package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// mark is in every secret of these tests.
const mark = "hushhush"

func TestNoSecretReachesTheLogWhichIsStructured(t *testing.T) {
	u := newNeo4jUser(t)
	password := os.Getenv("RECIPEFLOW_NEO4J_PASSWORD")
	u.env = append(u.env, "RECIPEFLOW_TOKEN=right-"+mark)
	cmd := u.command("serve", "--listen=127.0.0.1:0", "--private", "--log-level=debug", "--log-format=json")
	var log, told bytes.Buffer
	cmd.Stderr = &log
	stdout, err := cmd.StdoutPipe()
	u.must(err)
	u.must(cmd.Start())
	line, err := bufio.NewReader(stdout).ReadString('\n')
	u.must(err)
	s := &service{user: u, cmd: cmd, url: strings.TrimSpace(strings.TrimPrefix(line, "Serving GraphQL at "))}
	for _, s.token = range []string{"wrong-" + mark, "right-" + mark} {
		told.Write(s.ask(`mutation { deleteRecipe(id: "none") }`, map[string]any{"token": s.token}))
		told.Write(s.ask(`{ broken`, nil))
		for _, path := range []string{"/graphql?token=", "/metrics?token=", "/readyz?", "/recipe.svg?id=none&token=", "/"} {
			request, err := http.NewRequest(http.MethodGet, s.base()+path+s.token, nil)
			u.must(err)
			request.Header = http.Header{"Authorization": {"Bearer " + s.token}, "Cookie": {"a=" + s.token}}
			response, err := http.DefaultClient.Do(request)
			u.must(err)
			u.must(response.Write(&told))
			u.must(response.Body.Close())
		}
	}
	s.stop()
	if strings.Contains(line+told.String(), mark) || strings.Contains(log.String(), mark) || password != "" && strings.Contains(log.String(), password) {
		t.Errorf("the log is %s\nand the answers are %s", &log, &told)
	}
	if !strings.Contains(log.String(), `"level":"DEBUG"`) || !strings.Contains(log.String(), `"status":401`) {
		t.Errorf("the log is %s", &log)
	}
	for line := range bytes.Lines(log.Bytes()) {
		if !json.Valid(line) {
			t.Errorf("the log has the line %s", line)
		}
	}
}

func TestNoSecretReachesAnError(t *testing.T) {
	u := newNeo4jUser(t)
	u.env = append(u.env, "RECIPEFLOW_NEO4J_PASSWORD="+mark, "RECIPEFLOW_TOKEN="+mark)
	refused := func(args ...string) {
		t.Helper()
		cmd := u.command(append([]string{"serve", "--listen=127.0.0.1:0", "--log-level=debug"}, args...)...)
		cmd.Stderr = nil
		if said, err := cmd.CombinedOutput(); err == nil || len(said) == 0 || bytes.Contains(said, []byte(mark)) {
			t.Errorf("%v ends with %v and %s", args, err, said)
		}
	}
	refused()
	refused("--store=bolt://neo4j:" + mark + "@127.0.0.1")
	refused("--token=" + mark)
	for _, settings := range []string{"token:" + mark, "token: [" + mark + "]", "token: *" + mark, `token: "` + mark, "token: a: " + mark, "token: !!int " + mark} {
		u.must(os.WriteFile(filepath.Join(u.home, "recipeflow.yaml"), []byte(settings), 0o600))
		refused()
	}
}
