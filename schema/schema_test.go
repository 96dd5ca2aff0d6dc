package schema

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
)

func load(t *testing.T, glob string) *ast.Schema {
	t.Helper()
	paths, err := filepath.Glob(glob)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no schema at %s: %v", glob, err)
	}
	var sources []*ast.Source
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		sources = append(sources, &ast.Source{Name: path, Input: string(text)})
	}
	schema, err := gqlparser.LoadSchema(sources...)
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

// eachField visits the fields of the schema's own types.
func eachField(schema *ast.Schema, visit func(name string, typ *ast.Definition, field *ast.FieldDefinition)) {
	for _, typ := range schema.Types {
		for _, field := range typ.Fields {
			if !typ.BuiltIn && !strings.HasPrefix(field.Name, "__") {
				visit(typ.Name+"."+field.Name, typ, field)
			}
		}
	}
}

func TestEverythingIsDescribed(t *testing.T) {
	check := func(name, description string) {
		if description == "" {
			t.Errorf("%s has no description", name)
		}
	}
	schema := load(t, "*.graphql")
	for _, typ := range schema.Types {
		if typ.BuiltIn {
			continue
		}
		check(typ.Name, typ.Description)
		for _, value := range typ.EnumValues {
			check(typ.Name+"."+value.Name, value.Description)
		}
	}
	eachField(schema, func(name string, _ *ast.Definition, field *ast.FieldDefinition) {
		check(name, field.Description)
		for _, argument := range field.Arguments {
			check(name+"("+argument.Name+")", argument.Description)
		}
	})
}

func TestRootFieldsAndPagesHaveACost(t *testing.T) {
	schema := load(t, "*.graphql")
	eachField(schema, func(name string, typ *ast.Definition, field *ast.FieldDefinition) {
		var hints ast.ArgumentList
		if cost := field.Directives.ForName("cost"); cost != nil {
			hints = cost.Arguments
		}
		if (typ == schema.Query || typ == schema.Mutation) && hints.ForName("weight") == nil {
			t.Errorf("%s needs @cost(weight:)", name)
		}
		switch from := hints.ForName("sizeFrom"); {
		case from == nil && field.Arguments.ForName("first") != nil:
			t.Errorf(`%s needs @cost(sizeFrom: "first")`, name)
		case from != nil && field.Arguments.ForName(from.Value.Raw) == nil:
			t.Errorf("%s takes its size from %s, which is not its argument", name, from.Value.Raw)
		}
	})
}
