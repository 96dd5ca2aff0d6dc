package embedded

import (
	"errors"
	"fmt"
	"strconv"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/store/internal/format"
)

var migrations = format.Steps[*bolt.Tx]{format.OnlyAdds[*bolt.Tx]}

var errOlderFormat = errors.New("the store has an older format; opening it again migrates it")

func formatOf(tx *bolt.Tx) (format.State, error) {
	meta := tx.Bucket([]byte(metaName))
	if meta == nil {
		return format.State{}, fmt.Errorf("%s is not a recipeflow store", fileName)
	}
	version, _ := strconv.Atoi(string(meta.Get(keyFormat))) // 0 is refused
	return format.State{Version: version, Bookmark: string(meta.Get(keyMigrating))}, nil
}

func recordFormat(tx *bolt.Tx, state format.State) error {
	meta := tx.Bucket([]byte(metaName))
	return errors.Join(meta.Put(keyFormat, []byte(strconv.Itoa(state.Version))), meta.Put(keyMigrating, []byte(state.Bookmark)))
}

func checkFormat(tx *bolt.Tx) error {
	found, err := formatOf(tx)
	if err != nil {
		return err
	}
	if pending, err := migrations.Pending(found); !pending {
		return err
	}
	return errOlderFormat
}

// migrate can be killed at any point, since each transaction records how far it has come.
func migrate(db *bolt.DB) error {
	for {
		if err := db.View(checkFormat); !errors.Is(err, errOlderFormat) {
			return err
		}
		err := db.Update(func(tx *bolt.Tx) error {
			state, err := formatOf(tx)
			if err != nil {
				return err
			}
			if state, err = migrations.Advance(tx, state); err != nil {
				return err
			}
			return recordFormat(tx, state)
		})
		if err != nil {
			return err
		}
	}
}
