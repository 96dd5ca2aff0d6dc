package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

const moduleRoot = "../../.."

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func names(files []file) (all []string) {
	for _, f := range files {
		all = append(all, f.name)
	}
	return all
}

func TestArchivesUnpackToARunnableProgram(t *testing.T) {
	files := []file{{"recipeflow", 0o755, []byte("program")}}

	tarred := tar.NewReader(must(gzip.NewReader(bytes.NewReader(must(packTar("v1", files))))))
	header := must(tarred.Next())
	if header.Name != "v1/recipeflow" || header.Mode != 0o755 || !header.ModTime.Equal(fileTime) || string(must(io.ReadAll(tarred))) != "program" {
		t.Errorf("the tar file has %+v", header)
	}

	packed := must(packZip("v1", files))
	zipped := must(zip.NewReader(bytes.NewReader(packed), int64(len(packed))))
	if entry := zipped.File[0]; entry.Mode() != 0o755 || !entry.Modified.Equal(fileTime) || string(must(fs.ReadFile(zipped, "v1/recipeflow"))) != "program" {
		t.Errorf("the zip file has %+v", entry.FileHeader)
	}
}

func TestAllThatIsLinkedHasItsLicence(t *testing.T) {
	t.Chdir(moduleRoot)
	got := names(must(target{runtime.GOOS, runtime.GOARCH}.licences()))
	for _, want := range []string{"go/LICENSE", "go.etcd.io/bbolt/LICENSE", "github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph/NOTICE"} {
		if !slices.Contains(got, "licences/"+want) {
			t.Errorf("no %s among %q", want, got)
		}
	}
}

func TestAModuleWithoutALicenceIsRefused(t *testing.T) {
	root := t.TempDir()
	must(0, os.CopyFS(root, fstest.MapFS{"license.go": {}}))
	if _, err := licencesOf("example.com/m", root, root); err == nil || !strings.Contains(err.Error(), "example.com/m has no licence") {
		t.Errorf("got %v", err)
	}
}

func TestHiddenFilesStayOut(t *testing.T) {
	t.Chdir(t.TempDir())
	must(0, os.CopyFS(".", fstest.MapFS{"deploy/.env": {}, "deploy/.cache/key": {}, "deploy/compose.yaml": {}}))
	if got := names(must(readFiles("deploy"))); !slices.Equal(got, []string{"deploy/compose.yaml"}) {
		t.Errorf("got %q", got)
	}
}

func TestAVersionIsOnePlainWord(t *testing.T) {
	for version, valid := range map[string]bool{"v1.0.0-rc.1+2": true, "v1 -X a=b": false, "../v1": false, "": false} {
		if _, err := chooseVersion([]string{version}); (err == nil) != valid {
			t.Errorf("%q: %v", version, err)
		}
	}
}
