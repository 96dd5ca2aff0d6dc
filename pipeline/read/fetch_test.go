package read

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestAddresses(t *testing.T) {
	mux := http.NewServeMux()
	mux.Handle("/old", http.RedirectHandler("/zur", http.StatusFound))
	mux.Handle("/loop", http.RedirectHandler("/loop", http.StatusFound))
	mux.HandleFunc("/zur", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=windows-1250")
		_, _ = io.WriteString(w, "<h1>\xafur</h1><h2>Method</h2><p>Boil it.")
	})
	mux.HandleFunc("/endless", func(w http.ResponseWriter, _ *http.Request) {
		for chunk := bytes.Repeat([]byte(" "), 1<<20); ; {
			if _, err := w.Write(chunk); err != nil {
				return
			}
		}
	})
	mux.HandleFunc("/stalls", func(w http.ResponseWriter, r *http.Request) {
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	})
	server := httptest.NewServer(mux)
	defer server.Close()
	fetch := func(address string) Item { return slices.Collect(new(Reader).Address(t.Context(), address))[0] }

	item := fetch(strings.Replace(server.URL, "//", "//ann:secret@", 1) + "/old")
	if item.Err != nil || item.Recipe.Name != "Żur" || item.Recipe.URL != server.URL+"/old" || strings.Contains(item.Place.File, "secret") {
		t.Errorf("got %+v, %+v", item, item.Recipe)
	}
	if item := fetch(strings.Replace(server.URL, "//", "//ann:secret/%@", 1)); item.Err == nil || item.Place.File != server.URL {
		t.Errorf("a password that spoils the address gives %+v", item)
	}
	for path, want := range map[string]string{"/absent": "404 Not Found", "/loop": "10 redirects", "/endless": "limit of 32 MB"} {
		if err := fetch(server.URL + path).Err; err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", path, err, want)
		}
	}
	if _, _, err := download(t.Context(), server.URL+"/stalls", 20*time.Millisecond); err == nil || !strings.Contains(err.Error(), "no complete answer within") {
		t.Errorf("a stalled answer gave %v", err)
	}
}
