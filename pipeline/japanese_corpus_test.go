//go:build corpus

package pipeline_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
)

func japaneseData(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestJapaneseWordsAndConcepts(t *testing.T) {
	sentences, err := corpus.ReadIOB2(bytes.NewReader(japaneseData(t, "data/ja/concepts-dev.iob2")))
	if err != nil {
		t.Fatal(err)
	}
	m, err := model.Japanese()
	if err != nil {
		t.Fatal(err)
	}
	var words, read score.Count
	var table score.Table
	for _, gold := range sentences {
		d := m.Segment(gold.Steps)
		count := morph.Compare(gold, d)
		words = score.Count{Right: words.Right + count.Right, Predicted: words.Predicted + count.Predicted, Gold: words.Gold + count.Gold}
		m.Tag(d)
		if err := table.Add(gold, d); err != nil {
			t.Fatal(err)
		}
		// The reading runs a verb on to its ending, so there only the start counts.
		starts := map[int]graph.ConceptType{}
		for _, c := range gold.Concepts {
			starts[gold.Span(c).Start] = c.Type
		}
		concepts := parse(t, nil, gold.Steps...).Graph.Concepts
		read.Gold, read.Predicted = read.Gold+len(starts), read.Predicted+len(concepts)
		for _, c := range concepts {
			if starts[c.Span.Start] == c.Type {
				delete(starts, c.Span.Start)
				read.Right++
			}
		}
	}
	t.Logf("word F1 %.1f; concept F1 %.1f, and %.1f by start and type after the reading", words.F1(), table.Concepts.F1(), read.F1())
	if words.F1() < 97 || table.Concepts.F1() < 82 || read.F1() < 82 {
		t.Error("the floors are 97 for words and 82 for concepts")
	}
}

// The paper's text has each concept's type after it, as in 油Fを熱Acする.
func TestFigureOneOfThePaper(t *testing.T) {
	paper := string(japaneseData(t, "papers/maeta-2015-flow-graphs.txt"))
	figure := regexp.MustCompile(`(?s)\n1\. 両.*?Figure 1`).FindString(paper)
	figure = regexp.MustCompile(`(?s)\(.*?\)|[A-Za-z\s]|1$`).ReplaceAllString(figure, "")
	flow := parse(t, nil, regexp.MustCompile(`\d\.`).Split(figure, -1)[1:]...).Graph
	arcs := map[string]graph.ArcLabel{}
	for _, arc := range flow.Arcs {
		arcs[flow.Concepts[arc.Source].Term+" > "+flow.Concepts[arc.Target].Term] = arc.Label
	}
	for ends, want := range map[string]graph.ArcLabel{
		"pot > heat": graph.ToolComplement, "oil > heat": graph.Target, "heat > add": graph.Destination, "celery > add": graph.Target,
		"add > 炒める": graph.Target, "炒める > add": graph.Destination, "macaroni > pasta": graph.FoodEqual, "pasta > become": graph.Agent,
		"become > simmer": graph.Timing, "add > simmer": graph.Target, "sage > chop": graph.Target, "chop > coat": graph.Target,
		"simmer > coat": graph.Destination,
	} {
		if arcs[ends] != want {
			t.Errorf("%s is %q, want %s", ends, arcs[ends], want)
		}
	}
	if len(flow.Concepts) != 21 || flow.Concepts[flow.Root()].Term != "coat" {
		t.Errorf("got %d concepts, not the figure's 21, or another root: %v", len(flow.Concepts), arcs)
	}
}

func TestRealJapaneseRecipes(t *testing.T) {
	unzipped, err := gzip.NewReader(bytes.NewReader(japaneseData(t, "data/ja/recipes.jsonl.gz")))
	if err != nil {
		t.Fatal(err)
	}
	data, err := io.ReadAll(unzipped)
	if err != nil {
		t.Fatal(err)
	}
	cutThenSimmered, err := sentence.Language{}.Read(t.Context(), "切ってから煮る")
	if err != nil {
		t.Fatal(err)
	}
	recipes, hits, listed, placed, known := readCases(t, data), 0, 0, 0, 0
	for _, c := range recipes {
		flow := parse(t, c.Ingredients, c.Steps...).Graph
		if match, _ := cutThenSimmered.Match(t.Context(), &flow); match != nil {
			hits++
		}
		sure := map[int]bool{}
		for _, arc := range flow.Arcs {
			sure[arc.Source] = sure[arc.Source] || !arc.Incidental && arc.Confidence > 0.3
		}
		for i, concept := range flow.Concepts {
			if concept.Span.Part != graph.PartIngredient || concept.Type != graph.Food {
				continue
			}
			if listed++; sure[i] {
				placed++
			}
			if len(concept.Kinds) > 0 || !morph.IsJapanese(concept.Term) {
				known++
			}
		}
	}
	t.Logf("%d recipes, %d cut then simmered; of %d ingredients, %.1f%% are placed without a guess and %.1f%% are in the taxonomy",
		len(recipes), hits, listed, float64(100*placed)/float64(listed), float64(100*known)/float64(listed))
	if hits < len(recipes)/10 || placed < listed*9/10 || known < listed*9/10 {
		t.Error("want a tenth of the recipes found, and nine tenths of the ingredients placed and known")
	}
}
