package server

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/resolvers"
)

const (
	count  = `{ recipes { totalCount } }`
	remove = `mutation { deleteRecipe(id: "x") }`
)

// rig is a running server over a real store.
type rig struct {
	*testing.T
	Options
	base, logFile string
	offLoopback   bool
	capacity      *capacity
	// beforeSearch, if set, stands between the server and the store's Search.
	beforeSearch func(context.Context) error
}

type hookedStore struct {
	store.Store
	rig *rig
}

func (s hookedStore) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	if s.rig.beforeSearch != nil {
		if err := s.rig.beforeSearch(ctx); err != nil {
			return nil, err
		}
	}
	return s.Store.Search(ctx, query)
}

func prepare(t *testing.T) *rig {
	r := &rig{T: t, capacity: newCapacity(), logFile: filepath.Join(t.TempDir(), "log")}
	opened, err := embedded.Open(t.TempDir(), kinds.Builtin())
	r.must(err)
	t.Cleanup(func() { opened.Close() })
	parser, err := pipeline.New(pipeline.Options{})
	r.must(err)
	log, err := os.Create(r.logFile)
	r.must(err)
	t.Cleanup(func() { log.Close() })
	r.Options = Options{
		Store: hookedStore{opened, r}, Timeout: time.Minute, Version: "v1.2.3",
		Log: slog.New(slog.NewJSONHandler(log, &slog.HandlerOptions{Level: slog.LevelDebug})),
	}
	r.Schema = resolvers.NewSchema(resolvers.Options{Store: r.Store, Parser: parser})
	return r
}

// start listens on loopback even if the handler is told that it does not, so that no test opens a port to others.
func (r *rig) start() *rig {
	server := httptest.NewServer(newHandler(r.Options, !r.offLoopback, r.capacity))
	r.Cleanup(server.Close)
	r.base = server.URL
	return r
}

func (r *rig) listen() net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	r.must(err)
	r.base = "http://" + listener.Addr().String()
	return listener
}

func (r *rig) must(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r *rig) logged() string {
	text, err := os.ReadFile(r.logFile)
	r.must(err)
	return string(text)
}

type answer struct {
	*testing.T
	status int
	header http.Header
	body   string
	Errors gqlerror.List
}

// send takes headers as "Name: value".
func (r *rig) send(method, path, body string, headers ...string) answer {
	r.Helper()
	request, err := http.NewRequest(method, r.base+path, strings.NewReader(body))
	r.must(err)
	request.Header.Set("Content-Type", "application/json")
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		request.Header.Set(name, value)
	}
	if host := request.Header.Get("Host"); host != "" {
		request.Host = host
	}
	response, err := http.DefaultClient.Do(request)
	r.must(err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	r.must(err)
	a := answer{T: r.T, status: response.StatusCode, header: response.Header, body: string(text)}
	if bytes.HasPrefix(text, []byte("{")) {
		r.must(json.Unmarshal(text, &a))
	}
	return a
}

func (r *rig) post(query string, headers ...string) answer {
	r.Helper()
	body, _ := json.Marshal(map[string]string{"query": query})
	return r.send(http.MethodPost, "/graphql", string(body), headers...)
}

func (a answer) has(status int, text string) answer {
	a.Helper()
	if a.status != status || !strings.Contains(a.body, text) {
		a.Errorf("got %d %.400s\nwant %d with %s", a.status, a.body, status, text)
	}
	return a
}

func (a answer) succeeds() {
	a.Helper()
	a.has(http.StatusOK, `{"data":{`)
}

func (a answer) fails(status int, code, message string) {
	a.Helper()
	if a.status != status || len(a.Errors) != 1 || a.Errors[0].Extensions["code"] != code || !strings.Contains(a.Errors[0].Message, message) {
		a.Errorf("got %d %.400s\nwant %d %s: %s", a.status, a.body, status, code, message)
	}
}
