package read

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"sort"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/columnar"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cooklang"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/markdown"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/webpage"
)

const (
	maxPage     = 32 << 20 // a page with its pictures inside, or an export in columns
	maxDocument = 4 << 20  // Markdown, plain text, YAML or Cooklang
)

// document reads a format that has to be read whole.
func (s *session) document(src *source, content io.Reader, format string) error {
	limit := maxDocument
	if format == formatHTML || format == formatColumns {
		limit = maxPage
	}
	data, err := io.ReadAll(io.LimitReader(content, int64(limit)+1))
	if err != nil {
		return err
	}
	if len(data) > limit {
		return fmt.Errorf("it is larger than the limit of %d MB for %s", limit>>20, format)
	}
	damaged := !utf8.Valid(data)
	if damaged && format != formatHTML { // A page's damage is usually outside its recipe.
		return fmt.Errorf("line %d: %w", firstDamagedLine(data), record.ErrNotUTF8)
	}
	if format == formatYAML {
		value, err := markdown.YAML(string(data))
		if err != nil {
			return err
		}
		return s.value(src, 0, value, true)
	}
	data = norm.NFC.Bytes(data)
	recipes, err := recipesIn(data, format, src.title())
	for _, f := range recipes {
		if damaged && strings.ContainsRune(fmt.Sprint(f.Name, f.Ingredients, f.Steps), utf8.RuneError) {
			s.note(src.place(0), "some of the recipe is not valid UTF-8, and is kept as \uFFFD; if the page has another encoding, name it with --encoding")
		}
		if len(f.Steps) == 0 && (format == formatHTML || format == formatColumns) {
			s.fail(src.place(f.line), record.Complete(f.Recipe))
		} else {
			s.recipe(src, f)
		}
	}
	return err
}

// recipesIn returns the recipes of a document. Those that have no name get the file's title.
func recipesIn(data []byte, format, title string) (all []found, err error) {
	var (
		recipes []*graph.Recipe
		blocks  []outline.Block
		starts  []int
		left    []unread.Finding
	)
	switch format {
	case formatHTML:
		if recipes, blocks, err = webpage.Read(data); err == nil && len(recipes) == 0 {
			err = fmt.Errorf("%w: the page has no steps in JSON-LD, in microdata or under a heading", errNoRecipe)
		}
	case formatCooklang:
		recipes = []*graph.Recipe{cooklang.Read(string(data))}
	case formatColumns:
		recipes, starts = columnar.Read(string(data))
		blocks = outline.FromText(string(data))
	case formatMarkdown:
		if recipes, blocks, err = markdown.Read(string(data)); err == nil {
			fields, _ := markdown.FrontMatter(string(data))
			left = unread.InRecord(fields, "key", recipes...)
		}
	default:
		blocks = outline.FromText(string(data))
		recipes, err = outline.Documents(blocks, &graph.Recipe{})
	}
	if err != nil {
		return nil, err
	}
	for i, r := range recipes {
		r.Name = cmp.Or(r.Name, title)
		if all = append(all, found{Recipe: r, alone: len(recipes) == 1, inText: true}); starts != nil {
			all[i].line = starts[i]
		}
	}
	lines := lineFinder{rest: data, number: 1}
	for _, finding := range append(left, unread.InDocument(blocks, recipes, format == formatHTML)...) {
		line := lines.find(finding.Text)
		if starts != nil {
			finding.Recipe = max(sort.SearchInts(starts, line)-1, 0)
		}
		all[finding.Recipe].warnings = append(all[finding.Recipe].warnings, warning{line, finding.Message})
	}
	return all, nil
}

// lineFinder finds texts in their source, in their order and whatever markup they have there.
type lineFinder struct {
	rest   []byte
	number int
	misses int
}

// find returns the next line that holds the first words of a text, or 0.
func (f *lineFinder) find(text string) int {
	const enoughWords, mostMisses = 5, 5 // Each miss reads to the end.
	wanted := cue.Words(text)
	wanted = wanted[:min(len(wanted), enoughWords)]
	rest, number := f.rest, f.number
	for line := range bytes.Lines(f.rest) {
		if f.misses == mostMisses || len(wanted) == 0 {
			break
		}
		left := wanted
		for _, word := range cue.Words(string(line)) {
			if len(left) > 0 && word == left[0] {
				left = left[1:]
			}
		}
		if len(left) == 0 {
			f.rest, f.number = rest, number
			return number
		}
		rest, number = rest[len(line):], number+1
	}
	f.misses = min(f.misses+1, mostMisses)
	return 0
}

func firstDamagedLine(data []byte) int {
	number := 1
	for line := range strings.Lines(string(data)) {
		if !utf8.ValidString(line) {
			break
		}
		number++
	}
	return number
}
