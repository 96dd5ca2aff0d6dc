package server

import (
	"net/http"
	"reflect"
	"strconv"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

const (
	usualListSize = 5
	bytesPerCost  = 32 // of an alias, which the answer repeats for every row
)

// checkCost refuses an operation by an estimate of how many values it asks
// for, which the schema's @cost directives guide.
func checkCost(operation *graphql.OperationContext) *refusal {
	if costOf(operation) > maxCost {
		return overLimit(http.StatusUnprocessableEntity, "cost", maxCost, "the query costs more than %d; ask for fewer fields or a smaller page")
	}
	return nil
}

func costOf(operation *graphql.OperationContext) float64 {
	return cost(operation.Operation.SelectionSet, operation.Variables, usualListSize)
}

// cost takes the length of the page that the parent field asked for. It is a
// float so that it cannot overflow.
func cost(set ast.SelectionSet, variables map[string]any, page float64) float64 {
	total := 0.0
	for _, selection := range set {
		switch selection := selection.(type) {
		case *ast.Field:
			total += fieldCost(selection, variables, page)
		case *ast.InlineFragment:
			total += cost(selection.SelectionSet, variables, page)
		case *ast.FragmentSpread:
			total += cost(selection.Definition.SelectionSet, variables, page)
		}
	}
	return total
}

func fieldCost(field *ast.Field, variables map[string]any, page float64) float64 {
	hint := field.Definition.Directives.ForName("cost")
	size := number(hint, "size", usualListSize)
	if name := argument(hint, "sizeFrom"); name != "" {
		size = sizeOf(field.ArgumentMap(variables)[name])
	} else if field.Name == "nodes" {
		size = page
	}
	own := number(hint, "weight", 1) + float64(len(field.Alias)/bytesPerCost)
	below := cost(field.SelectionSet, variables, size)
	if field.Definition.Type.Elem == nil {
		return own + below
	}
	return own + size*max(below, 1)
}

// sizeOf reads a page size, or the length of a list. A lone value stands for a list of one.
func sizeOf(value any) float64 {
	if list := reflect.ValueOf(value); list.Kind() == reflect.Slice {
		return float64(list.Len())
	}
	if size, err := graphql.UnmarshalInt64(value); err == nil {
		return float64(max(size, 0))
	}
	return 1
}

func argument(directive *ast.Directive, name string) string {
	if directive == nil || directive.Arguments.ForName(name) == nil {
		return ""
	}
	return directive.Arguments.ForName(name).Value.Raw
}

func number(directive *ast.Directive, name string, otherwise float64) float64 {
	if value, err := strconv.ParseFloat(argument(directive, name), 64); err == nil {
		return value
	}
	return otherwise
}
