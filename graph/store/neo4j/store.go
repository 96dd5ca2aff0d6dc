// Package neo4j is the store that keeps flow graphs in Neo4j 5.26 or later, as
// nodes and relationships that Cypher can reach. It touches only labels that
// start with Flow, and keeps no state that an answer depends on, so any number of processes
// can share one database if they use one taxonomy.
package neo4j

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"sync/atomic"
	"time"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"
	boltconfig "github.com/neo4j/neo4j-go-driver/v5/neo4j/config"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/notifications"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Config says how to reach a database.
type Config struct {
	URI      string // neo4j://, neo4j+s:// or bolt://
	User     string // neo4j if empty
	Password string // none is sent if User and Password are both empty
	Database string // the user's home database if empty
	// Timeout limits each transaction; one minute if 0. A context can end one sooner.
	Timeout time.Duration
}

const (
	defaultTimeout = time.Minute
	connectTimeout = 5 * time.Second
	// retryTime is how long a transaction is tried again after a lost connection or a change of leader.
	retryTime = 5 * time.Second
)

// Store is a [store.Store] in Neo4j.
type Store struct {
	driver    bolt.DriverWithContext
	bookmarks bolt.BookmarkManager
	config    Config
	classify  *rules.Classifier
	weights   *statistics
	closed    atomic.Bool
}

var _ store.KeywordIndex = (*Store)(nil)

// Open connects to a database, and sets it up on first use. An older format is
// migrated. If the taxonomy is not the one last used, the recipes whose kinds
// differ are indexed again, and stores that are open with the old one fail
// from then on.
func Open(ctx context.Context, config Config, taxonomy *kinds.Taxonomy) (*Store, error) {
	// The address goes into messages, so it must hold no secret.
	if address, err := url.Parse(config.URI); err != nil || address.Host == "" || address.User != nil {
		return nil, fmt.Errorf("%w: Neo4j's address must look like neo4j://host:7687, without user or password", store.ErrUnavailable)
	}
	auth := bolt.NoAuth()
	if config.User != "" || config.Password != "" {
		config.User = cmp.Or(config.User, "neo4j")
		auth = bolt.BasicAuth(config.User, config.Password, "")
	}
	if config.Password = ""; config.Timeout <= 0 {
		config.Timeout = defaultTimeout
	}
	s := &Store{
		config: config, classify: rules.NewClassifier(taxonomy), weights: newStatistics(),
		bookmarks: bolt.NewBookmarkManager(bolt.BookmarkManagerConfig{}),
	}
	var err error
	s.driver, err = bolt.NewDriverWithContext(config.URI, auth, func(c *boltconfig.Config) {
		c.UserAgent, c.TelemetryDisabled, c.NotificationsMinSeverity = "recipeflow", true, notifications.DisabledLevel
		c.SocketConnectTimeout, c.MaxTransactionRetryTime = connectTimeout, retryTime
	})
	if err != nil {
		return nil, s.unavailable("%v", err)
	}
	if err = s.connect(ctx); err == nil {
		return s, nil
	}
	s.Close()
	if ended(ctx) == nil && !errors.Is(err, store.ErrUnavailable) {
		err = s.unavailable("%v", err)
	}
	return nil, err
}

func (s *Store) connect(ctx context.Context) error {
	soon, cancel := context.WithTimeout(ctx, connectTimeout)
	defer cancel()
	switch err := s.driver.VerifyConnectivity(soon); {
	case err == nil:
		return s.prepare(ctx)
	case ended(ctx) == nil && ended(soon) != nil:
		return s.unavailable("no answer within %v", connectTimeout)
	default:
		return s.explain(ctx, err)
	}
}

// Ping implements [store.Store]. Unlike other calls it tries only once.
func (s *Store) Ping(ctx context.Context) error {
	return s.inSession(ctx, bolt.AccessModeRead, func(ctx context.Context, session bolt.SessionWithContext, limit txOption) error {
		explicit, err := session.BeginTransaction(ctx, limit)
		if err != nil {
			return err
		}
		defer explicit.Close(ctx)
		return s.requireReady(&tx{ctx: ctx, runner: explicit}, readState)
	})
}

// Close implements [store.Store].
func (s *Store) Close() error {
	s.closed.Store(true)
	ctx, cancel := context.WithTimeout(context.Background(), connectTimeout)
	defer cancel()
	return s.driver.Close(ctx)
}
