package main

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/relay"
	"github.com/recipeflow/recipeflow/pipeline"
)

// openStore opens the store of --store for what a parser makes, and makes it if need be.
func (a *app) openStore(ctx context.Context, parser *pipeline.Parser) (store.Store, error) {
	return a.open(ctx, relay.Holder{Parser: parser.Version()})
}

// openServedStore is openStore for a server, which must hold an embedded store itself.
func (a *app) openServedStore(ctx context.Context, parser *pipeline.Parser, readOnly bool) (store.Store, error) {
	return a.open(ctx, relay.Holder{Parser: parser.Version(), Server: true, ReadOnly: readOnly})
}

// openExistingStore opens the store of --store for reading, as several processes may at once.
func (a *app) openExistingStore(ctx context.Context) (store.Store, error) {
	if err := a.requireStore(); err != nil {
		return nil, err
	}
	return a.open(ctx, relay.Holder{ReadOnly: true})
}

// openForSearch is openExistingStore for questions that go by kinds.
func (a *app) openForSearch(ctx context.Context) (store.Store, error) {
	a.followHolder()
	return a.openExistingStore(ctx)
}

// followHolder takes, without --kinds, those by which another process that holds the store has indexed it.
func (a *app) followHolder() {
	if dir, err := a.storeFolder(); err == nil && a.kindsFile == "" && !a.usesNeo4j() {
		if holder := relay.HolderOf(dir); holder != nil && holder.KindsFile != "" {
			a.kindsFile = holder.KindsFile
			a.warn(fmt.Sprintf("using the kinds of %s, as recipeflow %s has the store", a.kindsFile, holder.Command))
		}
	}
}

func (a *app) open(ctx context.Context, self relay.Holder) (store.Store, error) {
	if a.usesNeo4j() {
		return asStore(a.openNeo4j(ctx))
	}
	options, err := a.folderOptions(self)
	if err != nil {
		return nil, err
	}
	return asStore(relay.Open(ctx, options))
}

// asStore keeps a nil pointer from becoming a store that is not nil.
func asStore(opened store.Store, err error) (store.Store, error) {
	if err != nil {
		return nil, err
	}
	return opened, nil
}

func (a *app) folderOptions(self relay.Holder) (options relay.Options, err error) {
	self.Command, self.Version = a.command, version()
	if a.kindsFile != "" {
		if self.KindsFile, err = filepath.Abs(a.kindsFile); err != nil {
			return options, err
		}
	}
	options = relay.Options{Self: self, Warn: a.warn}
	if options.Kinds, err = a.taxonomy(); err == nil {
		options.Dir, err = a.storeFolder()
	}
	return options, err
}
