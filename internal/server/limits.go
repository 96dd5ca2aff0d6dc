package server

import (
	"net/http"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/parser"
)

const (
	maxHeaderBytes   = 64 << 10 // which holds the query of a GET
	maxBodyBytes     = 8 << 20
	maxTokens        = 15_000
	maxDepth         = 20      // the usual introspection query needs 15
	maxSelections    = 1_000   // validation takes time quadratic in them
	maxValues        = 100_000 // in the variables
	maxErrors        = 20      // of validation
	maxCost          = 1_000_000
	maxResponseBytes = 64 << 20
)

// overLimit names the limit and its value, which the format takes.
func overLimit(status int, name string, limit int, format string) *refusal {
	refused := refuse(status, codeLimitExceeded, format, limit)
	refused.errors[0].Extensions["limit"] = name
	refused.errors[0].Extensions["max"] = limit
	return refused
}

// checkShape refuses a document that would be dear even to validate. It leaves
// syntax errors for the executor to report.
func checkShape(query string) *refusal {
	doc, err := parser.ParseQueryWithTokenLimit(&ast.Source{Input: query}, maxTokens)
	switch {
	case err == nil:
		return checkSelections(doc)
	case strings.Contains(err.Error(), "exceeded token limit"):
		return overLimit(http.StatusUnprocessableEntity, "tokens", maxTokens, "the query has more than %d tokens; pass large values as variables")
	}
	return nil
}

func checkSelections(doc *ast.QueryDocument) *refusal {
	s := &shape{fragments: doc.Fragments, open: map[string]bool{}, seen: map[string]bool{}}
	for _, operation := range doc.Operations {
		s.walk(operation.SelectionSet, 1)
	}
	for _, fragment := range doc.Fragments {
		if !s.seen[fragment.Name] || fragment != doc.Fragments.ForName(fragment.Name) {
			s.walk(fragment.SelectionSet, 1)
		}
	}
	switch {
	case s.depth > maxDepth:
		return overLimit(http.StatusUnprocessableEntity, "depth", maxDepth, "the query is more than %d fields deep")
	case s.selections > maxSelections:
		return overLimit(http.StatusUnprocessableEntity, "selections", maxSelections, "the query has more than %d selections, with its fragments written out")
	}
	return nil
}

// shape measures a document as if its fragments were written out.
type shape struct {
	fragments         ast.FragmentDefinitionList
	open, seen        map[string]bool
	depth, selections int
}

func (s *shape) walk(set ast.SelectionSet, depth int) {
	for _, selection := range set {
		if s.selections++; s.selections > maxSelections {
			return
		}
		switch selection := selection.(type) {
		case *ast.Field:
			s.depth = max(s.depth, depth)
			s.walk(selection.SelectionSet, depth+1)
		case *ast.InlineFragment:
			s.walk(selection.SelectionSet, depth)
		case *ast.FragmentSpread:
			if fragment := s.fragments.ForName(selection.Name); fragment != nil && !s.open[fragment.Name] {
				s.open[fragment.Name], s.seen[fragment.Name] = true, true
				s.walk(fragment.SelectionSet, depth)
				s.open[fragment.Name] = false
			}
		}
	}
}
