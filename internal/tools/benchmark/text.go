package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"time"
)

//go:embed typed.txt
var typedList string

// textQuery asks for what Meilisearch is asked for, and for how the text was taken.
const textQuery = `query ($text: String!) { search(text: $text, first: 20) { understoodAs totalCount nodes { recipe { id name } } } }`

// pairing is one search on two servers.
type pairing struct {
	Text         string
	Ours, Theirs time.Duration
}

// searchText times each forgiving search on the embedded store and on Meilisearch, in turn.
func (b *bench) searchText(ctx context.Context) (any, error) {
	if _, err := need[time.Duration](b, "export"); err != nil {
		return nil, err
	}
	theirs, err := b.startMeilisearch(ctx)
	if err != nil {
		return nil, err
	}
	defer theirs.stop()
	if err := theirs.load(ctx, b.path(exportFile)); err != nil {
		return nil, err
	}
	ours, err := b.serve(ctx, b.path(storeFolder))
	if err != nil {
		return nil, err
	}
	defer ours.stop()
	return runRaces(linesOf(typedList), func(text string) error {
		_, err := ours.ask(ctx, textQuery, map[string]any{"text": text})
		return err
	}, func(text string) error {
		return theirs.call(ctx, "/indexes/recipes/search", map[string]any{"q": text, "limit": 20, "attributesToRetrieve": []string{"id", "name"}}, nil)
	})
}

// searchBaseline times each exact search with this binary and with another, such as the last release's.
func (b *bench) searchBaseline(ctx context.Context) (any, error) {
	if _, err := need[time.Duration](b, "export"); err != nil {
		return nil, err
	}
	older := *b
	older.binary = b.baseline
	if err := older.command(ctx, "import", "--store", b.path(baselineFolder), b.path(exportFile)).Run(); err != nil {
		return nil, err
	}
	var searchers []func(string) error
	for _, side := range []struct {
		*bench
		folder string
	}{{b, storeFolder}, {&older, baselineFolder}} {
		s, err := side.serve(ctx, b.path(side.folder))
		if err != nil {
			return nil, err
		}
		defer s.stop()
		searchers = append(searchers, func(sentence string) error {
			_, err := s.search(ctx, sentence)
			return err
		})
	}
	return runRaces(searches, searchers[0], searchers[1])
}

func runRaces(texts []string, ours, theirs func(text string) error) (races []pairing, err error) {
	const rounds = 31
	for _, text := range texts {
		took, err := typical(rounds, time.Minute, func() error { return ours(text) }, func() error { return theirs(text) })
		if err != nil {
			return nil, fmt.Errorf("%s: %w", text, err)
		}
		races = append(races, pairing{text, took[0], took[1]})
	}
	return races, nil
}

// meilisearch is a running Meilisearch with its default settings.
type meilisearch struct{ server }

func (b *bench) startMeilisearch(ctx context.Context) (*meilisearch, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	address, folder := listener.Addr().String(), b.path("meilisearch")
	if err := errors.Join(listener.Close(), os.RemoveAll(folder), os.Mkdir(folder, 0o755)); err != nil {
		return nil, err
	}
	m := &meilisearch{server{url: "http://" + address, client: new(http.Client)}}
	m.cmd = exec.CommandContext(ctx, b.meilisearch, "--no-analytics", "--log-level", "WARN", "--http-addr", address)
	m.cmd.Dir, m.cmd.Stderr = folder, os.Stderr
	if err := m.cmd.Start(); err != nil {
		return nil, err
	}
	for tries := 0; m.call(ctx, "/health", nil, nil) != nil && tries < 100; tries++ {
		time.Sleep(100 * time.Millisecond)
	}
	return m, nil
}

// load indexes the name, tags, ingredients and steps of each exported recipe.
func (m *meilisearch) load(ctx context.Context, export string) error {
	type document struct {
		ID          int      `json:"id"`
		Name        string   `json:"name"`
		Tags        []string `json:"tags"`
		Ingredients []string `json:"ingredients"`
		Steps       []string `json:"steps"`
	}
	var documents []document
	var unread error
	err := eachLine(export, func(line []byte) bool {
		var r struct {
			Name        string
			Tags, Steps []string
			Ingredients []struct{ Text string }
		}
		unread = json.Unmarshal(line, &r)
		d := document{ID: len(documents), Name: r.Name, Tags: r.Tags, Steps: r.Steps}
		for _, in := range r.Ingredients {
			d.Ingredients = append(d.Ingredients, in.Text)
		}
		documents = append(documents, d)
		return unread == nil
	})
	var task struct {
		TaskUID int
		Status  string
	}
	if err = errors.Join(err, unread); err == nil {
		err = m.call(ctx, "/indexes/recipes/documents?primaryKey=id", documents, &task)
	}
	for path := fmt.Sprint("/tasks/", task.TaskUID); err == nil && (task.Status == "enqueued" || task.Status == "processing"); {
		time.Sleep(time.Second)
		err = m.call(ctx, path, nil, &task)
	}
	if err == nil && task.Status != "succeeded" {
		return fmt.Errorf("indexing in Meilisearch has %s", task.Status)
	}
	return err
}

// call posts a body if there is one, and decodes the answer if there is a place for it.
func (m *meilisearch) call(ctx context.Context, path string, body, into any) error {
	method, data := http.MethodGet, []byte(nil)
	if body != nil {
		method = http.MethodPost
		data, _ = json.Marshal(body) // only texts and numbers
	}
	request, err := http.NewRequestWithContext(ctx, method, m.url+path, bytes.NewReader(data))
	if err != nil {
		return err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("Accept-Encoding", "identity")
	response, err := m.client.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	switch answer, err := io.ReadAll(response.Body); {
	case err == nil && response.StatusCode >= http.StatusMultipleChoices:
		return fmt.Errorf("%s: %.300s", response.Status, answer)
	case err == nil && into != nil:
		return json.Unmarshal(answer, into)
	default:
		return err
	}
}
