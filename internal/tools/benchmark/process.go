package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"time"
)

// command hides the user's RECIPEFLOW variables from the program, but for Neo4j's.
func (b *bench) command(ctx context.Context, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, b.binary, args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, "RECIPEFLOW_") && !strings.HasPrefix(setting, "RECIPEFLOW_NEO4J_")
	})
	cmd.Stderr = os.Stderr
	return cmd
}

// memory returns a line of Linux's account of a process, in bytes; 0 on other systems.
func memory(process *os.Process, name string) (size int64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Pid))
	if _, rest, ok := strings.Cut(string(status), name+":"); ok {
		_, _ = fmt.Sscan(rest, &size)
	}
	return size << 10
}

// server is a running recipeflow serve.
type server struct {
	cmd    *exec.Cmd
	url    string
	client *http.Client
	// ready is the time from its start to its first answer to a search.
	ready time.Duration
}

func (b *bench) serve(ctx context.Context, store string) (*server, error) {
	s := &server{
		cmd:    b.command(ctx, "serve", "--listen", "127.0.0.1:0", "--log-level", "warn", "--store", store),
		client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: clients + 1, DisableCompression: true}},
	}
	stdout, err := s.cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	start := time.Now()
	if err := s.cmd.Start(); err != nil {
		return nil, err
	}
	line, err := bufio.NewReader(stdout).ReadString('\n')
	if s.url = strings.TrimSpace(strings.TrimPrefix(line, "Serving GraphQL at ")); err == nil {
		_, err = s.search(ctx, searches[0])
	}
	if err != nil {
		s.stop()
		return nil, fmt.Errorf("serving %s: %w", store, err)
	}
	s.ready = time.Since(start)
	return s, nil
}

func (s *server) stop() {
	s.client.CloseIdleConnections()
	_ = s.cmd.Process.Signal(syscall.SIGTERM) // it may have ended, and has then said why
	_ = s.cmd.Wait()
}

// ask returns the answer undecoded, so that its time holds little of the client's.
func (s *server) ask(ctx context.Context, query string, variables map[string]any) ([]byte, error) {
	body, err := json.Marshal(map[string]any{"query": query, "variables": variables})
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, s.url, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	response, err := s.client.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err == nil && (response.StatusCode != http.StatusOK || !bytes.HasPrefix(answer, []byte(`{"data":{`)) || bytes.Contains(answer, []byte(`"errors":[`))) {
		err = errors.New(string(answer[:min(len(answer), 300)]))
	}
	return answer, err
}

const searchQuery = `query ($query: String!) { search(query: $query, first: 20) {
  totalCount
  nodes { recipe { id name } score path { source { id text } target { id text } label } }
} }`

func (s *server) search(ctx context.Context, sentence string) ([]byte, error) {
	answer, err := s.ask(ctx, searchQuery, map[string]any{"query": sentence})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", sentence, err)
	}
	return answer, nil
}
