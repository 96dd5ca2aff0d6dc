package config

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

const fileName = "recipeflow.yaml"

// readFile returns the settings of a file as text, as flags and variables give
// them, so that a password such as 0123 does not become a number. It refuses
// unknown keys, since a misspelt "store" would quietly select another store.
func readFile(path string, known map[string]bool) (map[string]any, error) {
	if path == "" {
		return nil, nil
	}
	text, err := os.ReadFile(path)
	var pairs []*yaml.Node
	if err == nil {
		pairs, err = pairsOf(text)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read settings from %s: %w", path, cmp.Or(errors.Unwrap(err), err))
	}
	settings, lines := map[string]any{}, map[string]int{}
	for pair := range slices.Chunk(pairs, 2) {
		key, line, node := pair[0].Value, pair[0].Line, pair[1]
		takesList, isKnown := known[key]
		var one string
		var several []string
		switch {
		case !isKnown:
			return nil, fmt.Errorf("%s:%d: %q is not a setting; the settings are %s",
				path, line, key, strings.Join(slices.Sorted(maps.Keys(known)), ", "))
		case lines[key] != 0:
			return nil, fmt.Errorf("%s:%d: %s is already defined on line %d", path, line, key, lines[key])
		case isSwallowed(pair[0], node):
			return nil, fmt.Errorf("%s:%d: put the value of %s in single quotes", path, line, key)
		case node.Tag == "!!null":
		case node.Decode(&one) == nil:
			settings[key] = one
		case takesList && node.Decode(&several) == nil:
			settings[key] = strings.Join(several, ",")
		default:
			return nil, fmt.Errorf("%s:%d: %s takes one value", path, line, key)
		}
		lines[key] = line
	}
	return settings, nil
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
