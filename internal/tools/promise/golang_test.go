package promise_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/recipeflow/recipeflow/internal/tools/promise"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func ofGo(source string) promise.Set {
	files := token.NewFileSet()
	file := must(parser.ParseFile(files, "", "package p\n"+source, 0))
	return must(promise.OfPackages("m", must(new(types.Config).Check("m/p", files, []*ast.File{file}, nil))))
}

func TestChangesToTheGoAPI(t *testing.T) {
	expectOfEdits(t, `
		const Hot, MaxSize = "hot", 16
		var ErrBurnt error
		type Level string
		type Alias = Level
		type Span struct { Start int "json:start"; Level }
		type Options struct { Name string }
		type Parser struct { state int }
		type Store interface { Get(id string) error }
		type Edit interface { Undo(); apply() }
		func (s Span) Len() int
		func (p *Parser) Reset()
		func Parse(text string, more ...int) (*Span, error)
		func First[T any](all []T) {}`, ofGo, []edit{
		{"var ErrBurnt error", "", breaks},
		{"var ErrBurnt error", "var ErrBurnt *Span", breaks},
		{"const Hot", "var Hot", breaks},
		{`"hot"`, `"warm"`, breaks},
		{`"hot"`, `Level("hot")`, breaks},
		{"16", "9", breaks},
		{"Level string", "Level int", breaks},
		{"Alias = Level", "Alias Level", breaks},
		{"Start int", "Begin int", breaks},
		{"Start int", "Start int64", breaks},
		{"json:start", "json:begin", breaks},
		{"; Level }", "; Level Level }", breaks},
		{"; Level }", "; Level; Tags []string }", breaks},
		{"error }", "error; Close() }", breaks},
		{"error }", "error; sealed() }", breaks},
		{"Get(id string) error", "", breaks},
		{"Get(id string)", "Get(id int)", breaks},
		{"Undo(); ", "", breaks},
		{"func (p *Parser) Reset()", "", breaks},
		{"(s Span)", "(s *Span)", breaks},
		{"Len() int", "Len() (int, bool)", breaks},
		{"text string, ", "", breaks},
		{"...int", "[]int", breaks},
		{"Reset()", "Reset(options ...int)", breaks},
		{"T any", "T comparable", breaks},

		{"var ErrBurnt error", "var ErrBurnt, ErrRaw error", adds},
		{"16", "100", adds},
		{"; Level }", "; Level; End int }", adds},
		{"Name string", "Name string; Tags []string", adds},
		{"Undo();", "Undo(); Redo();", adds},
		{"(p *Parser)", "(p Parser)", adds},

		{"text string", "recipe string", neutral},
		{"state int", "states []int", neutral},
		{"var ErrBurnt error", "var ErrBurnt, private error", neutral},
	})
}

func TestChangesToAModule(t *testing.T) {
	list := func(files map[string]string) (promise.Set, error) {
		tree, folder := fstest.MapFS{"go.mod": {Data: []byte("module example.com/m\ngo 1.26")}}, t.TempDir()
		for name, text := range files {
			tree[name] = &fstest.MapFile{Data: []byte(text)}
		}
		must(0, os.CopyFS(folder, tree))
		return promise.OfModule(folder)
	}
	const p, q = "package p; func F() {}", "package q; type T int"
	before := must(list(map[string]string{"p/p.go": p, "q/q.go": q}))
	expect(t, "a package made internal", before, must(list(map[string]string{"p/p.go": p, "internal/q/q.go": q})), breaks)

	_, err := list(map[string]string{"p/p.go": `package p; import "example.com/m/internal/q"; func F([]q.T) {}`, "internal/q/q.go": q})
	if err == nil || !strings.Contains(err.Error(), "exports a type of example.com/m/internal/q") {
		t.Errorf("an internal type in a signature gives %v", err)
	}
}
