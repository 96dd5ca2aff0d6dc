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
func (c *crashTest) resume() int {
	c.Helper()
	var left map[string]string
	if _, err := os.Stat(c.store); err == nil || c.neo4j != nil {
		c.run("check")
		left = c.byAddress(c.run("export"))
	}
	imported := 0
	for address, line := range left {
		if line == c.editions[c.current].byAddress[address] {
			imported++
		} else if line != c.editions[1-c.current].byAddress[address] {
			c.Fatalf("a recipe is not whole: %s", line)
		}
	}
	c.Logf("%d recipes were stored, %d as the file has them", len(left), imported)
	if len(left) > 0 && len(left) < len(c.editions[c.current].byAddress) {
		c.partDone++
	}
	c.run("import", c.editions[c.current].file)
	return len(left)
}

func killImport(c *crashTest, name string) bool {
	c.empty()
	defer c.resume()
	return c.kill(name, nil, "import", c.editions[c.current].file)
}

// killCommit aims at an import's writes, which take little of its time: on the
// embedded store at the first commit, and on Neo4j at the transaction after it.
func killCommit(c *crashTest, name string) bool {
	c.empty()
	c.serve().kill() // This makes the store, so that all growth is the import's.
	span := 30 * time.Millisecond
	size := func() int64 {
		file, err := os.Stat(c.storeFile())
		c.must(err)
		return file.Size()
	}
	if c.neo4j != nil {
		span, size = c.wholeImport/10, c.neo4j.recipes
	}
	c.spans[name] = cmp.Or(c.spans[name], span)
	empty := size()
	defer c.resume()
	return c.kill(name, func() bool { return size() > empty }, "import", c.editions[c.current].file)
}

// killHolder kills the server that an import goes through. Only an embedded store has one.
func killHolder(c *crashTest, name string) bool {
	if c.neo4j != nil {
		return killImport(c, name)
	}
	c.empty()
	s, p := c.serve(), c.prepare("import", c.editions[c.current].file)
	c.must(p.Start())
	killed := c.strike(name, s.process, p)
	s.kill()
	if killed {
		c.explains(p, "run this command again")
	}
	if left := c.resume(); left < p.added() {
		c.Fatalf("%d recipes were acknowledged, and %d are left", p.added(), left)
	}
	return killed
}

// killEdits imports the other edition, in which most recipes replace an older self with another id.
func killEdits(c *crashTest, name string) bool {
	c.current = 1 - c.current
	e := c.editions[c.current]
	killed := c.kill(name, nil, "import", e.file)
	if left := c.resume(); left != len(e.byAddress) {
		c.Fatalf("%d of %d recipes were left", left, len(e.byAddress))
	}
	return killed
}

func killCreation(c *crashTest, name string) bool {
	c.empty()
	c.spans[name] = 5 * time.Millisecond
	begun := func() bool {
		_, err := os.Stat(c.store)
		return err == nil
	}
	if c.neo4j != nil {
		c.neo4j.dropSchema()
		c.spans[name] = time.Second
		begun = func() bool {
			constraints, _ := c.neo4j.schema("name")
			return len(constraints) > 0
		}
	}
	defer c.resume()
	return c.kill(name, begun, "import", c.editions[c.current].file)
}

func killRebuild(c *crashTest, name string) bool { return c.kill(name, nil, "check", "--rebuild") }

// killReindexing changes the kinds of every recipe, and then either finishes that or goes back at once.
func killReindexing(c *crashTest, name string) bool {
	killed := c.kill(name, nil, boiledVegetables...)
	if c.random.IntN(2) == 0 {
		if c.run("check", "--kinds", "kinds.txt"); c.run(boiledVegetables...) != c.editions[c.current].vegetables {
			c.Fatal("the new kinds find other recipes than in a store that was never killed")
		}
	}
	c.run(boiled...)
	return killed
}
