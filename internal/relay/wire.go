package relay

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"reflect"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// A call is a POST to its name with a request, and is answered with a reply. Both
// are in gob, which is quick and keeps text that is not UTF-8.

// revision is raised when a call comes to mean something else.
const revision = 1

type request struct {
	Recipes      []slot
	Replacements []store.Replacement
	Deletions    []store.Deletion
	IDs          []string
	Search       store.Query
	Similar      store.SimilarQuery
	Terms        store.TermQuery
	Keywords     store.KeywordQuery
	// Pattern is that of Search in JSON, since gob drops a bound of zero.
	Pattern []byte
	// Listed says which of lists are not nil, since gob drops an empty one.
	Listed [3]bool
}

type reply struct {
	Recipes   []slot
	Done      []bool
	Found     bool
	Deleted   int
	Page      *store.Page
	Neighbors []store.Neighbor
	Terms     []store.TermCount
	Keywords  []store.KeywordCount
	Failure   *failure
}

// slot lets a list hold a nil recipe.
type slot struct{ Recipe *graph.Recipe }

func toSlots(recipes []*graph.Recipe) []slot {
	slots := make([]slot, len(recipes))
	for i, r := range recipes {
		slots[i].Recipe = r
	}
	return slots
}

func fromSlots(slots []slot) []*graph.Recipe {
	recipes := make([]*graph.Recipe, len(slots))
	for i, s := range slots {
		recipes[i] = s.Recipe
	}
	return recipes
}

// lists are those that select nothing when they are empty, and everything when they are nil.
func (r *request) lists() [3]*[]string {
	return [...]*[]string{&r.Search.Filter.IDs, &r.Search.Filter.Origins, &r.Terms.Names}
}

func (r *request) pack() (err error) {
	for i, list := range r.lists() {
		r.Listed[i] = *list != nil
	}
	if r.Pattern, err = json.Marshal(r.Search.Pattern); err != nil {
		return fmt.Errorf("%w: %w", pattern.ErrInvalid, err)
	}
	r.Search.Pattern = nil
	return nil
}

func (r *request) unpack() error {
	for i, list := range r.lists() {
		if r.Listed[i] && *list == nil {
			*list = []string{}
		}
	}
	return json.Unmarshal(r.Pattern, &r.Search.Pattern)
}

// protocol changes with any field of a message, as gob would quietly drop one that the other end lacks.
var protocol = sync.OnceValue(func() string {
	hash := sha256.New()
	describe(hash, reflect.TypeFor[struct {
		request
		reply
	}](), map[reflect.Type]bool{})
	fmt.Fprint(hash, len(calls), len(sentinels))
	return fmt.Sprintf("%d-%.6x", revision, hash.Sum(nil))
})

func describe(w io.Writer, t reflect.Type, seen map[reflect.Type]bool) {
	fmt.Fprintln(w, t.Name(), t.Kind())
	if seen[t] {
		return
	}
	seen[t] = true
	switch t.Kind() {
	case reflect.Struct:
		for field := range t.Fields() {
			fmt.Fprintln(w, field.Name, field.Tag)
			describe(w, field.Type, seen)
		}
	case reflect.Pointer, reflect.Slice, reflect.Array, reflect.Map:
		describe(w, t.Elem(), seen)
	}
}
