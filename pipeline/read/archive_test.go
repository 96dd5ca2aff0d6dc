package read_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

func zipOf(t testing.TB, namesAndContents ...string) string {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for i := 0; i < len(namesAndContents); i += 2 {
		file, err := archive.Create(namesAndContents[i])
		if err == nil {
			_, err = io.WriteString(file, namesAndContents[i+1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func gzipOf(t testing.TB, content string) string {
	var out strings.Builder
	packed := gzip.NewWriter(&out)
	if _, err := io.WriteString(packed, content); errors.Join(err, packed.Close()) != nil {
		t.Fatal(err)
	}
	return out.String()
}

func tarOf(t testing.TB, name, content string) string {
	var out strings.Builder
	archive := tar.NewWriter(&out)
	headerErr := archive.WriteHeader(&tar.Header{Name: name, Size: int64(len(content))})
	_, err := io.WriteString(archive, content)
	if err := errors.Join(headerErr, err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestArchives(t *testing.T) {
	items := fromText(t, read.Options{}, "all", zipOf(t,
		"__MACOSX/._a.json", "\x00\x05", "a/.DS_Store", "x", "a/photo.JPG", "\xff\xd8", "a/blob", "\x00\x01\x02", "README.md", "Hello", "settings.json", `{"dark":true}`,
		"a/recipe.json", eggLine,
		"1.zip", zipOf(t, "recipe.json", eggLine),
		"Egg.paprikarecipe", gzipOf(t, eggLine),
		"more.tgz", gzipOf(t, tarOf(t, "./in/r.jsonl", eggLine+"{\n")),
	))
	expect(t, items, egg, egg, egg, egg, "all/more.tgz/in/r.jsonl:2: not valid JSON: it ends too early")
}

func TestDamagedArchives(t *testing.T) {
	whole := gzipOf(t, eggLine+eggLine)
	expect(t, fromText(t, read.Options{}, "r.gz", whole[:len(whole)-4]), egg, egg, "r.gz:3: the archive is cut short")
	expectError(t, fromText(t, read.Options{}, "r.zip", zipOf(t, "r.json", eggLine)[:60]), "r.zip: the archive is damaged")
	expectError(t, fromText(t, read.Options{}, "r.zip", zipOf(t, "photo.png", "")), "r.zip: no recipe found")
}

func TestLimits(t *testing.T) {
	nested := eggLine
	for range 5 {
		nested = zipOf(t, "in.zip", nested)
	}
	var declaresTooMuch bytes.Buffer
	archive := zip.NewWriter(&declaresTooMuch)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "r.json", UncompressedSize64: 1 << 40}); errors.Join(err, archive.Close()) != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ name, content, want string }{
		{"r.zip", nested, "deeper than the limit of 4"},
		{"r.zip", declaresTooMuch.String(), "unpacks to more than the limit"},
		{"r.jsonl.gz", strings.Repeat(gzipOf(t, strings.Repeat(" ", 1<<20)), 400), "unpacks to more than the limit"},
		{"r.json", `{"a":` + strings.Repeat("[", 200) + strings.Repeat("]", 200) + "}", "limit of 100 levels"},
		{"r.json", strings.Repeat("[", 100_000), "depth"},
		{"r.md", "# A\n" + strings.Repeat("> ", 5000) + "Boil.", "limit of 100 levels"},
		{"r.md", "# A\n" + strings.Repeat("[a](", 50_000), "Markdown marks"},
		{"r.html", strings.Repeat("<div>", 100_000), "the page cannot be read"},
		{"r.txt", strings.Repeat("Boil it.\n", 500_000), "limit of 4 MB"},
		{"r.csv", "name,steps\nA,\"" + strings.Repeat("x", 33<<20), "r.csv:2: one record is longer than the limit"},
	} {
		expectError(t, fromText(t, read.Options{}, c.name, c.content), c.want)
	}
	expect(t, fromText(t, read.Options{}, "r", eggLine+strings.Repeat("x", 33<<20)+"\n"+eggLine), egg, "r:2: one record is longer than the limit of 32 MB", egg)
}

func TestFolders(t *testing.T) {
	root := t.TempDir()
	for name, content := range map[string]string{
		"a.jsonl": eggLine, "b/c.zip": zipOf(t, "r", eggLine), "b/photo.jpg": "\xff\xd8", ".git/r.json": eggLine, "menu.pdf": "%PDF",
		"page.html": "<p>Nothing", "page_files/r.json": eggLine,
	} {
		path := filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(content), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.Symlink(root, filepath.Join(root, "b", "loop")); err != nil {
		t.Fatal(err)
	}
	var noted []string
	var progress int64
	items := fromPath(t, read.Options{
		Note:     func(place read.Place, _ string) { noted = append(noted, filepath.Base(place.File)) },
		Progress: func(n int64) { progress += n },
	}, root)
	expect(t, items[:2], egg, egg)
	expectError(t, items[2:], "page.html: no recipe found")
	if len(noted) != 1 || noted[0] != "menu.pdf" || progress != read.Size(root) || progress == 0 {
		t.Errorf("noted %q; read %d bytes of %d", noted, progress, read.Size(root))
	}
	expectError(t, fromPath(t, read.Options{}, filepath.Join(root, "absent")), "absent: no such file")

	for range newReader(t, read.Options{}).Path(t.Context(), root) {
		break // It panics if the reader goes on.
	}
}

func TestARecipeTakesTheNameOfItsFileInAnArchive(t *testing.T) {
	const untitled = "Ingredients\n1 egg\n\nDirections\nBoil it.\n"
	for name, want := range map[string]string{
		"Cr\x8ame br\x96l\x82e.txt": "Crème brûlée", "Gem\x81se.txt": "Gemüse", "Crème.txt": "Crème",
		"\x83\x5c\x81\x5b\x83\x58.txt": "ソース", "a/\x90\x65\x8e\x71\x98\xa5.txt": "親子丼",
	} {
		expect(t, fromText(t, read.Options{}, "r.zip", zipOf(t, name, untitled)), want+" / 1 egg / Boil it.")
	}
	expect(t, fromText(t, read.Options{}, "EGG.TXT.GZ", gzipOf(t, untitled)), "EGG / 1 egg / Boil it.")
}

func TestArchivesThatAreNotReadSayWhatToDo(t *testing.T) {
	const lzma = 14
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "r.json", Method: lzma}); errors.Join(err, archive.Close()) != nil {
		t.Fatal(err)
	}
	expectError(t, fromText(t, read.Options{}, "r.zip", packed.Bytes()), "unpack the archive first")
	expectError(t, fromText(t, read.Options{}, "r.tar.xz", "\xfd7zXZ\x00"), "unpack it first")
}
