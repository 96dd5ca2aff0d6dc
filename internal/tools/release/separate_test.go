//go:build integration

package main

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"
	"testing/fstest"
)

func TestTheDocumentedProgramRunsInASeparateModule(t *testing.T) {
	const module = "github.com/recipeflow/recipeflow"
	root := must(filepath.Abs(moduleRoot))
	ours := func(name string) []byte { return must(os.ReadFile(filepath.Join(root, name))) }
	example := regexp.MustCompile("(?s)```go\n(.*?)```\n\n```text\n(.*?)\n```").FindSubmatch(ours("docs/architecture.md"))
	if example == nil {
		t.Fatal("the page has no program followed by its output")
	}
	t.Chdir(t.TempDir())
	// It takes this module's requirements, so that nothing is downloaded.
	must(0, os.CopyFS(".", fstest.MapFS{"main.go": {Data: example[1]}, "go.mod": {Data: ours("go.mod")}, "go.sum": {Data: ours("go.sum")}}))
	must(run(nil, "go", "mod", "edit", "-module=example.com/soup", "-require="+module+"@v0.0.0", "-replace="+module+"="+root))
	if got := must(run([]string{"GOPROXY=off", "GOWORK=off"}, "go", "run", ".")); got != string(example[2]) {
		t.Errorf("it prints\n%s", got)
	}
}
