//go:build fixtures && unix && !race

package durability_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"testing"
)

var overwrite = flag.Bool("overwrite", false, "replace the fixtures of a format that has not been released")

// mayWrite refuses to replace a fixture, unless it is told to.
func (k *kitchen) mayWrite(path string) bool {
	if _, err := os.Stat(path); err == nil && !*overwrite {
		k.Logf("kept %s, since its format has a fixture", filepath.Base(path))
		return false
	}
	k.Logf("writing %s", filepath.Base(path))
	return true
}

func (k *kitchen) keep(path, content string) {
	k.must(errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)))
}

func (k *kitchen) zipped(content string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write([]byte(content))
	k.must(errors.Join(err, w.Close()))
	return packed.String()
}

func TestWriteStores(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		// The embedded store needs 256 recipes for a segment of its index.
		k.write("eggs.jsonl", eggs(0, 260, 0))
		if k.neo4j != nil {
			k.neo4j.dropSchema()
			k.write("eggs.jsonl", eggs(0, 4, 0))
		}
		k.run("import", k.source("recipes.jsonl"), k.source("labelled.conllu"), k.source("marked.cook"), "eggs.jsonl")
		s := k.serve()
		for _, mutation := range []string{
			`changeConcept(id: "soup#0", term: "shallot") { id }`,
			`putArc(source: "soup#0", target: "soup#1", label: TARGET) { id }`,
			`deleteRecipe(id: "deleted")`,
		} {
			_, err := s.ask("mutation { %s }", mutation)
			k.must(err)
		}
		s.kill()
		fixture := k.testdata("released", k.fixtureName())
		if !k.mayWrite(fixture) {
			return
		}
		k.keep(filepath.Join(fixture, "export.jsonl.gz"), k.zipped(k.run("export")))
		if k.neo4j != nil {
			k.keep(filepath.Join(fixture, "graph.json.gz"), k.zipped(k.neo4j.dump()))
		} else {
			k.keep(filepath.Join(fixture, "recipes.db.gz"), k.zipped(k.read(k.storeFile())))
		}
	})
}

// The adapted model has the trained one as its base, since the built-in one has megabytes.
func TestWriteModels(t *testing.T) {
	k, kind := withEmbedded(t), regexp.MustCompile(`(linear|adapted)\.\d+`)
	k.run("train", k.source("labelled.conllu"), "--method", "rich", "--output", "labelled.model")
	k.run("train", k.source("answers.conllu"), "--method", "adapt", "--model", "labelled.model", "--output", "answers.model")
	for _, name := range []string{"labelled", "answers"} {
		model := k.read(k.path(name + ".model"))
		if stem := k.testdata("released", kind.FindString(model)); k.mayWrite(stem + ".model.gz") {
			k.keep(stem+".model.gz", k.zipped(model))
			k.keep(stem+".conllu", k.read(k.source(name+".conllu")))
		}
	}
}
