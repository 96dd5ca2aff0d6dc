//go:build unix && !race

package durability_test

import (
	"errors"
	"fmt"
	"testing"

	bolt "go.etcd.io/bbolt"
)

// inMeta works on the table in which an embedded store keeps its format version.
func (k *kitchen) inMeta(work func(meta *bolt.Bucket) error) {
	db, err := bolt.Open(k.storeFile(), 0o600, nil)
	k.must(err)
	k.must(errors.Join(db.Update(func(tx *bolt.Tx) error { return work(tx.Bucket([]byte("meta"))) }), db.Close()))
}

// fixtureName is the store's back end and format version.
func (k *kitchen) fixtureName() (name string) {
	if k.neo4j != nil {
		return fmt.Sprint("neo4j-", k.neo4j.cypher("MATCH (s:FlowStore) RETURN s.format", nil)[0])
	}
	k.inMeta(func(meta *bolt.Bucket) error {
		name = "embedded-" + string(meta.Get([]byte("format")))
		return nil
	})
	return name
}

func TestANewerFormatIsRefusedUntouched(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		k.write("eggs.jsonl", eggs(0, 2, 0))
		k.run("import", k.source("labelled.conllu"))
		contents := func() string { return k.read(k.storeFile()) }
		if k.neo4j != nil {
			k.neo4j.cypher("MATCH (s:FlowStore) SET s.format = 1000", nil)
			contents = k.neo4j.dump
		} else {
			k.inMeta(func(meta *bolt.Bucket) error { return meta.Put([]byte("format"), []byte("1000")) })
		}
		before := contents()
		for _, args := range [][]string{{"import", "eggs.jsonl"}, {"export"}, {"check", "--rebuild"}, {"serve", "--listen", "127.0.0.1:0"}} {
			k.explains(k.prepare(args...), k.store, "format 1000", "use a newer recipeflow")
		}
		if contents() != before {
			k.Error("the store was changed")
		}
	})
}
