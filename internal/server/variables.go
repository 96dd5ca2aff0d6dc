package server

import (
	"net/http"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/validator"
)

// checkVariables bounds the work of reading them, which every field that uses one does anew.
func checkVariables(variables map[string]any) *refusal {
	switch values, depth := measure(variables); {
	case values > maxValues:
		return overLimit(http.StatusUnprocessableEntity, "values", maxValues, "the variables hold more than %d values")
	case depth > maxDepth:
		return overLimit(http.StatusUnprocessableEntity, "depth", maxDepth, "the variables are nested more than %d deep")
	}
	return nil
}

func measure(value any) (values, depth int) {
	add := func(child any) {
		v, d := measure(child)
		values, depth = values+v, max(depth, d)
	}
	switch value := value.(type) {
	case []any:
		for _, child := range value {
			add(child)
		}
	case map[string]any:
		for _, child := range value {
			add(child)
		}
	}
	return values + 1, depth + 1
}

// checkNulls refuses a null variable where the schema forbids null. A default
// lets one past validation, and gqlgen would take it for zero.
func checkNulls(schema *ast.Schema, operation *graphql.OperationContext) (refused *refusal) {
	var events validator.Events
	events.OnValue(func(walker *validator.Walker, value *ast.Value) {
		if walker.CurrentOperation != operation.Operation || value.Kind != ast.Variable || value.ExpectedType == nil {
			return
		}
		if given, isGiven := operation.Variables[value.Raw]; isGiven && given == nil && value.ExpectedType.NonNull {
			refused = refuse(http.StatusUnprocessableEntity, errcode.ValidationFailed,
				"$%s cannot be null; leave it out to get the default", value.Raw)
		}
	})
	validator.Walk(schema, operation.Doc, &events)
	return refused
}
