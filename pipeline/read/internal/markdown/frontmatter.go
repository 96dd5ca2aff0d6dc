package markdown

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"
	"go.yaml.in/yaml/v3"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// FrontMatter splits off the YAML or TOML that opens a document. It returns nil if there is none.
func FrontMatter(text string) (fields record.Object, body string) {
	fence, rest, _ := strings.Cut(strings.TrimLeftFunc(text, unicode.IsSpace), "\n")
	if fence = strings.TrimSpace(fence); fence != "---" && fence != "+++" {
		return nil, text
	}
	length := 0
	for line := range strings.Lines(rest) {
		if closing := strings.TrimSpace(line); closing == fence || closing == "..." {
			if fields = decodeFields(tidy.PlainSpaces(rest[:length]), fence == "+++"); fields != nil {
				return fields, rest[length+len(line):]
			}
			break
		}
		length += len(line)
	}
	return nil, text
}

func decodeFields(text string, isTOML bool) record.Object {
	fields, separator := record.Object{}, ":"
	if isTOML {
		if separator = "="; !nestsDeeply(text) && toml.Unmarshal([]byte(text), &fields) == nil {
			return fields
		}
	} else if value, err := YAML(text); err == nil {
		if object, ok := value.(record.Object); ok {
			return object
		}
	}
	// People write "title: Eggs: two ways", which YAML forbids.
	fields = record.Object{}
	for line := range strings.Lines(text) {
		if key, value, found := strings.Cut(line, separator); found {
			fields[strings.TrimSpace(key)] = strings.Trim(value, " \t\n\"'[]")
		}
	}
	if len(fields) == 0 && strings.TrimSpace(text) != "" {
		return nil
	}
	return fields
}

func nestsDeeply(text string) bool {
	return strings.Count(text, "[")+strings.Count(text, "{") > 10*record.MaxDepth
}

// yamlSyntax matches where YAML needs an ordinary space: in a line's indentation, and after a dash or a key.
var yamlSyntax = regexp.MustCompile(`(?m)^[\p{Zs}-]+|[:,]\p{Zs}+|\p{Zs}+$`)

// YAML decodes YAML to the values that JSON would give. Several documents make a list.
func YAML(text string) (any, error) {
	var values []any
	text = yamlSyntax.ReplaceAllStringFunc(text, tidy.PlainSpaces)
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF) && len(values) == 1:
			return values[0], nil
		case errors.Is(err, io.EOF):
			return values, nil
		case err != nil:
			return nil, fmt.Errorf("not valid YAML: %w", err)
		}
		value, err := plain(&document, 0)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
}

// plain keeps scalars as they are written, and leaves aliases out, as they can multiply.
func plain(node *yaml.Node, depth int) (any, error) {
	if depth > record.MaxDepth {
		return nil, fmt.Errorf("the YAML nests deeper than the limit of %d levels", record.MaxDepth)
	}
	values := make([]any, len(node.Content))
	for i, child := range node.Content {
		var err error
		if values[i], err = plain(child, depth+1); err != nil {
			return nil, err
		}
	}
	switch {
	case node.Kind == yaml.DocumentNode && len(values) > 0:
		return values[0], nil
	case node.Kind == yaml.SequenceNode:
		return values, nil
	case node.Kind == yaml.MappingNode:
		object := record.Object{}
		for i := 0; i+1 < len(values); i += 2 {
			key := record.Text(values[i])
			object[key] = record.InOrder(key, values[i+1], keysOf(node.Content[i+1]))
		}
		return object, nil
	case node.Kind == yaml.ScalarNode && node.Tag == "!!int":
		return json.Number(node.Value), nil
	case node.Kind == yaml.ScalarNode && node.Tag != "!!null":
		return node.Value, nil
	}
	return nil, nil
}

func keysOf(mapping *yaml.Node) []string {
	var keys []string
	seen := map[string]bool{}
	for i := 0; i < len(mapping.Content); i += 2 {
		if key := mapping.Content[i].Value; !seen[key] {
			keys, seen[key] = append(keys, key), true
		}
	}
	return keys
}
