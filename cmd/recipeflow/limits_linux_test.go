//go:build integration && !race

package main

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	"golang.org/x/sys/unix"
)

var worst = flag.Bool("worst", false, "also try the dearest requests that the limits let in, which takes minutes")

// serveCapped starts a server that dies if it takes more memory, and logs its peak at the end.
func serveCapped(t *testing.T, bytes uint64) *service {
	// The cap counts each thread's stack, and more cores parse more at once.
	s := newUser(t, "GOMAXPROCS=2").serve("--log-level=error", "--timeout=10m")
	s.must(unix.Prlimit(s.cmd.Process.Pid, unix.RLIMIT_DATA, &unix.Rlimit{Cur: bytes, Max: bytes}, nil))
	return s
}

func (s *service) logPeak(after string) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.cmd.Process.Pid))
	s.must(err)
	s.Logf("peak after %s: %s", after, regexp.MustCompile(`VmHWM:\s*(.*)`).FindSubmatch(status)[1])
}

func TestEachLimitHoldsJustWithinAndJustPast(t *testing.T) {
	s := serveCapped(t, 1536<<20)
	s.put("long", strings.Repeat("a", 70_000))
	for _, limit := range limits {
		if got := s.ask(limit.request(limit.most)); bytes.Contains(got, []byte(`"errors"`)) {
			t.Errorf("%s, within: %.300s", limit.name, got)
		}
		if got := s.ask(limit.request(limit.most + 1)); !bytes.Contains(got, []byte(limit.refusal)) {
			t.Errorf("%s, past: %.300s", limit.name, got)
		}
	}
	s.logPeak("every limit")
}

func TestTextsThatCouldSwellAreAnswered(t *testing.T) {
	s := serveCapped(t, 1<<30)
	for _, c := range []struct{ file, text, want string }{
		{"a.json", strings.Repeat("[", 100_000), "depth"},
		{"a.html", strings.Repeat("<div>", 100_000), "exceeds"},
		{"a.html", "<p>" + numbered("<b a=%d>", 400) + strings.Repeat("<p>a", 100_000), "unclosed"},
		{"a.md", strings.Repeat(">", 100_000), "nests deeper"},
		{"a.md", strings.Repeat("|a", 9000) + "\n" + strings.Repeat("|-", 9000) + strings.Repeat("\na", 100_000), "cells"},
		{"a.yaml", strings.Repeat("- ", 100_000), "depth"},
		{"a.yaml", "name: A\nsteps: [Boil.]\nk0: &k0 [a]\n" + numbered("k%[2]d: &k%[2]d [*k%[1]d, *k%[1]d]\n", 60), `"totalCount":1`},
		{"a.json.gz", "\x1f\u008b\x08\x00\x00\x00\x00\x00", "BAD_INPUT"},
		{"a.zip", "PK\x03\x04\x14\x00\x00\x00", "BAD_INPUT"},
	} {
		if got := s.ask(reading(c.file, c.text)); !bytes.Contains(got, []byte(c.want)) {
			t.Errorf("%s of %.20q: %.300s", c.file, c.text, got)
		}
	}
	s.logPeak("the texts")
}

// crowd sends a request from many clients at once. Each is served, or told that the server is busy.
func (s *service) crowd(clients int, query string, variables map[string]any) {
	answers := make([]string, clients)
	var asking sync.WaitGroup
	for i := range answers {
		asking.Go(func() { answers[i] = fmt.Sprintf("%.300s", s.ask(query, variables)) })
	}
	asking.Wait()
	if alone := s.ask(query, variables); !bytes.HasPrefix(alone, []byte(`{"data":{`)) {
		s.Fatalf("%.50s, afterwards: %.300s", query, alone)
	}
	for _, answer := range answers {
		if !strings.HasPrefix(answer, `{"data":{`) && !strings.Contains(answer, `"BUSY"`) {
			s.Fatalf("%.50s: %s", query, answer)
		}
	}
}

func TestACrowdOfLargeRequestsFitsInMemory(t *testing.T) {
	s := serveCapped(t, 1536<<20)
	s.put("long", strings.Repeat("a", 1<<16))
	s.crowd(48, `{ __typename }`, map[string]any{"unused": strings.Repeat("a", 8<<20-100)})
	s.logPeak("large bodies")
	s.crowd(48, `{ recipe(id: "long") {`+numbered("a%d: steps ", 30)+`} }`, nil)
	s.logPeak("large answers")
	if !*worst {
		return
	}
	s.crowd(48, `{ recipe(id: "long") {`+numbered("a%d: steps ", 990)+`} }`, nil)
	s.logPeak("the largest answers")
}

func TestTheDearestRequestsFitInMemory(t *testing.T) {
	size, clients := 4000, 2
	if *worst {
		size, clients = 99_000, 4
	}
	fill := func(unit string) string { return strings.Repeat(unit, size/len([]rune(unit))) }
	steps := map[string]string{"prose": fill("Chop the onion and fry it in a pan. ")}
	if *worst {
		steps["actions"], steps["foods"], steps["Japanese"] = fill("Cut. "), "Mix "+fill("egg, "), fill("卵を切り")
	}
	for name, step := range steps {
		t.Run(name, func(t *testing.T) {
			s := serveCapped(t, 3<<30)
			s.put("huge", step)
			s.logPeak("one parse")
			s.crowd(clients, `query ($r: RecipeInput!) { a: parse(recipe: $r) { id } b: parse(recipe: $r) { id } }`, recipeOf("", step))
			s.logPeak("many parses")
			s.crowd(8*clients, `{ recipe(id: "huge") { graph { svg all: svg(everything: true) readings { text } } } }`, nil)
			s.logPeak("many pictures")
		})
	}
	s := serveCapped(t, 3<<30)
	query, variables := reading("a.html", strings.Repeat("<p>a", 2*size))
	s.crowd(2*clients, query, variables)
	s.logPeak("many pages")
}
