package neural

import (
	"bytes"
	"errors"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func parse(m *Model, steps ...string) *doc.Document {
	d := segment.English(steps)
	m.Tag(d)
	m.Link(d)
	return d
}

func gibberish(rng *rand.Rand, words []string) []string {
	steps := make([]string, rng.IntN(5))
	for i := range steps {
		for range rng.IntN(1 << rng.IntN(7)) {
			steps[i] += words[rng.IntN(len(words))] + " "
		}
	}
	return steps
}

func checkGraph(t *testing.T, d *doc.Document) {
	t.Helper()
	if !slices.Equal(dag.Repair(len(d.Concepts), d.Arcs), d.Arcs) {
		t.Fatalf("%q: the arcs are not a valid flow graph: %v", d.Steps, d.Arcs)
	}
	for _, arc := range d.Arcs {
		if !(arc.Confidence >= 0 && arc.Confidence <= 1) || !slices.Contains(graph.ArcLabels(), arc.Label) {
			t.Fatalf("%q: %+v", d.Steps, arc)
		}
	}
}

func TestAnyTextAndAnyConceptsGiveAValidGraph(t *testing.T) {
	m, rng, all, types := shipped(t), rand.New(rand.NewPCG(3, 4)), references(t), graph.ConceptTypes()
	for range 60 {
		d := parse(m, gibberish(rng, all[len(all)-1].Words)...)
		checkGraph(t, d)
		d.Concepts = nil
		for i := range d.Words {
			if rng.IntN(3) > 0 {
				d.Concepts = append(d.Concepts, doc.Concept{Start: i, End: i + 1, Type: types[rng.IntN(len(types))]})
			}
		}
		m.Link(d)
		checkGraph(t, d)
	}
	checkGraph(t, parse(m, strings.Repeat("stir salt , ", 300)))
}

func TestResultsDependOnTheDocumentAlone(t *testing.T) {
	m, rng, words := shipped(t), rand.New(rand.NewPCG(5, 6)), references(t)[1].Words
	var wanted []*doc.Document
	for range 8 {
		wanted = append(wanted, parse(m, gibberish(rng, words)...))
	}
	var workers sync.WaitGroup
	for i, want := range wanted {
		workers.Go(func() {
			got := segment.English(want.Steps)
			m.Tag(got)
			parse(m, wanted[(i+1)%len(wanted)].Steps...)
			m.Link(got)
			if !reflect.DeepEqual(got, want) {
				t.Errorf("%q parsed differently the second time", want.Steps)
			}
		})
	}
	workers.Wait()
}

func TestCaseMakesNoDifference(t *testing.T) {
	const step = "Grate the Parmesan and sprinkle it over the sautéed kale."
	m := shipped(t)
	usual, loud := parse(m, step), parse(m, strings.ToUpper(step))
	if len(usual.Arcs) == 0 || !slices.Equal(usual.Concepts, loud.Concepts) || !slices.Equal(usual.Arcs, loud.Arcs) {
		t.Errorf("got %v, and in capitals %v", usual.Arcs, loud.Arcs)
	}
}

func TestDamagedFilesAreRefused(t *testing.T) {
	good := shippedFile(t)
	edited := func(old, replacement string) []byte {
		return bytes.Replace(good.Sections["settings"], []byte(old), []byte(replacement), 1)
	}
	for _, damage := range []struct {
		section string
		content []byte
	}{
		{"settings", nil},
		{"settings", edited(`"Width": `, `"Width": -`)},
		{"settings", edited(`"Depth": `, `"Depth": 99999999`)},
		{"settings", edited(`"Ac2"`, `"Ac"`)},
		{"settings", edited(`"Targ"`, `"Dest"`)},
		{CalibrationSection, nil},
		{"embeddings", good.Sections["embeddings"][2:]},
		{"linker.pair_features", nil},
		{"linker.root.bias", []byte{0x00, 0x7e}}, // not a number
	} {
		file := modelfile.File{Sections: maps.Clone(good.Sections)}
		file.Sections[damage.section] = damage.content
		if _, err := New(&file); !errors.Is(err, modelfile.ErrDamaged) {
			t.Errorf("section %s as %.40q: got %v", damage.section, damage.content, err)
		}
	}
}

// BenchmarkLength reports how many times as much a recipe of ten times the length costs.
func BenchmarkLength(b *testing.B) {
	m, all := shipped(b), references(b)
	usual := []string{strings.Join(all[0].Words, " "), strings.Join(all[1].Words, " ")}
	long := slices.Repeat(usual, 10)
	timed := func(steps []string) time.Duration {
		slices.Reverse(steps) // or the last encoding would serve again
		start := time.Now()
		parse(m, steps...)
		return time.Since(start)
	}
	var short, tenfold time.Duration
	for b.Loop() {
		for range 10 {
			short += timed(usual)
		}
		tenfold += timed(long)
	}
	b.ReportMetric(10*float64(tenfold)/float64(short), "long/usual")
}
