package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const (
	module     = "github.com/recipeflow/recipeflow/"
	moduleRoot = "../.."
)

var (
	goFolder = regexp.MustCompile(`^(graph|schema|resolvers|pipeline|internal|cmd)(/|$)`)
	stage    = regexp.MustCompile(`^pipeline/(read|internal/(segment|tag|link|enrich))\b`)
	backEnd  = regexp.MustCompile(`^graph/store/(embedded|neo4j)$`)
)

func under(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

// brokenRule says why one of our packages must not import another, if it must not.
func brokenRule(from, to string) string {
	switch {
	case from == "graph":
		return "graph imports nothing of ours"
	case under(from, "graph") && !under(to, "graph"):
		return "graphs, patterns and stores know nothing of what makes or serves them"
	case under(from, "pipeline") && (under(to, "graph/store") || under(to, "resolvers")):
		return "the pipeline knows nothing of storing or serving"
	case under(from, "pipeline") && under(to, "internal") && to != "internal/charset":
		return "the pipeline knows nothing of what uses it"
	case under(from, "internal/collection") && (under(to, "resolvers") || under(to, "internal/server") || under(to, "internal/relay")):
		return "the collection knows nothing of its front ends"
	case stage.MatchString(from) && stage.MatchString(to) && stage.FindString(from) != stage.FindString(to):
		return "stages know nothing of each other"
	case backEnd.MatchString(to) && !under(from, "cmd") && from != "internal/relay" && !under(from, "internal/tools"):
		return "only the commands, the relay and the tools choose a back end"
	}
	return ""
}

func TestImportsGoOneWay(t *testing.T) {
	checked := 0
	err := filepath.WalkDir(moduleRoot, func(file string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if name := entry.Name(); entry.IsDir() && file != moduleRoot && (name[0] == '.' || name[0] == '_' || name == "testdata") {
			return filepath.SkipDir // as the Go tool does
		}
		if filepath.Ext(file) != ".go" {
			return nil
		}
		name := strings.TrimPrefix(filepath.ToSlash(file), moduleRoot+"/")
		if !goFolder.MatchString(name) {
			t.Errorf("%s: Go code lives under graph, schema, resolvers, pipeline, internal and cmd", name)
		}
		if strings.HasSuffix(name, "_test.go") {
			return nil
		}
		source, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range source.Imports {
			if to, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module); ours {
				checked++
				if rule := brokenRule(path.Dir(name), to); rule != "" {
					t.Errorf("%s imports %s, but %s", name, to, rule)
				}
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d imports: %v", checked, err)
	}
}

func TestImportRulesBite(t *testing.T) {
	for _, pair := range [][2]string{
		{"graph", "graph/kinds"},
		{"graph/pattern", "pipeline"},
		{"pipeline/read", "graph/store"},
		{"pipeline/internal/link", "pipeline/internal/tag"},
		{"pipeline/read/internal/record", "pipeline/internal/segment"},
		{"resolvers", "graph/store/embedded"},
		{"pipeline/read", "internal/collection"},
		{"internal/collection", "resolvers"},
		{"internal/collection", "graph/store/neo4j"},
		{"graph/store/embedded", "graph/store/neo4j"},
	} {
		if brokenRule(pair[0], pair[1]) == "" {
			t.Errorf("%s may import %s", pair[0], pair[1])
		}
	}
}
