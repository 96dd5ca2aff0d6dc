package kinds

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
)

// rulesVersion is part of the fingerprint. Raise it when a change to the code
// gives any phrase another term or other kinds.
const rulesVersion = 1

//go:embed data/*.kinds
var builtinFiles embed.FS

// Taxonomy says what is a kind of what. It never changes, and is safe for concurrent use.
type Taxonomy struct {
	foods, tools, actions *space

	statements  []statement
	fingerprint string
}

// Builtin returns the taxonomy that comes with the program.
func Builtin() *Taxonomy { return builtin() }

var builtin = sync.OnceValue(func() *Taxonomy {
	t, err := loadBuiltin()
	if err != nil {
		panic(fmt.Sprintf("kinds: the built-in taxonomy is broken: %v", err))
	}
	return t
})

func loadBuiltin() (*Taxonomy, error) {
	files, err := builtinFiles.ReadDir("data")
	if err != nil {
		return nil, err
	}
	var all []statement
	for _, file := range files {
		text, err := builtinFiles.ReadFile("data/" + file.Name())
		if err != nil {
			return nil, err
		}
		statements, err := parse(file.Name(), string(text))
		if err != nil {
			return nil, err
		}
		all = append(all, statements...)
	}
	for i := range all {
		all[i].builtin = true
	}
	return build(all)
}

// Extend returns a taxonomy that also holds the entries of a kinds file, whose
// format docs/kinds.md describes. Errors begin with the name and the line.
func (t *Taxonomy) Extend(name string, r io.Reader) (*Taxonomy, error) {
	text, err := decode(name, r)
	if err != nil {
		return nil, err
	}
	statements, err := parse(name, text)
	if err != nil {
		return nil, err
	}
	return build(slices.Concat(t.statements, statements))
}

// Fingerprint returns a short text that changes whenever classification could.
func (t *Taxonomy) Fingerprint() string { return t.fingerprint }

func fingerprint(statements []statement) string {
	hash := sha256.New()
	fmt.Fprintln(hash, rulesVersion, englishText, japaneseText)
	for _, s := range statements {
		fmt.Fprintln(hash, s.typ, s.text)
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// space returns the name space of a concept type, or nil if it has no kinds.
func (t *Taxonomy) space(typ graph.ConceptType) *space {
	switch typ {
	case graph.Food:
		return t.foods
	case graph.Tool:
		return t.tools
	case graph.Action, graph.ActionPart, graph.FoodAction, graph.ToolAction:
		return t.actions
	default:
		return nil
	}
}

func (t *Taxonomy) spaces() []*space { return []*space{t.actions, t.foods, t.tools} }
