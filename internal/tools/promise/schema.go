package promise

import (
	"strings"

	"github.com/vektah/gqlparser/v2/ast"
)

// OfSchema lists the promises of a GraphQL schema.
func OfSchema(schema *ast.Schema) Set {
	set := Set{}
	for operation, root := range map[string]*ast.Definition{"query": schema.Query, "mutation": schema.Mutation, "subscription": schema.Subscription} {
		if root != nil {
			set["schema "+operation] = root.Name
		}
	}
	for _, typ := range schema.Types {
		if !typ.BuiltIn {
			set.addSchemaType(typ)
		}
	}
	return set
}

func (s Set) addSchemaType(typ *ast.Definition) {
	s[typ.Name] = strings.ToLower(string(typ.Kind))
	for _, value := range typ.EnumValues {
		s[typ.Name+"."+value.Name] = ""
	}
	for _, member := range typ.Types {
		s[typ.Name+" includes "+member] = ""
	}
	for _, implemented := range typ.Interfaces {
		s[typ.Name+" implements "+implemented] = ""
	}
	if typ.Kind == ast.InputObject {
		var fields ast.ArgumentDefinitionList
		for _, field := range typ.Fields {
			fields = append(fields, &ast.ArgumentDefinition{Name: field.Name, Type: field.Type, DefaultValue: field.DefaultValue})
		}
		s.addInputs(typ.Name, fields)
		if typ.Directives.ForName("oneOf") != nil {
			s.addRequired(typ.Name, []string{"@oneOf"})
		}
		return
	}
	for _, field := range typ.Fields {
		if name := typ.Name + "." + field.Name; !strings.HasPrefix(field.Name, "__") {
			s[name+returns] = field.Type.String()
			s.addInputs(name, field.Arguments)
		}
	}
}

func (s Set) addInputs(owner string, inputs ast.ArgumentDefinitionList) {
	var required []string
	for _, input := range inputs {
		name := owner + "(" + input.Name + ")"
		s[name+accepts] = input.Type.String()
		if input.DefaultValue != nil {
			s[name+" default"] = input.DefaultValue.String()
		} else if input.Type.NonNull {
			required = append(required, input.Name)
		}
	}
	s.addRequired(owner, required)
}
