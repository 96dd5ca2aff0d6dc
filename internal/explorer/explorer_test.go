package explorer

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func get(path, etag string) *httptest.ResponseRecorder {
	mux, answer, request := http.NewServeMux(), httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, path, nil)
	Register(mux)
	request.Header.Set("If-None-Match", etag)
	mux.ServeHTTP(answer, request)
	return answer
}

func TestEveryFileIsServedWithItsTypeAndThePolicy(t *testing.T) {
	paths := []string{"/"}
	err := fs.WalkDir(web, "web", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, "/assets"+strings.TrimPrefix(name, "web"))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range paths {
		got := get(path, `"old"`)
		if got.Code != http.StatusOK || got.Header().Get("Content-Type") == "" || !strings.HasPrefix(got.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("%s gives %d %v", path, got.Code, got.Header())
		}
		if again := get(path, got.Header().Get("ETag")); again.Code != http.StatusNotModified {
			t.Errorf("%s is sent again, with %d", path, again.Code)
		}
	}
	for _, path := range []string{"/assets/", "/assets/js", "/assets/js/none.js", "/none"} {
		if got := get(path, ""); got.Code != http.StatusNotFound {
			t.Errorf("%s gives %d", path, got.Code)
		}
	}
}

func TestThePlaygroundAsksThisServer(t *testing.T) {
	if page := get("/playground", "").Body.String(); !strings.Contains(page, "GraphiQL") || !strings.Contains(page, `location.host + "/graphql"`) {
		t.Error(page)
	}
}
