//go:build unix && !race

package durability_test

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"strings"
	"sync"
	"syscall"
	"testing"
)

func TestTwoServersKeepEachOthersCorrections(t *testing.T) {
	k := withNeo4j(t)
	servers := []*server{k.serve(), k.serve()}
	const corrections = 6
	put := `mutation { putRecipes(recipes: {id: "soup", name: "Soup %d", steps: "Chop the leeks, peel the carrots and boil the potatoes."}) { id } }`
	_, err := servers[0].ask(put, 0)
	k.must(err)
	var writing sync.WaitGroup
	for n := range corrections {
		writing.Go(func() {
			_, correctErr := servers[n%2].ask(`mutation { changeConcept(id: "soup#%d", term: "mine%[1]d") { id } }`, n)
			if _, putErr := servers[n%2].ask(put, n); correctErr != nil || putErr != nil {
				t.Error(correctErr, putErr)
			}
		})
	}
	writing.Wait()
	export := k.run("export")
	for n := range corrections {
		if !strings.Contains(export, fmt.Sprintf(`"term":"mine%d"`, n)) {
			t.Errorf("correction %d is lost: %s", n, export)
		}
	}
	k.run("check")
}

func TestSIGTERMLetsAMutationFinish(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		s := k.serve()
		body := requestBody(`mutation { putRecipes(recipes: {id: "late", name: "Toast", steps: "Toast the bread."}) { id } }`)
		connection, err := net.Dial("tcp", s.address)
		k.must(err)
		defer connection.Close()
		answers := bufio.NewReader(connection)
		send := func(text string, status int) {
			_, err := fmt.Fprint(connection, text)
			k.must(err)
			answer, err := http.ReadResponse(answers, nil)
			k.must(err)
			if answer.Body.Close(); answer.StatusCode != status {
				k.Fatalf("got %s, want %d", answer.Status, status)
			}
		}
		// The server asks for the body once the request is under way.
		send(fmt.Sprintf("POST /graphql HTTP/1.1\r\nHost: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\nExpect: 100-continue\r\n\r\n",
			s.address, len(body)), http.StatusContinue)
		k.must(s.Process.Signal(syscall.SIGTERM))
		k.await("it takes no more requests", func() bool { return s.status("/healthz") == 0 })
		send(string(body), http.StatusOK)
		k.must(s.Wait())
		k.run("export", "--id", "late")
	})
}
