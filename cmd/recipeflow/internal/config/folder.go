package config

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// StoreFolder returns the folder that a location names: by default one in the
// user's data directory. It expands a leading ~/, which no shell does in a settings file.
func StoreFolder(location string) (dir string, err error) {
	switch rest, inHome := strings.CutPrefix(filepath.ToSlash(location), "~/"); {
	case location == "":
		dir, err = dataDir()
		location = "recipeflow"
	case inHome:
		dir, err = os.UserHomeDir()
		location = rest
	}
	if err != nil {
		return "", fmt.Errorf("cannot place the store (%w); name a folder with --store", err)
	}
	return filepath.Join(dir, location), nil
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
