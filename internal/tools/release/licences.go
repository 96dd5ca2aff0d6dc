package main

import (
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-_][\w-]+)?(\.(txt|md|rst))?$`)

// licences returns the terms of Go and of every package that is linked, this module's own notices among them.
func (t target) licences() ([]file, error) {
	goRoot, err := t.goTool("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	linked, err := t.goTool("list", "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}\t{{$.Dir}}{{end}}", mainPackage)
	if err != nil {
		return nil, err
	}
	byName := map[string]file{}
	for line := range strings.Lines("go\t" + goRoot + "\t" + goRoot + "\n" + linked) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		found, err := licencesOf(fields[0], fields[1], fields[2])
		if err != nil {
			return nil, err
		}
		for _, licence := range found {
			byName[licence.name] = licence
		}
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b file) int { return strings.Compare(a.name, b.name) }), nil
}

// licencesOf returns the terms in a package's folder and in those above it, up to the root of its module.
func licencesOf(module, root, folder string) (found []file, err error) {
	for ; strings.HasPrefix(folder, root); folder = filepath.Dir(folder) {
		entries, err := os.ReadDir(folder)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if entry.IsDir() || !licenceName.MatchString(entry.Name()) {
				continue
			}
			content, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			found = append(found, file{path.Join("licences", module, filepath.ToSlash(folder[len(root):]), entry.Name()), 0o644, content})
		}
		if folder == root {
			break
		}
	}
	if len(found) == 0 {
		return nil, fmt.Errorf("%s has no licence in %s, so it cannot be shipped", module, root)
	}
	return found, nil
}
