package main

import (
	"bytes"
	"encoding/json"
	"net"
	"strings"
	"testing"
)

func TestSearchFindsWhatWasPutThroughTheServer(t *testing.T) {
	t.Run("embedded", func(t *testing.T) { putThenSearch(newUser(t)) })
	t.Run("neo4j", func(t *testing.T) { putThenSearch(newNeo4jUser(t)) })
}

func putThenSearch(u user) {
	u.env = append(u.env, "RECIPEFLOW_TOKEN=sesame")
	const put = `mutation { putRecipes(recipes: [
		{id: "a", name: "Soup", tags: "end to end", ingredients: "1 onion, chopped", steps: "Simmer the onion."}
		{id: "b", name: "Stew", tags: "end to end", ingredients: "2 carrots, diced", steps: "Simmer the carrots."}
		{id: "c", name: "Salad\u001b[2J\u009b", tags: "end to end", ingredients: "1 onion, sliced", steps: "Serve the onion."}]) { id } }`
	server := u.serve()
	if got := server.ask(put, nil); !bytes.Contains(got, []byte("UNAUTHENTICATED")) {
		u.Errorf("without the token: %s", got)
	}
	server.token = "sesame"
	u.sameJSON(server.ask(put, nil), []byte(`{"data": {"putRecipes": [{"id": "a"}, {"id": "b"}, {"id": "c"}]}}`))

	variables := map[string]any{"query": "things cut then simmered", "first": 1, "filter": map[string]any{"tags": "end to end"}}
	var first struct {
		Data struct {
			Search struct {
				TotalCount int
				PageInfo   struct{ EndCursor string }
			}
		}
	}
	u.must(json.Unmarshal(server.ask(searchOperation, variables), &first))
	if first.Data.Search.TotalCount != 2 {
		u.Fatalf("the first page is %+v", first)
	}
	cursor := first.Data.Search.PageInfo.EndCursor
	variables["after"] = cursor
	second := server.ask(searchOperation, variables)
	server.stop()

	printed, err := u.command("search", "things cut then simmered", "--json", "--first=1", "--tag=end to end", "--after", cursor).Output()
	u.must(err)
	u.sameJSON([]byte(`{"data": {"search": `+string(printed)+`}}`), second)

	for flag, name := range map[string]string{"--json": `"Salad\u001b[2J\u009b"`, "--json=false": "\nSalad�[2J� "} {
		if printed, err := u.command("search", "onions sliced", "--id=c", flag).Output(); err != nil || !bytes.Contains(printed, []byte(name)) {
			u.Errorf("with %s, the name's control characters give %q, %v", flag, printed, err)
		}
	}
}

// fails expects exit code 1 and one line of explanation, which it returns.
func (u user) fails(want string, args ...string) string {
	u.Helper()
	cmd := u.command(args...)
	cmd.Stderr = nil
	text, _ := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != 1 || bytes.Count(text, []byte("\n")) != 1 || !bytes.Contains(text, []byte(want)) {
		u.Errorf("%v ends with %v and %q, want %q", args, cmd.ProcessState, text, want)
	}
	return string(text)
}

func TestATakenPortOrStoreIsExplained(t *testing.T) {
	u := newUser(t)
	server := u.serve()
	u.fails("--listen", "serve", "--demo", "--listen", strings.Split(server.url, "/")[2])
	u.fails("in use by another process", "serve", "--listen", "127.0.0.1:0")
}

func TestAServerThatIsNotNeo4jIsExplained(t *testing.T) {
	u := newUser(t)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	u.must(err)
	defer listener.Close()
	go func() {
		for connection, err := listener.Accept(); err == nil; connection, err = listener.Accept() {
			connection.Close()
		}
	}()
	address := "bolt://" + listener.Addr().String()
	u.fails(address, "search", "things cut", "--store", address)
}

func TestAWrongPasswordIsExplainedAndNotShown(t *testing.T) {
	u := newNeo4jUser(t)
	u.env = append(u.env, "RECIPEFLOW_NEO4J_PASSWORD=not-this-one")
	if said := u.fails("wrong password", "search", "things cut"); strings.Contains(said, "not-this-one") {
		t.Error(said)
	}
}
