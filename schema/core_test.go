//go:build corpus

package schema

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"
)

func TestSchemaIsASupersetOfTheCore(t *testing.T) {
	core, ours := load(t, filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "core.graphql")), load(t, "*.graphql")
	promised, present := signatures(core), signatures(ours)
	for name, want := range promised {
		if got := present[name]; got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	// An addition that a client must supply would break those written for the core.
	eachField(ours, func(name string, typ *ast.Definition, field *ast.FieldDefinition) {
		if typ.Kind == ast.InputObject && promised[typ.Name] != "" && promised[name] == "" && field.Type.NonNull && field.DefaultValue == nil {
			t.Errorf("%s is new and required", name)
		}
		for _, argument := range field.Arguments {
			if promised[name] != "" && promised[name+"."+argument.Name] == "" && argument.Type.NonNull && argument.DefaultValue == nil {
				t.Errorf("%s(%s) is new and required", name, argument.Name)
			}
		}
	})
}

// signatures gives the kind, or the type and default, of everything that has a name.
func signatures(schema *ast.Schema) map[string]string {
	all := map[string]string{}
	eachField(schema, func(name string, typ *ast.Definition, field *ast.FieldDefinition) {
		all[typ.Name] = string(typ.Kind)
		all[name] = field.Type.String() + " = " + field.DefaultValue.String()
		for _, argument := range field.Arguments {
			all[name+"."+argument.Name] = argument.Type.String() + " = " + argument.DefaultValue.String()
		}
	})
	for _, typ := range schema.Types {
		for _, value := range typ.EnumValues {
			all[typ.Name+"."+value.Name] = "a value"
		}
	}
	return all
}
