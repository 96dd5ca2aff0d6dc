package training

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

// InterviewOptions configures an [Interview].
type InterviewOptions struct {
	// ModelFile names the model whose doubts are asked about; by default, the built-in one.
	ModelFile string
	// Topics limits the questions; by default there are all.
	Topics []Topic
	// Earlier holds the answers of earlier sittings, which are kept and not asked for again.
	Earlier *Corpus
}

// Interview asks a person what a model most needs to know about some recipes.
type Interview struct {
	sheets  []*sheet
	queue   []doubt
	next    int // in queue
	history []undo
	passed  int
}

type undo struct {
	next    int
	answers *doc.Document
}

// NewInterview chooses questions about the recipes' steps. They are all about one
// language: that of the model file, or of the earlier answers, or of most recipes.
func NewInterview(ctx context.Context, recipes []*graph.Recipe, options InterviewOptions) (*Interview, error) {
	for _, topic := range options.Topics {
		if !slices.Contains(Topics(), topic) {
			return nil, fmt.Errorf("unknown topic %.20q; want one of %v", topic, Topics())
		}
	}
	earlier := cmp.Or(options.Earlier, &Corpus{})
	m, own, err := modelFor(recipes, earlier, options.ModelFile)
	if err != nil {
		return nil, err
	}
	documents, seen := slices.Clone(earlier.documents), map[string]bool{}
	for _, d := range earlier.documents {
		seen[squeeze(d.Steps)] = true
	}
	for _, r := range own {
		if text := squeeze(r.Steps); text != "" && !seen[text] {
			d := m.Segment(r.Steps).Blank()
			d.ID, seen[text] = cmp.Or(r.ID, r.DerivedID()), true
			documents = append(documents, d)
		}
	}
	v := newInterview(m, documents)
	if v.passed = len(recipes) - len(own); len(options.Topics) == 0 {
		options.Topics = Topics()
	}
	found, err := newSurvey(ctx, v.sheets, slices.Compact(slices.Sorted(slices.Values(options.Topics))))
	if err != nil {
		return nil, err
	}
	v.queue = found.ranked()
	return v, nil
}

func newInterview(m model.Model, documents []*doc.Document) *Interview {
	v := &Interview{}
	for _, d := range documents {
		v.sheets = append(v.sheets, &sheet{answers: d, model: m})
	}
	return v
}

// squeeze drops white space, which CoNLL-U does not keep.
func squeeze(steps []string) string { return strings.Join(strings.Fields(strings.Join(steps, "")), "") }

// PassedOver returns how many of the recipes are in another language.
func (v *Interview) PassedOver() int { return v.passed }

// Remaining returns at most how many questions are left.
func (v *Interview) Remaining() int { return len(v.queue) - v.next }

// Question returns what is to be answered now, or nil at the end.
func (v *Interview) Question() *Question {
	for ; v.next < len(v.queue); v.next++ {
		if d, s, word := v.current(); s.open(d.topic, word) {
			q := s.question(d.topic, word)
			if d.topic == Words {
				q.Word, q.Occurrences = d.word, d.occurrences
			}
			return q
		}
	}
	return nil
}

func (v *Interview) current() (d doubt, s *sheet, word int) {
	d = v.queue[v.next]
	s = v.sheets[d.sheet]
	word, _ = s.answers.Within(d.at)
	return d, s, word
}

// Answer records the reply to the present question.
func (v *Interview) Answer(a Answer) error {
	q := v.Question()
	if q == nil {
		return errors.New("no question is open")
	}
	_, s, word := v.current()
	answers := s.answers.Clone()
	if err := record(answers, q, a, word); err != nil {
		return err
	}
	v.history = append(v.history, undo{v.next, s.answers})
	if s.answers = answers; a.Concept != (graph.Mark{}) {
		s.guessed = nil
	}
	v.next++
	return nil
}

// Undo takes back the last answer of this sitting, and reports whether there was one.
func (v *Interview) Undo() bool {
	if len(v.history) == 0 {
		return false
	}
	last := v.history[len(v.history)-1]
	v.next, v.history = last.next, v.history[:len(v.history)-1]
	s := v.sheets[v.queue[v.next].sheet]
	s.answers, s.guessed = last.answers, nil
	return true
}

// Answers returns the recipes that have any answer, of this sitting or an earlier one.
func (v *Interview) Answers() *Corpus {
	var corpus Corpus
	for _, s := range v.sheets {
		if slices.ContainsFunc(s.answers.Words, func(w doc.Word) bool { return !w.Unmarked || w.Skipped }) {
			corpus.documents = append(corpus.documents, s.answers)
		}
	}
	return &corpus
}
