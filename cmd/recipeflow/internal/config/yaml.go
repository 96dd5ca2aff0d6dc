package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

const formAdvice = `write each setting as "key: value", with the value in single quotes if it has signs such as \ # ! & * or @`

var faultLine = regexp.MustCompile(`^yaml: line (\d+):`)

// pairsOf returns the keys and values of a file in turn. An error begins with a
// line's number if that is known, and never quotes the file, which may hold a secret.
func pairsOf(text []byte) (pairs []*yaml.Node, err error) {
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return pairs, nil
		case err != nil:
			return nil, explainSyntax(text, err)
		}
		switch top := document.Content[0]; {
		case top.Kind == yaml.MappingNode:
			pairs = append(pairs, top.Content...)
		case top.Tag != "!!null":
			return nil, fmt.Errorf("line %d: %s", top.Line, formAdvice)
		}
	}
}

func explainSyntax(text []byte, err error) error {
	if strings.Contains(err.Error(), "UTF-8") {
		for i, line := range bytes.Split(text, []byte("\n")) {
			if !utf8.Valid(line) {
				return fmt.Errorf("line %d: the text is not UTF-8; save the file as UTF-8", i+1)
			}
		}
	}
	advice := formAdvice
	if bytes.Contains(text, []byte("\t")) || bytes.Contains(text, []byte("\u00a0")) {
		advice += ", and with plain spaces, not tabs or no-break spaces"
	}
	if line := faultLine.FindStringSubmatch(err.Error()); line != nil {
		return fmt.Errorf("near line %s: %s", line[1], advice)
	}
	return errors.New("it is not valid YAML; " + advice)
}

// isSwallowed reports whether YAML took a value such as !abc, &abc or #abc for a mark of its own.
func isSwallowed(key, value *yaml.Node) bool {
	if value.Kind != yaml.ScalarNode || value.Value != "" || value.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0 {
		return false
	}
	comment := key.LineComment + value.LineComment
	return value.Tag != "!!null" || value.Anchor != "" || len(comment) > 1 && comment[1] != ' '
}
