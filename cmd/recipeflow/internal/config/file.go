package config

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/viper"
)

const fileName = "recipeflow.yaml"

// readFile refuses unknown keys, since a misspelt "store" would quietly select another store.
func readFile(path string, known map[string]bool) (*viper.Viper, error) {
	v := viper.New()
	path = cmp.Or(path, os.Getenv(variable("config")), findFile())
	if path == "" {
		return v, nil
	}
	v.SetConfigFile(path)
	v.SetConfigType("yaml")
	if err := v.ReadInConfig(); err != nil {
		return nil, fmt.Errorf("cannot read settings from %s: %w", path, cmp.Or(errors.Unwrap(err), err))
	}
	for _, key := range slices.Sorted(slices.Values(v.AllKeys())) {
		if !known[key] {
			return nil, fmt.Errorf("%s: %q is not a setting; the settings are %s",
				path, key, strings.Join(slices.Sorted(maps.Keys(known)), ", "))
		}
	}
	return v, nil
}

func findFile() string {
	paths := []string{fileName}
	if dir, err := os.UserConfigDir(); err == nil {
		paths = append(paths, filepath.Join(dir, "recipeflow", fileName))
	}
	for _, path := range paths {
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return ""
}

// DefaultStore returns the embedded store's folder in the user's data directory.
func DefaultStore() (string, error) {
	dir, err := dataDir()
	if err != nil {
		return "", fmt.Errorf("no data directory for the store (%w); name a folder with --store", err)
	}
	return filepath.Join(dir, "recipeflow"), nil
}

func dataDir() (string, error) {
	if dir := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(dir) {
		return dir, nil
	}
	switch runtime.GOOS {
	case "windows":
		return os.UserCacheDir() // %LocalAppData%, which does not roam
	case "darwin":
		return os.UserConfigDir() // Application Support
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}
