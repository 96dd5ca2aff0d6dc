//go:build integration

package main

import (
	"os"
	"testing"

	"golang.org/x/tools/go/packages"
)

// Checking types from source takes seconds, where compiling takes minutes. With Linux, these cover each system and processor.
func TestOtherSystemsTypeCheck(t *testing.T) {
	for _, other := range []target{{"windows", "amd64"}, {"darwin", "arm64"}} {
		loaded := must(packages.Load(&packages.Config{
			Dir: moduleRoot, Env: append(os.Environ(), other.environment()...),
			Mode: packages.NeedName | packages.NeedImports | packages.NeedDeps | packages.NeedTypes | packages.NeedSyntax,
		}, mainPackage))
		for pkg := range packages.Postorder(loaded) {
			for _, err := range pkg.Errors {
				t.Errorf("%s: %v", other, err)
			}
		}
	}
}
