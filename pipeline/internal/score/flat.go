package score

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// concept is placed by its bytes in the text without white space.
type concept struct {
	start, end int
	kind       graph.ConceptType
}

type pair struct{ source, target concept }

type arc struct {
	pair
	label graph.ArcLabel
}

// flat is a document in a form that does not depend on its words.
type flat struct {
	text     string
	concepts []concept
	arcs     map[arc]bool
	sentence map[concept]int
	// stops counts the full stops before each concept. The text-order measures
	// go by these, so that they do not depend on how sentences were found.
	stops []int
}

func flatten(d *doc.Document) *flat {
	var text strings.Builder
	offsets, stops := make([]int, len(d.Words)+1), make([]int, len(d.Words)+1)
	for i, w := range d.Words {
		text.WriteString(strings.Join(strings.Fields(w.Text), ""))
		offsets[i+1], stops[i+1] = text.Len(), stops[i]
		if w.Text == "." || w.Text == "!" || w.Text == "。" {
			stops[i+1]++
		}
	}
	f := &flat{text: text.String(), arcs: map[arc]bool{}, sentence: map[concept]int{}}
	for _, c := range d.Concepts {
		placed := concept{offsets[c.Start], offsets[c.End], c.Type}
		f.concepts, f.stops = append(f.concepts, placed), append(f.stops, stops[c.Start])
		f.sentence[placed] = d.Words[c.Start].Sentence
	}
	for _, a := range d.Arcs {
		f.arcs[arc{pair{f.concepts[a.Source], f.concepts[a.Target]}, a.Label}] = true
	}
	return f
}

func (f *flat) conceptSet() map[concept]bool {
	set := map[concept]bool{}
	for _, c := range f.concepts {
		set[c] = true
	}
	return set
}

func (f *flat) links() map[pair]bool {
	set := map[pair]bool{}
	for a := range f.arcs {
		set[a.pair] = true
	}
	return set
}

// joined pairs each concept of a type with the actions that it has a path to.
func (f *flat) joined(kind graph.ConceptType) map[pair]bool {
	heads := map[concept][]concept{}
	for a := range f.arcs {
		heads[a.source] = append(heads[a.source], a.target)
	}
	pairs := map[pair]bool{}
	for _, source := range f.concepts {
		if source.kind != kind {
			continue
		}
		seen := map[concept]bool{source: true}
		for queue := []concept{source}; len(queue) > 0; queue = queue[1:] {
			for _, head := range heads[queue[0]] {
				if seen[head] {
					continue
				}
				seen[head], queue = true, append(queue, head)
				if head.kind == graph.Action {
					pairs[pair{source, head}] = true
				}
			}
		}
	}
	return pairs
}

// inTextOrder pairs each concept of a type with the actions written after it,
// and a food also with the verb that it follows.
func (f *flat) inTextOrder(kind graph.ConceptType) map[pair]bool {
	pairs := map[pair]bool{}
	verb := -1
	for i, source := range f.concepts {
		if source.kind == graph.Action {
			verb = i
		}
		if source.kind != kind {
			continue
		}
		since := i + 1
		if kind == graph.Food && verb >= 0 && f.stops[verb] == f.stops[i] {
			since = verb
		}
		for _, target := range f.concepts[since:] {
			if target.kind == graph.Action {
				pairs[pair{source, target}] = true
			}
		}
	}
	return pairs
}
