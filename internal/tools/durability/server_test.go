//go:build unix && !race

package durability_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
)

// server is a running recipeflow serve.
type server struct {
	*process
	address string // host and port
}

func (k *kitchen) serve(args ...string) *server {
	k.Helper()
	return k.start(k.prepare(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...))
}

func (k *kitchen) start(p *process) *server {
	k.Helper()
	p.Stdout = nil
	out, err := p.StdoutPipe()
	k.must(err)
	k.must(p.Start())
	k.Cleanup(func() { _ = p.Wait() })
	announced, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		k.Fatalf("serve ended with %v: %s", p.Wait(), &p.said)
	}
	return &server{p, strings.Split(announced, "/")[2]}
}

func (s *server) kill() {
	_ = s.Process.Kill()
	_ = s.Wait()
}

// refusal is an error that the server sent.
type refusal struct {
	Message    string
	Extensions struct{ Code string }
}

func (r refusal) Error() string { return r.Extensions.Code + ": " + r.Message }

func requestBody(operation string) []byte {
	body, _ := json.Marshal(map[string]string{"query": operation})
	return body
}

// ask returns the JSON of the operation's one field.
func (s *server) ask(format string, args ...any) (string, error) {
	response, err := http.Post("http://"+s.address+"/graphql", "application/json", bytes.NewReader(requestBody(fmt.Sprintf(format, args...))))
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	var answer struct {
		Data   map[string]json.RawMessage
		Errors []refusal
	}
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
		return "", err
	}
	if len(answer.Errors) > 0 {
		return "", answer.Errors[0]
	}
	var field string
	for _, value := range answer.Data {
		field = string(value)
	}
	return field, nil
}

// status returns 0 if there is no answer.
func (s *server) status(path string) int {
	response, err := http.Get("http://" + s.address + path)
	if err != nil {
		return 0
	}
	response.Body.Close()
	return response.StatusCode
}
