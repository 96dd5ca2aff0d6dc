//go:build unix && !race

package durability_test

import (
	"os"
	"strings"
	"testing"
)

// damage spoils the record of one of the [eggs] behind recipeflow's back.
func (k *kitchen) damage(name, step string) {
	if k.neo4j != nil {
		k.neo4j.cypher("MATCH (r:FlowRecipe {name: $name}) SET r.steps = []", map[string]any{"name": name})
		return
	}
	spoilt := strings.ReplaceAll(k.read(k.storeFile()), step, strings.ToUpper(step))
	k.must(os.WriteFile(k.storeFile(), []byte(spoilt), 0o600))
}

func TestADamagedRecipeIsNamedAndTheRestCanBeExported(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		k.write("eggs.jsonl", eggs(0, 12, 0))
		k.run("import", "eggs.jsonl")
		whole := k.run("export")
		lines := k.byAddress(whole)
		lost := []string{lines["https://example.com/3"], lines["https://example.com/8"]}
		ids := []string{strings.Split(lost[0], `"`)[3], strings.Split(lost[1], `"`)[3]}
		rest := strings.NewReplacer(lost[0], "", lost[1], "").Replace(whole)
		damage := func() {
			k.damage("Egg 3", "for 5 minutes")
			k.damage("Egg 8", "for 10 minutes")
		}

		damage()
		k.explains(k.prepare("check"), ids...)
		export := k.prepare("export")
		if k.explains(export, ids...); export.out.String() != rest {
			k.Errorf("the export has %d lines, want the other 10", strings.Count(export.out.String(), "\n"))
		}
		k.write("backup.jsonl", whole)
		if k.explains(k.prepare("export", "--output", "backup.jsonl"), "without --output"); k.read(k.path("backup.jsonl")) != whole {
			k.Error("a part took the place of the whole backup")
		}
		k.run("import", "backup.jsonl")
		if k.run("check"); k.run("export") != whole {
			k.Error("importing the backup did not mend the store")
		}

		damage()
		k.explains(k.prepare("check", "--rebuild"), ids...)
		k.run("import", "eggs.jsonl")
		if k.run("check"); k.run("export") != whole {
			k.Error("importing the recipes did not mend the rebuilt store")
		}
	})
}

func TestRebuildMendsAnIndex(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		k.write("eggs.jsonl", eggs(95, 105, 0))
		k.run("import", "eggs.jsonl")
		export, hits := k.run("export"), k.run(boiled...)
		if k.neo4j != nil {
			k.neo4j.cypher("MATCH (t:FlowTerm {name: 'egg'}) DETACH DELETE t", nil)
			k.neo4j.cypher("MATCH (t:FlowTerm {name: 'boil'}) SET t.name = 'burn'", nil)
		} else { // Only the index has the names in lower case.
			k.must(os.WriteFile(k.storeFile(), []byte(strings.ReplaceAll(k.read(k.storeFile()), "egg 99", "ham 99")), 0o600))
		}
		k.explains(k.prepare("check"), "index", "--rebuild")
		if k.run("check", "--rebuild"); k.run("export") != export || k.run(boiled...) != hits {
			k.Error("the rebuilt store gives other answers")
		}
	})
}
