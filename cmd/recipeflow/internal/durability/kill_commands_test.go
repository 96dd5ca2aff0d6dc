//go:build unix && !race

package durability_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"time"
)

var (
	boiled           = []string{"search", "eggs boiled for at least 100 minutes", "--json"}
	boiledVegetables = []string{"search", "vegetables boiled", "--json", "--kinds", "kinds.txt"}
)

// edition is a file of recipes, with what a store that was never killed says of them.
type edition struct {
	file                     string
	export, hits, vegetables string
	byAddress                map[string]string
}

func newEdition(k *kitchen, recipes, number int) edition {
	e, calm := edition{file: fmt.Sprintf("edition%d.jsonl", number)}, withEmbedded(k.T)
	for _, place := range []*kitchen{k, calm} {
		place.write(e.file, eggs(0, recipes, number))
		place.write("kinds.txt", "[foods]\nvegetable: egg\n")
	}
	calm.run("import", e.file)
	e.export, e.hits, e.vegetables = calm.run("export"), calm.run(boiled...), calm.run(boiledVegetables...)
	if e.byAddress = k.byAddress(e.export); len(e.byAddress) != recipes || !strings.Contains(e.hits, "Egg") || !strings.Contains(e.vegetables, "Egg") {
		k.Fatalf("the edition has %d recipes, and the hits %s and %s", len(e.byAddress), e.hits, e.vegetables)
	}
	return e
}

// byAddress returns the lines of an export, of which no two may be versions of one recipe.
func (k *kitchen) byAddress(export string) map[string]string {
	k.Helper()
	lines := map[string]string{}
	for line := range strings.Lines(export) {
		var r struct{ URL string }
		if k.must(json.Unmarshal([]byte(line), &r)); lines[r.URL] != "" {
			k.Fatalf("%s is stored twice", r.URL)
		}
		lines[r.URL] = line
	}
	return lines
}

// resume verifies what a killed import has left, and runs it again. It returns how many recipes there were.
func (o *ordeal) resume() int {
	o.Helper()
	var left map[string]string
	if _, err := os.Stat(o.store); err == nil || o.neo4j != nil {
		o.run("check")
		left = o.byAddress(o.run("export"))
	}
	imported := 0
	for address, line := range left {
		if line == o.editions[o.current].byAddress[address] {
			imported++
		} else if line != o.editions[1-o.current].byAddress[address] {
			o.Fatalf("a recipe is not whole: %s", line)
		}
	}
	o.Logf("%d recipes were stored, %d as the file has them", len(left), imported)
	if len(left) > 0 && len(left) < len(o.editions[o.current].byAddress) {
		o.partDone++
	}
	o.run("import", o.editions[o.current].file)
	return len(left)
}

func killImport(o *ordeal, name string) bool {
	o.empty()
	defer o.resume()
	return o.kill(name, nil, "import", o.editions[o.current].file)
}

// killCommit aims at an import's writes, which take little of its time: on the
// embedded store at the first commit, and on Neo4j at the transaction after it.
func killCommit(o *ordeal, name string) bool {
	o.empty()
	o.serve().kill() // This makes the store, so that all growth is the import's.
	span := 30 * time.Millisecond
	size := func() int64 {
		file, err := os.Stat(o.storeFile())
		o.must(err)
		return file.Size()
	}
	if o.neo4j != nil {
		span, size = o.wholeImport/10, o.neo4j.recipes
	}
	o.spans[name] = cmp.Or(o.spans[name], span)
	empty := size()
	defer o.resume()
	return o.kill(name, func() bool { return size() > empty }, "import", o.editions[o.current].file)
}

// killHolder kills the server that an import goes through. Only an embedded store has one.
func killHolder(o *ordeal, name string) bool {
	if o.neo4j != nil {
		return killImport(o, name)
	}
	o.empty()
	s, p := o.serve(), o.prepare("import", o.editions[o.current].file)
	o.must(p.Start())
	killed := o.strike(name, s.process, p)
	s.kill()
	if killed {
		o.explains(p, "run this command again")
	}
	if left := o.resume(); left < p.added() {
		o.Fatalf("%d recipes were acknowledged, and %d are left", p.added(), left)
	}
	return killed
}

// killEdits imports the other edition, in which most recipes replace an older self with another id.
func killEdits(o *ordeal, name string) bool {
	o.current = 1 - o.current
	e := o.editions[o.current]
	killed := o.kill(name, nil, "import", e.file)
	if left := o.resume(); left != len(e.byAddress) {
		o.Fatalf("%d of %d recipes were left", left, len(e.byAddress))
	}
	return killed
}

func killCreation(o *ordeal, name string) bool {
	o.empty()
	o.spans[name] = 5 * time.Millisecond
	begun := func() bool {
		_, err := os.Stat(o.store)
		return err == nil
	}
	if o.neo4j != nil {
		o.neo4j.dropSchema()
		o.spans[name] = time.Second
		begun = func() bool {
			constraints, _ := o.neo4j.schema("name")
			return len(constraints) > 0
		}
	}
	defer o.resume()
	return o.kill(name, begun, "import", o.editions[o.current].file)
}

func killRebuild(o *ordeal, name string) bool { return o.kill(name, nil, "check", "--rebuild") }

// killReindexing changes the kinds of every recipe, and then either finishes that or goes back at once.
func killReindexing(o *ordeal, name string) bool {
	killed := o.kill(name, nil, boiledVegetables...)
	if o.random.IntN(2) == 0 {
		if o.run("check", "--kinds", "kinds.txt"); o.run(boiledVegetables...) != o.editions[o.current].vegetables {
			o.Fatal("the new kinds find other recipes than in a store that was never killed")
		}
	}
	o.run(boiled...)
	return killed
}
