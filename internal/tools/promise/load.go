package promise

import (
	"errors"
	"go/types"

	"golang.org/x/tools/go/packages"
)

// OfModule lists the promises of every package that other modules can import from the one in a folder.
func OfModule(folder string) (Set, error) {
	loaded, err := packages.Load(&packages.Config{Dir: folder, Mode: packages.NeedName | packages.NeedModule | packages.NeedFiles}, "./...")
	if err != nil {
		return nil, err
	}
	var public []string
	for _, pkg := range loaded {
		if pkg.Name != "main" && !isInternal(pkg.PkgPath) && len(pkg.GoFiles) > 0 {
			public = append(public, pkg.PkgPath)
		}
	}
	if len(public) == 0 {
		return nil, errors.New("no package to import in " + folder)
	}
	typed, err := packages.Load(&packages.Config{Dir: folder, Mode: packages.NeedName | packages.NeedTypes}, public...)
	if err != nil {
		return nil, err
	}
	var all []*types.Package
	for _, pkg := range typed {
		if len(pkg.Errors) > 0 {
			return nil, pkg.Errors[0]
		}
		all = append(all, pkg.Types)
	}
	return OfPackages(loaded[0].Module.Path, all...)
}
