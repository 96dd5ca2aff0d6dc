// Package promise lists what outside programs may rely on, a line for each
// thing, and tells a break from an addition. Only tests use it.
package promise

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Set holds the terms of each promise by its name. The terms may be empty.
type Set map[string]string

const separator = " :: "

// Parse reads what [Set.String] writes.
func Parse(text string) Set {
	set := Set{}
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			name, terms, _ := strings.Cut(line, separator)
			set[name] = terms
		}
	}
	return set
}

func (s Set) line(name string) string {
	return strings.TrimSuffix(name+separator+s[name], separator)
}

func (s Set) String() string {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(s)) {
		fmt.Fprintln(&text, s.line(name))
	}
	return text.String()
}

// Changes compares the promises that were made with those that hold now.
func Changes(made, now Set) (breaks, additions []string) {
	all := Set{}
	maps.Copy(all, made)
	maps.Copy(all, now)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		old, wasMade := made.terms(name)
		terms, holds := now.terms(name)
		switch {
		case !holds:
			breaks = append(breaks, made.line(name)+" is gone")
		case wasMade && !keeps(name, old, terms):
			breaks = append(breaks, fmt.Sprintf("%s: %q, and was %q", name, terms, old))
		case !wasMade || terms != old:
			additions = append(additions, now.line(name))
		}
	}
	return breaks, additions
}

// The last words of the names whose terms may change in one direction.
const (
	returns  = " returns"  // a GraphQL type, which may lose nulls
	accepts  = " accepts"  // a GraphQL type, which may gain them
	requires = " requires" // a list of names, which may shrink
	limit    = " limit"    // a number, which may rise
)

func keeps(name, old, now string) bool {
	switch {
	case old == now:
		return true
	case strings.HasSuffix(name, returns):
		return isNarrower(now, old)
	case strings.HasSuffix(name, accepts):
		return isNarrower(old, now)
	case strings.HasSuffix(name, requires):
		return !slices.ContainsFunc(strings.Fields(now), func(word string) bool { return !slices.Contains(strings.Fields(old), word) })
	case strings.HasSuffix(name, limit):
		var from, to float64
		_, err := fmt.Sscan(old+" "+now, &from, &to)
		return err == nil && to >= from
	}
	return false
}

// isNarrower reports whether one GraphQL type is the other, but for forbidding more nulls.
func isNarrower(narrow, wide string) bool {
	for _, r := range narrow {
		var matched bool
		if wide, matched = strings.CutPrefix(wide, string(r)); !matched && r != '!' {
			return false
		}
	}
	return wide == ""
}

func (s Set) addRequired(owner string, names []string) {
	if len(names) > 0 {
		s[owner+requires] = strings.Join(slices.Sorted(slices.Values(names)), " ")
	}
}

// terms also knows what goes without a line: that something requires nothing.
func (s Set) terms(name string) (terms string, holds bool) {
	if terms, holds = s[name]; holds {
		return terms, true
	}
	owner, isRequirement := strings.CutSuffix(name, requires)
	_, isListed := s[owner]
	_, isField := s[owner+returns]
	return "", isRequirement && (isListed || isField)
}
