//go:build unix && !race

package durability_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

const (
	wholeRecipe = "{ name steps corrected graph { concepts { text term type } arcs { source { id } target { id } label } } }"
	none        = "null"
)

// ledger is what a client knows of one recipe.
type ledger struct {
	id           string
	acknowledged string
	// unanswered is a text that the recipe has if the mutation under way was made.
	unanswered string
}

// mutate puts, corrects or deletes the recipe.
func (l *ledger) mutate(s *server, random *rand.Rand) (err error) {
	var answer string
	switch choice, n := random.IntN(5), random.IntN(1e9); {
	case l.acknowledged == none || choice < 2:
		l.unanswered = fmt.Sprintf(`{"name":"Leeks %d","steps":["Slice %[1]d leeks and fry them."],"corrected":false,"graph":{"concepts":[{`, n)
		answer, err = s.ask(`mutation { putRecipes(recipes: {id: %q, name: "Leeks %d", steps: "Slice %[2]d leeks and fry them."}) %s }`, l.id, n, wholeRecipe)
		answer = strings.Trim(answer, "[]")
	case choice < 4:
		l.unanswered = fmt.Sprintf(`"corrected":true,"graph":{"concepts":[{"text":"Slice","term":"cut%d"`, n)
		answer, err = s.ask(`mutation { changeConcept(id: "%s#0", term: "cut%d") %s }`, l.id, n, wholeRecipe)
	default:
		l.unanswered, answer = none, none
		_, err = s.ask(`mutation { deleteRecipe(id: %q) }`, l.id)
	}
	if err != nil {
		return err
	}
	if !strings.Contains(answer, l.unanswered) {
		return refusal{Message: fmt.Sprintf("the answer %s lacks %s", answer, l.unanswered)}
	}
	l.acknowledged, l.unanswered = answer, ""
	return nil
}

func killServer(c *crashTest, _ string) bool {
	const clients, recipesEach = 3, 3
	ledgers := make([]ledger, clients*recipesEach)
	for i := range ledgers {
		ledgers[i] = ledger{id: fmt.Sprint("leeks-", i), acknowledged: none}
	}
	s := c.serve()
	var answered atomic.Int64
	var working sync.WaitGroup
	fatal, delay := 10+c.random.Int64N(25), time.Duration(c.random.IntN(20_000))*time.Microsecond
	for client := range clients {
		random := rand.New(rand.NewPCG(c.random.Uint64(), 0))
		working.Go(func() {
			for {
				if err := ledgers[client*recipesEach+random.IntN(recipesEach)].mutate(s, random); err != nil {
					if errors.As(err, new(refusal)) || answered.Load() < fatal {
						c.Errorf("before the kill: %v", err)
					}
					return
				}
				if answered.Add(1) == fatal {
					time.AfterFunc(delay, func() { _ = s.Process.Kill() })
				}
			}
		})
	}
	working.Wait()
	s.kill()
	c.settle()
	c.Logf("killed after %d mutations", answered.Load())
	c.acknowledged += int(answered.Load())
	c.run("check")
	c.audit(ledgers)
	return true
}

// audit compares the recipes with what was acknowledged, and deletes them.
func (c *crashTest) audit(ledgers []ledger) {
	s := c.serve()
	defer s.kill()
	for _, l := range ledgers {
		stored, err := s.ask(`{ recipe(id: %q) %s }`, l.id, wholeRecipe)
		if c.must(err); stored != l.acknowledged && (l.unanswered == "" || !strings.Contains(stored, l.unanswered)) {
			c.Fatalf("%s is %s, but this was acknowledged: %s", l.id, stored, l.acknowledged)
		}
		_, err = s.ask(`mutation { deleteRecipe(id: %q) }`, l.id)
		c.must(err)
	}
}
