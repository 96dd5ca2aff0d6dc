package main

import (
	"path/filepath"
	"runtime"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

// asShellExpands does on Windows what its shells leave to each program.
func asShellExpands(args []string) []string {
	if runtime.GOOS == "windows" {
		return expandWildcards(args)
	}
	return args
}

// expandWildcards knows only * and ?, which no file's name has on Windows. What matches nothing stays.
func expandWildcards(args []string) (expanded []string) {
	for _, arg := range args {
		var matches []string
		if strings.ContainsAny(arg, "*?") && !read.IsAddress(arg) {
			matches, _ = filepath.Glob(strings.ReplaceAll(arg, "[", "[[]"))
		}
		if matches == nil {
			matches = []string{arg}
		}
		expanded = append(expanded, matches...)
	}
	return expanded
}
