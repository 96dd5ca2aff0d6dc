package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
)

func (a *app) usesNeo4j() bool { return strings.Contains(a.storeLocation, "://") }

// halfAddress matches localhost:7687 and bolt:/localhost, which no one means as a new folder.
var halfAddress = regexp.MustCompile(`^[\w.-]{2,}:\d+$|^(neo4j|bolt)(\+\w+)?:`)

// storeFolder returns the folder of an embedded store, which need not exist.
func (a *app) storeFolder() (string, error) {
	dir, err := config.StoreFolder(a.storeLocation)
	if err != nil {
		return "", err
	}
	switch info, err := os.Stat(dir); {
	case err == nil && !info.IsDir():
		return "", fmt.Errorf("--store names the store's folder, and %s is a file", dir)
	case err != nil && halfAddress.MatchString(a.storeLocation):
		return "", errStoreForm
	}
	return dir, nil
}

// requireStore keeps a command from making an empty store at a mistyped path, or among other files.
func (a *app) requireStore() error {
	if a.usesNeo4j() {
		return nil
	}
	dir, err := a.storeFolder()
	if err != nil {
		return err
	}
	files, err := os.ReadDir(dir)
	isStore := func(file fs.DirEntry) bool { return strings.HasPrefix(file.Name(), "recipes.db") }
	if errors.Is(err, fs.ErrNotExist) || len(files) > 0 && !slices.ContainsFunc(files, isStore) {
		return fmt.Errorf("there is no store in %s; recipeflow import makes one", dir)
	}
	return nil
}
