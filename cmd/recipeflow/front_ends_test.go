// The race detector has nothing to find here, and would have every package compiled once more.
//go:build !race

package main

import (
	"fmt"
	"go/ast"
	"go/types"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

var (
	// knowsRecipes matches the packages that hold rules about recipes, and GraphQL's executor, through which a command could reach the API.
	knowsRecipes = regexp.MustCompile(`^(graph|pipeline|internal/relay|github.com/99designs/gqlgen/graphql/executor)\b`)
	// frontEndMay matches the functions of those that decide nothing about a recipe.
	frontEndMay = regexp.MustCompile(`^(` + strings.Join([]string{
		// Open what the collection is made of.
		`graph/kinds\.(Builtin|Extend)`, `pipeline\.(New|Version)`, `graph/store(/\w+)?\.(Open|Close|Rebuild)`, `internal/relay\.(Open|Rebuild|HolderOf)`,
		// Read the input, and show a result.
		`pipeline/read\.\w+`, `graph/(render|reading)\.\w+`, `graph\.(Line|ConceptID|Root|ArcLabels)`, `graph/(pattern|store)\.Score`, `graph/similar\.Label`, `[\w/]+\.Error`,
		// Training is a service of its own, on corpora and models.
		`pipeline/training\.\w+`,
	}, "|") + `)$`)
)

// rulesIn lists where a package works on recipes itself: it calls what knows about
// them, changes a recipe or its graph, or looks at what decides whether one is kept.
func rulesIn(pkg *packages.Package) (found []string) {
	nameOf := func(id *ast.Ident) (string, types.Object) {
		object := pkg.TypesInfo.Uses[id]
		if object == nil || object.Pkg() == nil {
			return "", nil
		}
		return strings.TrimPrefix(object.Pkg().Path(), module) + "." + object.Name(), object
	}
	note := func(at ast.Node, what string) {
		found = append(found, fmt.Sprint(pkg.Fset.Position(at.Pos()), ": ", what))
	}
	for _, file := range pkg.Syntax {
		for node := range ast.Preorder(file) {
			switch node := node.(type) {
			case *ast.Ident:
				name, object := nameOf(node)
				if _, isFunc := object.(*types.Func); isFunc && (knowsRecipes.MatchString(name) && !frontEndMay.MatchString(name) || name == "internal/collection/correct.Apply") {
					note(node, "calls "+name)
				} else if name == "graph.Corrections" || name == "graph.Origin" {
					note(node, "uses "+name)
				}
			case *ast.AssignStmt:
				for _, target := range node.Lhs {
					// A span is only a place in a text, as a cursor is.
					if field, ok := target.(*ast.SelectorExpr); ok && !strings.HasSuffix(pkg.TypesInfo.TypeOf(field.X).String(), "graph.Span") {
						if name, _ := nameOf(field.Sel); strings.HasPrefix(name, "graph.") {
							note(field, "sets "+name)
						}
					}
				}
			}
		}
	}
	return found
}

func TestFrontEndsHoldNoRuleAboutRecipes(t *testing.T) {
	const mode = packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	loaded, err := packages.Load(&packages.Config{Dir: moduleRoot, Mode: mode}, "./cmd/...", "./resolvers/...", "./internal/collection")
	if err != nil || packages.PrintErrors(loaded) > 0 || len(loaded) < 4 {
		t.Fatalf("loaded %d packages: %v", len(loaded), err)
	}
	for _, pkg := range loaded {
		if strings.HasSuffix(pkg.PkgPath, "/generated") {
			continue
		}
		found := strings.Join(rulesIn(pkg), "\n")
		if pkg.PkgPath != module+"internal/collection" {
			if found != "" {
				t.Errorf("this belongs in internal/collection:\n%s", found)
			}
			continue
		}
		// The collection is full of rules, which shows that the check sees them.
		for _, rule := range []string{"calls graph/store.Replace", "calls pipeline.ParseAll", "calls graph.SameText", "sets graph.Graph", "uses graph.Corrections"} {
			if !strings.Contains(found, rule) {
				t.Errorf("the check misses that the collection %s", rule)
			}
		}
	}
}
