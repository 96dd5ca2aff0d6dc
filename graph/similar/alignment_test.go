//go:build corpus

package similar_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/similar/internal/align"
)

// labelled is a recipe of the alignment corpus, parsed from its bare words.
type labelled struct {
	*graph.Recipe
	actions map[int][2]int // by the number of its first word, the code points of each action that the corpus marks
}

func readLabelled(t *testing.T, path string) labelled {
	l, text, open := labelled{actions: map[int][2]int{}}, "", 0
	for _, fields := range readTable(t, path) {
		number, _ := strconv.Atoi(fields[0])
		// The corpus has its punctuation as words apart, which no recipe has.
		if strings.ContainsAny(fields[1][:1], ",.;:!?)'") || strings.HasSuffix(text, "( ") {
			text = strings.TrimSuffix(text, " ")
		}
		start := utf8.RuneCountInString(text)
		text += fields[1] + " "
		if end := utf8.RuneCountInString(text) - 1; fields[4] == "I-A" {
			l.actions[open] = [2]int{l.actions[open][0], end}
		} else {
			// A few rows name a word that is not marked.
			l.actions[number], open = [2]int{start, end}, number
		}
	}
	l.Recipe = parse(t, text)
	return l
}

func readTable(t *testing.T, path string) (rows [][]string) {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if fields := strings.Split(strings.TrimSpace(line), "\t"); len(fields) > 1 {
			rows = append(rows, fields)
		}
	}
	return rows
}

// conceptsAt returns the parser's actions that overlap the corpus's action at a
// word. Both parts of a split action, such as "bring ... to a boil", are that action.
// Where there is none, it returns the states there, such as "preheated".
func (l labelled) conceptsAt(word int) (concepts []int) {
	if word == 0 {
		return []int{align.None}
	}
	overlaps := func(c graph.Concept) bool {
		return c.Span.Start < l.actions[word][1] && l.actions[word][0] < c.Span.End
	}
	for i, c := range l.Graph.Concepts {
		if c.Performed() && overlaps(c) {
			concepts = append(concepts, i)
		}
	}
	for _, arc := range l.Graph.Arcs {
		if part := l.Graph.Concepts[arc.Source]; part.Type == graph.ActionPart && overlaps(part) && l.Graph.Concepts[arc.Target].Performed() {
			concepts = append(concepts, arc.Target)
		}
	}
	if len(concepts) > 0 {
		return concepts
	}
	for i, c := range l.Graph.Concepts {
		if slices.Contains([]graph.ConceptType{graph.FoodAction, graph.ToolAction, graph.FoodState, graph.ToolState}, c.Type) && overlaps(c) {
			concepts = append(concepts, i)
		}
	}
	return concepts
}

// row is one line of alignments.tsv in the parser's concepts. Either side is empty where the parser has no action.
type row struct{ from, to []int }

type alignedPair struct {
	align.Example
	a, b *graph.Recipe
	rows []row
}

func readDish(t *testing.T, dir string) (pairs []*alignedPair) {
	recipes, byNames := map[string]labelled{}, map[[2]string]*alignedPair{}
	for _, fields := range readTable(t, filepath.Join(dir, "alignments.tsv"))[1:] {
		names := [2]string{fields[0], fields[2]}
		for _, name := range names {
			if recipes[name].Recipe == nil {
				recipes[name] = readLabelled(t, filepath.Join(dir, name+".conllu"))
			}
		}
		a, b := recipes[names[0]], recipes[names[1]]
		if byNames[names] == nil {
			problem := align.NewProblem(a.Recipe, b.Recipe, skeleton.Of(&a.Graph), skeleton.Of(&b.Graph))
			byNames[names] = &alignedPair{Example: align.Example{Problem: problem, Answers: map[int][]int{}}, a: a.Recipe, b: b.Recipe}
			pairs = append(pairs, byNames[names])
		}
		from, _ := strconv.Atoi(fields[1])
		to, _ := strconv.Atoi(fields[3])
		pair, r := byNames[names], row{a.conceptsAt(from), b.conceptsAt(to)}
		if pair.rows = append(pair.rows, r); len(r.from) > 0 {
			pair.Answers[r.from[0]] = r.to
		}
	}
	return pairs
}

func trainOn(dishes [][]*alignedPair) align.Model {
	var examples []align.Example
	for _, pair := range slices.Concat(dishes...) {
		examples = append(examples, pair.Example)
	}
	return align.Train(examples)
}

// score counts the rows of alignments.tsv.
type score struct{ rows, right, reachable int }

// add counts every row. Where the comparison has no pair, its answer is that there is no counterpart.
func (s *score) add(t *testing.T, pair *alignedPair, model align.Model) {
	c, err := similar.CompareBy(model, pair.a, pair.b)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range pair.rows {
		answer := align.None
		if at := slices.IndexFunc(c.Actions, func(p similar.Pair) bool { return len(r.from) > 0 && p.A == r.from[0] }); at >= 0 {
			answer = c.Actions[at].B
		}
		s.rows, s.right = s.rows+1, s.right+count(slices.Contains(r.to, answer))
		s.reachable += count(slices.Contains(r.to, align.None) || len(r.from) > 0 && len(r.to) > 0)
	}
}

// leastAccuracy lies below the documented figure by as much as another parser moves that.
const leastAccuracy = 65.0

func TestAlignmentAccuracy(t *testing.T) {
	dirs, _ := filepath.Glob(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data/alignment/*"))
	var dishes [][]*alignedPair
	for _, dir := range dirs {
		dishes = append(dishes, readDish(t, dir))
	}
	var s score
	for d, pairs := range dishes {
		model := trainOn(slices.Delete(slices.Clone(dishes), d, d+1))
		before := s
		for _, pair := range pairs {
			s.add(t, pair, model)
		}
		t.Logf("%s: %d of %d", filepath.Base(dirs[d]), s.right-before.right, s.rows-before.rows)
	}
	t.Logf("accuracy %.1f on %d rows, of which %.1f%% lie within reach of the parser's concepts", percent(s.right, s.rows), s.rows, percent(s.reachable, s.rows))
	if s.rows == 0 || percent(s.right, s.rows) < leastAccuracy {
		t.Errorf("want at least %v", leastAccuracy)
	}
	if *update {
		data, _ := json.MarshalIndent(trainOn(dishes), "", " ")
		if err := os.WriteFile("internal/align/model.json", append(data, '\n'), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
