//go:build integration

package main

import (
	"bytes"
	"os/exec"
	"regexp"
	"testing"
)

func TestTheDocumentedClientsGetAnswers(t *testing.T) {
	u := newUser(t)
	demo := u.serve("--demo")
	usual := regexp.MustCompile(`http://(127\.0\.0\.1|localhost):8080`)
	for interpreter, pattern := range map[string]string{"sh": "(?ms)^(curl .*?)(?:\n\n|^```)", "python3": "(?s)```python\n(.*?)```"} {
		for _, example := range u.documented(pattern) {
			if !usual.MatchString(example[1]) {
				t.Errorf("%s does not ask the demo", example[1])
				continue
			}
			client := exec.CommandContext(t.Context(), interpreter, "-c", usual.ReplaceAllString(example[1], demo.base()))
			client.Dir, client.Stderr = u.home, t.Output()
			got, err := client.Output()
			if err != nil || len(got) == 0 || bytes.Contains(got, []byte(`"errors"`)) || foundNothing.Match(got) {
				t.Errorf("%s gives %s, %v", example[1], got, err)
			}
		}
	}
}
