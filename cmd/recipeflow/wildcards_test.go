package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestWildcardsExpandAsOnWindows(t *testing.T) {
	u := newUser(t)
	in := func(name string) string { return filepath.Join(u.home, name) }
	for _, name := range []string{"[old] a.md", "[old] b.md", "o a.md"} {
		u.must(os.WriteFile(in(name), nil, 0o600))
	}
	got := expandWildcards([]string{in("[old] *.md"), in("*.txt"), "-"})
	if want := []string{in("[old] a.md"), in("[old] b.md"), in("*.txt"), "-"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
