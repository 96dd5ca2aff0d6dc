package read

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// Size returns how many bytes [Reader.Path] will report as progress for a path.
func Size(path string) int64 {
	var total int64
	walk(path, func(_ string, info fs.FileInfo, _ error) bool {
		if info != nil {
			total += info.Size()
		}
		return true
	})
	return total
}

func (s *session) path(root string) {
	walk(root, func(name string, info fs.FileInfo, err error) bool {
		if err != nil {
			return s.fail(Place{File: name}, err)
		}
		file, err := os.Open(name)
		if err != nil {
			return s.fail(Place{File: name}, err)
		}
		defer file.Close()
		src := source{name: name, base: filepath.Base(name), found: name != root}
		if info.Mode().IsRegular() {
			src.identity, _ = filepath.Abs(name)
		}
		s.top(src, file, info.Size())
		return !s.done()
	})
}

type visitor func(name string, info fs.FileInfo, err error) (goOn bool)

// walk visits a file, or the files under a folder that may be recipes.
func walk(root string, visit visitor) {
	switch info, err := os.Stat(root); {
	case err != nil:
		visit(root, nil, err)
	case info.IsDir():
		walkFolder(root, []fs.FileInfo{info}, visit)
	default:
		visit(root, info, nil)
	}
}

// walkFolder follows links, but not back into a folder that it is in.
func walkFolder(folder string, above []fs.FileInfo, visit visitor) bool {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return visit(folder, nil, err)
	}
	for _, entry := range entries {
		name := filepath.Join(folder, entry.Name())
		if isLitter(entry.Name()) {
			continue
		}
		goOn := true
		switch info, err := os.Stat(name); {
		case err != nil:
			goOn = visit(name, nil, err)
		case info.Mode().IsRegular():
			goOn = visit(name, info, nil)
		case info.IsDir() && !isPageResources(name) && !slices.ContainsFunc(above, func(a fs.FileInfo) bool { return os.SameFile(a, info) }):
			goOn = walkFolder(name, append(above, info), visit)
		}
		if !goOn {
			return false
		}
	}
	return true
}

// isLitter reports whether a file or folder is hidden, a photo, a README or the like.
func isLitter(name string) bool {
	extension := path.Ext(name)
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~") || name == "_index.md" ||
		cue.Litter.Has(cue.Words(strings.TrimSuffix(name, extension))...) || cue.Attachments.Has(cue.Key(extension))
}

// isPageResources reports whether a folder is the one that a browser saves beside a page.
func isPageResources(folder string) bool {
	page, found := strings.CutSuffix(folder, "_files")
	return found && slices.ContainsFunc([]string{".html", ".htm"}, func(extension string) bool {
		_, err := os.Stat(page + extension)
		return err == nil
	})
}
