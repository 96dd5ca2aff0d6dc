package read_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding/japanese"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

// In each archive, a file as a person, app or site would write it is followed by its summary and any warnings.
func eachShape(t *testing.T, pattern string, check func(t *testing.T, name string, content []byte, want string)) {
	paths, _ := filepath.Glob(filepath.Join("testdata", pattern))
	if len(paths) == 0 {
		t.Fatalf("no testdata/%s", pattern)
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for i := 0; i < len(archive.Files); i += 2 {
			file, want := archive.Files[i], archive.Files[i+1]
			t.Run(file.Name, func(t *testing.T) { check(t, file.Name, file.Data, strings.TrimSpace(string(want.Data))) })
		}
	}
}

func TestShapes(t *testing.T) {
	eachShape(t, "*.txtar", func(t *testing.T, name string, content []byte, want string) {
		var notes []string
		noting := read.Options{Note: func(place read.Place, note string) { notes = append(notes, place.String()+": "+note) }}
		got := summary(fromText(t, noting, name, content))
		if got = strings.Join(append([]string{got}, notes...), "\n"); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	})
}

func TestJapaneseFromWindows(t *testing.T) {
	eachShape(t, "japanese.txtar", func(t *testing.T, _ string, content []byte, want string) {
		encoded, err := japanese.ShiftJIS.NewEncoder().String(strings.ReplaceAll(string(content), "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		expect(t, fromText(t, read.Options{}, "stdin", encoded), want)
	})
}
