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
	"github.com/recipeflow/recipeflow/graph/internal/outline"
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

// conceptsAt returns the parser's actions that overlap the corpus's action at a word.
func (l labelled) conceptsAt(word int) (concepts []int) {
	if word == 0 {
		return []int{align.None}
	}
	for i, c := range l.Graph.Concepts {
		if span := l.actions[word]; c.Performed() && c.Span.Start < span[1] && span[0] < c.Span.End {
			concepts = append(concepts, i)
		}
	}
	return concepts
}

// row is one line of alignments.tsv in the parser's concepts. Either side is empty where the parser has no action.
type row struct{ from, to []int }

type alignedPair struct {
	align.Example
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
			problem := align.NewProblem(a.Recipe, b.Recipe, outline.Of(&a.Graph), outline.Of(&b.Graph))
			byNames[names] = &alignedPair{Example: align.Example{Problem: problem, Answers: map[int][]int{}}}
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

// Every row counts. Where the parser has no action, its answer is that there is no counterpart.
func TestAlignmentAccuracy(t *testing.T) {
	dirs, _ := filepath.Glob(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data/alignment/*"))
	var dishes [][]*alignedPair
	for _, dir := range dirs {
		dishes = append(dishes, readDish(t, dir))
	}
	var rows, right, reachable, none int
	for d, pairs := range dishes {
		model, rowsBefore, rightBefore := trainOn(slices.Delete(slices.Clone(dishes), d, d+1)), rows, right
		for _, pair := range pairs {
			matches := model.Align(pair.Problem)
			for _, r := range pair.rows {
				answer, hasNone := align.None, slices.Contains(r.to, align.None)
				if len(r.from) > 0 {
					answer = matches[r.from[0]].Concept
				}
				rows, right, none = rows+1, right+count(slices.Contains(r.to, answer)), none+count(hasNone)
				reachable += count(hasNone || len(r.from) > 0 && len(r.to) > 0)
			}
		}
		t.Logf("%-34s %.1f", filepath.Base(dirs[d]), percent(right-rightBefore, rows-rowsBefore))
	}
	t.Logf("accuracy %.1f on %d rows; always none %.1f; within reach of the parser's actions %.1f",
		percent(right, rows), rows, percent(none, rows), percent(reachable, rows))
	if rows == 0 || percent(right, rows) < 65 {
		t.Error("want at least 65")
	}
	if *update {
		data, _ := json.MarshalIndent(trainOn(dishes), "", " ")
		if err := os.WriteFile("internal/align/model.json", append(data, '\n'), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
