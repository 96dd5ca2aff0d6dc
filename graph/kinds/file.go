package kinds

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	encoding "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/recipeflow/recipeflow/graph"
)

const maxFileSize = 16 << 20

var sections = map[string]graph.ConceptType{
	"food": graph.Food, "foods": graph.Food,
	"tool": graph.Tool, "tools": graph.Tool,
	"action": graph.Action, "actions": graph.Action,
}

// statement is one line of a kinds file: "parent, parent: name = alias ~ peer, name".
type statement struct {
	file    string
	line    int
	text    string
	builtin bool
	typ     graph.ConceptType
	parents []string
	items   []item
}

type item struct {
	name           string
	aliases, peers []string
	technical      bool
}

func (s *statement) errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", s.file, s.line, fmt.Errorf(format, args...))
}

// decode reads UTF-8, or UTF-16 that has a byte-order mark.
func decode(name string, r io.Reader) (string, error) {
	raw, err := io.ReadAll(io.LimitReader(r, maxFileSize+1))
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	if len(raw) > maxFileSize {
		return "", fmt.Errorf("%s: a kinds file may have %d MB at most", name, maxFileSize>>20)
	}
	raw, _, err = transform.Bytes(encoding.BOMOverride(transform.Nop), raw)
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	raw = bytes.TrimSuffix(raw, []byte("\x1a")) // the end-of-file mark of DOS
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(raw)), nil
}

func parse(file, text string) ([]statement, error) {
	var (
		statements []statement
		typ        graph.ConceptType
		above      []string // the parents that a line ending in a comma or colon hands on
	)
	for i, line := range strings.Split(text, "\n") {
		s := statement{file: file, line: i + 1, typ: typ, parents: above}
		line, _, _ = strings.Cut(line, "#")
		if !utf8.ValidString(line) || strings.ContainsAny(line, "\x00\ufffd") {
			return nil, s.errorf("the text is not UTF-8; save the file as UTF-8")
		}
		s.text = strings.TrimFunc(line, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
		switch {
		case s.text == "":
			continue
		case strings.HasPrefix(s.text, "["):
			if typ, above = sections[Fold(strings.Trim(s.text, "[]"))], nil; typ == "" {
				return nil, s.errorf("unknown section %s; use [foods], [tools] or [actions]", s.text)
			}
			continue
		case typ == "":
			return nil, s.errorf("a line with [foods], [tools] or [actions] must come first")
		}
		if err := s.parse(); err != nil {
			return nil, s.errorf("%w", err)
		}
		if above = nil; strings.HasSuffix(s.text, ",") || strings.HasSuffix(s.text, ":") {
			above = s.parents
		}
		statements = append(statements, s)
	}
	return statements, nil
}

func (s *statement) parse() (err error) {
	list := s.text
	if parents, rest, ok := strings.Cut(list, ":"); ok {
		if s.parents, err = parseNames(parents, ","); err != nil {
			return err
		}
		list = rest
	}
	if list = strings.TrimSuffix(list, ","); list == "" {
		return nil
	}
	for text := range strings.SplitSeq(list, ",") {
		var it item
		text, peers, hasPeers := strings.Cut(text, "~")
		if hasPeers {
			if it.peers, err = parseNames(peers, "~"); err != nil {
				return err
			}
		}
		text, aliases, hasAliases := strings.Cut(text, "=")
		if hasAliases {
			if it.aliases, err = parseNames(aliases, "="); err != nil {
				return err
			}
		}
		it.name, it.technical = strings.CutSuffix(strings.TrimSpace(text), "*")
		if err := checkName(it.name); err != nil {
			return err
		}
		s.items = append(s.items, it)
	}
	return nil
}

func parseNames(text, separator string) ([]string, error) {
	list := strings.Split(text, separator)
	for i := range list {
		list[i] = strings.TrimSpace(list[i])
		if err := checkName(list[i]); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func checkName(name string) error {
	if at := strings.IndexAny(name, ":=~*;<>|[]{}\t"); at >= 0 {
		return fmt.Errorf(`unexpected %q in %q; a line reads "parent: name = alias, name"`, name[at], name)
	}
	if !strings.ContainsFunc(name, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }) {
		return errors.New(`a name is missing; a line reads "parent: name = alias, name"`)
	}
	return nil
}
