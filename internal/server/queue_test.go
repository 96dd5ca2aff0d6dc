package server

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph"
)

// until waits for something that is sure to come.
func until(holds func() bool) {
	for !holds() {
		time.Sleep(time.Millisecond)
	}
}

// stall holds every search, heedless of its context, until the function that it returns is called.
func (r *rig) stall() (proceed func()) {
	gate := make(chan struct{})
	r.beforeSearch = func(context.Context) error { <-gate; return nil }
	return sync.OnceFunc(func() { close(gate) })
}

func TestAFullQueueRefusesAtOnceAndServesThoseInIt(t *testing.T) {
	r := prepare(t)
	r.capacity.light = newLane(2, 3)
	proceed := r.stall()
	r.start()
	var clients sync.WaitGroup
	for range 5 {
		clients.Go(func() { r.post(count).succeeds() })
	}
	until(func() bool { return r.capacity.light.present.Load() == 5 })
	refused := r.post(count)
	refused.fails(http.StatusServiceUnavailable, codeBusy, "try again")
	if refused.header.Get("Retry-After") == "" {
		t.Errorf("the headers are %v", refused.header)
	}
	r.send(http.MethodGet, "/recipe.svg?id=a", "").fails(http.StatusServiceUnavailable, codeBusy, "")
	r.send(http.MethodGet, "/readyz", "").has(http.StatusOK, "ok")
	proceed()
	clients.Wait()
	r.post(count).succeeds()
}

func TestCheapOperationsDoNotWaitForHeavyOnes(t *testing.T) {
	r := prepare(t)
	r.capacity.light, r.capacity.heavy = newLane(1, 4), newLane(1, 1)
	proceed := r.stall()
	r.start()
	heavy := `{` + numbered(`a%[1]d: search(query: "things cut") { totalCount }`, 30) + `}`
	var clients sync.WaitGroup
	for range 2 {
		clients.Go(func() { r.post(heavy).succeeds() })
	}
	until(func() bool { return r.capacity.heavy.present.Load() == 2 })
	r.post(heavy).fails(http.StatusServiceUnavailable, codeBusy, "waiting")
	r.post(`{ recipe(id: "a") { id } }`).succeeds()
	proceed()
	clients.Wait()
}

func TestWorkThatOverrunsIsAnsweredOnTimeAndKeepsItsPlace(t *testing.T) {
	running := newLane(1, 1)
	ctx, expire := context.WithCancelCause(t.Context())
	gate := make(chan struct{})
	_, refused := run(ctx, running, func() (bool, *refusal) {
		expire(refuse(http.StatusOK, codeTimeout, "late"))
		return <-gate == struct{}{}, nil
	})
	if refused == nil || refused.code() != codeTimeout {
		t.Errorf("the work gives %v", refused)
	}
	ctx, cancel := withTimeLimit(t.Context(), time.Millisecond)
	defer cancel()
	if ran, refused := run(ctx, running, func() (bool, *refusal) { return true, nil }); ran || refused.code() != codeBusy {
		t.Errorf("the next gives %v, %v", ran, refused)
	}
	close(gate)
	if _, refused := run(t.Context(), running, func() (bool, *refusal) { panic("fire") }); refused.code() != "INTERNAL" {
		t.Errorf("a panic gives %v", refused)
	}
	until(func() bool { return running.present.Load() == 0 })
	if _, refused := run(ctx, running, func() (bool, *refusal) { return false, stopped(ctx) }); refused.code() != codeTimeout {
		t.Errorf("late work in a free lane gives %v", refused)
	}
}

func TestASlowClientHoldsOnlyWhatItHasSent(t *testing.T) {
	const room = 1 << 20
	r := prepare(t)
	r.capacity.light, r.capacity.bodies = newLane(1, 0), &pool{size: room}
	r.start()
	slow, err := net.Dial("tcp", strings.TrimPrefix(r.base, "http://"))
	r.must(err)
	defer slow.Close()
	fmt.Fprintf(slow, "POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n", maxBodyBytes)
	large := count + strings.Repeat(" ", room)
	r.post(large).succeeds()

	fmt.Fprint(slow, strings.Repeat(" ", room/2+freeBytes))
	until(func() bool { return r.capacity.bodies.taken.Load() == room/2 })
	r.post(large).fails(http.StatusServiceUnavailable, codeBusy, "large requests")
	r.post(count).succeeds()
	slow.Close()
	until(func() bool { return r.capacity.bodies.taken.Load() == 0 })
	r.post(large).succeeds()
}

func TestLargeAnswersShareTheirRoom(t *testing.T) {
	r := prepare(t).start()
	r.must(r.Store.Put(t.Context(), []*graph.Recipe{{ID: "long", Steps: []string{strings.Repeat("Wait. ", 15_000)}}}))
	const large = `{ recipe(id: "long") { steps } }`
	others := claimOn(r.capacity.answers)
	others.growTo(freeBytes + answerRoom)
	r.post(large).fails(http.StatusServiceUnavailable, codeBusy, "large answers")
	r.post(count).succeeds()
	others.release()
	r.post(large).succeeds()
	until(func() bool { return r.capacity.answers.taken.Load() == 0 })
}
