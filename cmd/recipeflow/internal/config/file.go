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
	var nodes map[string]yaml.Node
	if err == nil {
		err = yaml.Unmarshal(text, &nodes)
	}
	if wrong, ok := errors.AsType[*yaml.TypeError](err); ok && strings.Contains(wrong.Errors[0], "cannot unmarshal") {
		line, _, _ := strings.Cut(wrong.Errors[0], ":") // the rest quotes the file, which may hold a secret
		err = fmt.Errorf(`%s: write each setting as "key: value"`, line)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read settings from %s: %w", path, cmp.Or(errors.Unwrap(err), err))
	}
	settings := map[string]any{}
	for _, key := range slices.Sorted(maps.Keys(nodes)) {
		node := nodes[key]
		takesList, isKnown := known[key]
		var one string
		var several []string
		switch {
		case !isKnown:
			return nil, fmt.Errorf("%s:%d: %q is not a setting; the settings are %s",
				path, node.Line, key, strings.Join(slices.Sorted(maps.Keys(known)), ", "))
		case node.Tag == "!!null":
		case node.Decode(&one) == nil:
			settings[key] = one
		case takesList && node.Decode(&several) == nil:
			settings[key] = strings.Join(several, ",")
		default:
			return nil, fmt.Errorf("%s:%d: %s takes one value", path, node.Line, key)
		}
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
