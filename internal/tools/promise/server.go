package promise

import (
	"io/fs"
	"path"
	"regexp"
	"strings"

	"github.com/99designs/gqlgen/graphql/errcode"
)

// Neither a ServeMux nor an error presenter can list what it knows, so these are read from the source.
var (
	route      = regexp.MustCompile(`\.Handle(?:Func)?\("([^"]+)"`)
	metric     = regexp.MustCompile(`(?:Name: +|NewDesc\()"([a-z_]+)"`)
	codeInGo   = regexp.MustCompile(`"([A-Z][A-Z_]+)"`)
	codeInDocs = regexp.MustCompile("`([A-Z][A-Z_]+)`")
)

// OfServer lists the routes and metrics in some folders of Go source, and the
// error codes that are both there and in the manual.
func OfServer(source fs.FS, manual string, folders ...string) (Set, error) {
	set := Set{}
	inUse := map[string]bool{errcode.ParseFailed: true, errcode.ValidationFailed: true}
	for _, folder := range folders {
		entries, err := fs.ReadDir(source, folder)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if path.Ext(entry.Name()) != ".go" || strings.HasSuffix(entry.Name(), "_test.go") {
				continue
			}
			text, err := fs.ReadFile(source, path.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			for _, found := range route.FindAllSubmatch(text, -1) {
				set["route "+string(found[1])] = ""
			}
			for _, found := range metric.FindAllSubmatch(text, -1) {
				set["metric "+string(found[1])] = ""
			}
			for _, found := range codeInGo.FindAllSubmatch(text, -1) {
				inUse[string(found[1])] = true
			}
		}
	}
	for _, found := range codeInDocs.FindAllStringSubmatch(manual, -1) {
		if inUse[found[1]] {
			set["error "+found[1]] = ""
		}
	}
	return set, nil
}
