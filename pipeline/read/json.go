package read

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/language"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/backup"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tap"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
)

var errNotARecipe = fmt.Errorf("%w: a recipe is an object with name, recipeIngredient and recipeInstructions", errNoRecipe)

func (s *session) jsonLines(src *source, content *bufio.Reader) {
	for number := 1; !s.done(); number++ {
		line, err := readLine(content)
		line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte("\uFEFF"))) // Files that were joined keep their marks.
		switch {
		case errors.Is(err, tap.ErrTooLong):
			s.fail(src.place(number), err)
			continue
		case err != nil && !errors.Is(err, io.EOF):
			s.fail(src.place(number), err)
			return
		case len(line) > 0:
			if fault := s.jsonRecord(src, number, line, false); fault != nil {
				s.fail(src.place(number), fault)
			}
		}
		if err != nil {
			break
		}
	}
}

// readLine returns the next line, which is valid until the next read. It skips one that is too long.
func readLine(content *bufio.Reader) ([]byte, error) {
	part, err := content.ReadSlice('\n')
	if !errors.Is(err, bufio.ErrBufferFull) {
		return part, err
	}
	line := bytes.Clone(part)
	for errors.Is(err, bufio.ErrBufferFull) {
		if part, err = content.ReadSlice('\n'); len(line) <= tap.MaxRecord {
			line = append(line, part...)
		}
	}
	if len(line) > tap.MaxRecord && (err == nil || errors.Is(err, io.EOF)) {
		return nil, tap.ErrTooLong
	}
	return line, err
}

// json streams a series of values, and the items of those that are lists.
func (s *session) json(src *source, content io.Reader) error {
	const between = " \t\n,[]"
	tapped := tap.New(content)
	decoder := json.NewDecoder(tapped)
	sent, inList := s.sent, false
	// Values that are no recipes are faults only in a file that has recipes too.
	var strays []int
	for first := true; !s.done(); first = false {
		more := decoder.More()
		if next := nextByte(decoder); more && next == '[' && !inList || !more && next == ']' && inList {
			_, _ = decoder.Token() // The bracket is in the buffer.
			inList = !inList
			continue
		}
		var raw json.RawMessage
		err := decoder.Decode(&raw)
		if errors.Is(err, io.EOF) && !inList {
			break
		}
		if err != nil {
			s.fail(src.place(faultLine(tapped, decoder, between)), record.SyntaxError(err))
			break
		}
		_, line := tapped.Take(decoder.InputOffset(), between)
		if err := s.jsonRecord(src, line, raw, first && !decoder.More()); errors.Is(err, errNotARecipe) {
			if !bytes.Contains(raw, []byte(`"@type"`)) { // JSON-LD lists a page's other things beside its recipe.
				strays = append(strays, line)
			}
		} else if err != nil {
			s.fail(src.place(line), err)
		}
	}
	if s.sent == sent {
		return notRecipes{error: errNotARecipe}
	}
	for _, line := range strays {
		s.fail(src.place(line), errNotARecipe)
	}
	return nil
}

func nextByte(decoder *json.Decoder) byte {
	next, _ := decoder.Buffered().(io.ByteReader).ReadByte()
	return next
}

// faultLine returns the line of the syntax error in the value that a decoder stopped at.
func faultLine(tapped *tap.Reader, decoder *json.Decoder, between string) int {
	tapped.Take(decoder.InputOffset(), "")
	rest, line := tapped.Take(1<<62, between)
	var syntax *json.SyntaxError
	if errors.As(json.Unmarshal(rest, new(json.RawMessage)), &syntax) {
		line += bytes.Count(rest[:max(min(int(syntax.Offset), len(rest))-1, 0)], []byte("\n"))
	}
	return line
}

// jsonRecord sends the recipes of one JSON value.
func (s *session) jsonRecord(src *source, line int, data []byte, alone bool) error {
	if r, err := backup.Decode(data); err != nil {
		return err
	} else if r != nil {
		s.send(Item{Place: src.place(line), Recipe: r})
		return nil
	}
	value, err := record.Decode(data)
	if err != nil {
		return err
	}
	return s.value(src, line, value, alone)
}

func (s *session) value(src *source, line int, value any, alone bool) error {
	objects := record.Find(value)
	if len(objects) == 0 {
		if line == 0 {
			return notRecipes{error: errNotARecipe}
		}
		return errNotARecipe
	}
	alone = alone && len(objects) == 1
	for _, object := range objects {
		recipes := []*graph.Recipe{s.recipeOf(object)}
		if recipes[0].Name == "" && alone && src.identity != "" {
			recipes[0].Name = src.title()
		}
		for _, inner := range record.Subrecipes(object) {
			recipes = append(recipes, s.recipeOf(inner))
		}
		if err := record.Complete(recipes[0]); err != nil {
			s.fail(src.place(line), err)
		} else {
			s.recipe(src, found{Recipe: recipes[0], line: line, alone: alone, warnings: warningsAt(line, unread.InRecord(object, "key", recipes...))})
		}
		for _, r := range recipes[1:] {
			s.recipe(src, found{Recipe: r, line: line})
		}
	}
	return nil
}

func (s *session) recipeOf(object record.Object) *graph.Recipe {
	r := record.Recipe(object)
	if object["@type"] != nil {
		distrustEnglish(r)
	} else if s.options.Verbatim {
		record.RestoreSteps(r, object)
	}
	return r
}

// distrustEnglish drops the "en" that a site's template puts on text in another language.
func distrustEnglish(r *graph.Recipe) {
	if strings.HasPrefix(r.Language, language.English) {
		if detected := language.Detect(r); detected != language.English && detected != language.Undetermined {
			r.Language = detected
		}
	}
}
