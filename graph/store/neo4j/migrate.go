package neo4j

import (
	"context"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph/store/internal/format"
)

// A step cannot change the schema in its transaction; the current one is made before any step runs.
var migrations = format.Steps[tx]{format.OnlyAdds[tx]}

const recordFormat = matchStore + "SET s.format = $format, s.migrating = nullIf($bookmark, '')"

// migrate can be killed at any point, or run by several processes at once,
// since each transaction takes the writers' lock and records how far it has come.
func (s *Store) migrate(ctx context.Context) error {
	for pending := true; pending; {
		err := s.transact(ctx, bolt.AccessModeWrite, func(t tx) error {
			found, err := s.state(t, lockState, nil)
			if pending = found.older; !pending {
				return err
			}
			next, err := migrations.Advance(t, found.format)
			if err != nil {
				return err
			}
			return t.do(recordFormat, params{"format": next.Version, "bookmark": next.Bookmark})
		})
		if err != nil {
			return err
		}
	}
	return nil
}
