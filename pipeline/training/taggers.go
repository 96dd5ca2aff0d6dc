package training

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// CompareTaggers repeats the experiment of Sasada et al. (2015). Four taggers
// learn from half of the recipes; from that half and a partial annotation of
// the other; and from all. The F1 is of concepts, with the words given.
//
// Deprecated: This is an experiment, not part of the library. Use recipeflow eval --taggers --json.
func CompareTaggers(ctx context.Context, corpus *Corpus, plan Plan) (*Table, error) {
	splits, err := plan.splits(corpus)
	if err != nil {
		return nil, err
	}
	table := &Table{Axis: "marked words", Columns: tag.Contestants}
	for setting, name := range []string{"half full", "half full, half partial", "all full"} {
		row, tables := Row{Name: name}, make([]score.Table, len(tag.Contestants))
		for _, s := range splits {
			if len(s.train) < 2 || slices.ContainsFunc(s.train, func(d *doc.Document) bool { return !d.Tagged() }) {
				return nil, errors.New("the experiment needs at least 2 recipes to train on, with every word marked")
			}
			first, second := s.train[:len(s.train)/2], s.train[len(s.train)/2:]
			documents := [][]*doc.Document{first, slices.Concat(first, markNewConcepts(first, second)), s.train}[setting]
			if err := contest(ctx, split{documents, s.test}, plan.Seed, tables); err != nil {
				return nil, err
			}
			row.Size += (&Corpus{documents: documents}).Size().Words
		}
		for i := range tables {
			row.F1 = append(row.F1, tables[i].Concepts.F1())
		}
		row.Size /= len(splits)
		table.Rows = append(table.Rows, row)
	}
	return table, nil
}

func contest(ctx context.Context, s split, seed uint64, tables []score.Table) error {
	find, err := tag.Contest(ctx, s.train, seed)
	if err != nil {
		return err
	}
	for _, gold := range s.test {
		for i, concepts := range find(gold) {
			if err := tables[i].Add(gold, &doc.Document{Words: gold.Words, Concepts: concepts}); err != nil {
				return err
			}
		}
	}
	return nil
}

// markNewConcepts returns the later documents with only the first few
// occurrences marked of each concept that the known ones lack.
func markNewConcepts(known, later []*doc.Document) (partial []*doc.Document) {
	name := func(d *doc.Document, c doc.Concept) string {
		words := []string{string(c.Type)}
		for _, w := range d.Words[c.Start:c.End] {
			words = append(words, strings.ToLower(w.Text))
		}
		return strings.Join(words, " ")
	}
	seen := map[string]int{}
	for _, d := range known {
		for _, c := range d.Concepts {
			seen[name(d, c)] = mostOccurrences
		}
	}
	for _, d := range later {
		marked := d.Blank()
		for _, c := range d.Concepts {
			if seen[name(d, c)]++; seen[name(d, c)] <= mostOccurrences {
				marked.Mark(c.Start, c.End, c.Type)
			}
		}
		partial = append(partial, marked)
	}
	return partial
}
