package training

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/internal/adapt"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

// Simulation says what [Simulate] starts from, and how far it goes.
//
// Deprecated: It serves only the experiments, which are not part of the library.
type Simulation struct {
	Answers int
	// Start, if not 0, is how many recipes the first model is trained on, by the
	// plan's method. Otherwise it is the plan's ModelFile, or the built-in model.
	Start int
}

// course is a simulation's figures after some number of answers, over all folds.
type course struct {
	answers       int
	unseen, asked [2]tally // by chosen and by random questions
}

// Simulate has the corpus's labels answer an [Interview], and adapts the model
// after a quarter, half and all of the answers. It does the same with random
// questions, as many about arcs as the chosen ones are. It measures on the
// plan's unseen recipes, and on the recipes that were asked about.
//
// Deprecated: This is an experiment, not part of the library. Use recipeflow eval --simulate --json.
func Simulate(ctx context.Context, corpus *Corpus, plan Plan, simulation Simulation) (unseen, asked *Table, err error) {
	splits, err := plan.splits(corpus)
	if err != nil {
		return nil, nil, err
	}
	courses := make([]course, 4)
	for _, s := range splits {
		if err := simulation.run(ctx, s, plan.Options, courses); err != nil {
			return nil, nil, err
		}
	}
	columns := []string{"concepts, chosen", "concepts, random", "arcs, chosen", "arcs, random"}
	if courses[0].unseen[0].raw.Arcs.Gold == 0 {
		columns = columns[:2]
	}
	unseen, asked = &Table{Axis: "answers", Columns: columns}, &Table{Axis: "answers", Columns: columns}
	for _, c := range courses {
		row := func(t [2]tally) Row {
			f1 := []float64{t[0].raw.Concepts.F1(), t[1].raw.Concepts.F1(), t[0].raw.Arcs.F1(), t[1].raw.Arcs.F1()}
			return Row{Size: c.answers / len(splits), F1: f1[:len(columns)]}
		}
		unseen.Rows, asked.Rows = append(unseen.Rows, row(c.unseen)), append(asked.Rows, row(c.asked))
	}
	return unseen, asked, nil
}

func (sim Simulation) run(ctx context.Context, s split, options Options, courses []course) error {
	base, pool, err := sim.start(ctx, s.train, options)
	if err != nil {
		return err
	}
	chosen, random := newInterview(base, blank(pool)), newInterview(base, blank(pool))
	topics := Topics()
	if len(doc.Full(pool)) == 0 { // The labels have no arcs to answer with.
		topics = []Topic{Words, Concepts}
	}
	found, err := newSurvey(ctx, chosen.sheets, topics)
	if err != nil {
		return err
	}
	chosen.queue = found.ranked()
	draws := found.shuffled(options.Seed)
	for i, answers := range []int{0, sim.Answers / 4, sim.Answers / 2, sim.Answers} {
		for len(chosen.history) < answers && chosen.Question() != nil {
			topic := chosen.Question().Topic
			if topic == Words {
				topic = Concepts
			}
			for random.Question() == nil && len(draws[topic]) > 0 {
				random.queue, draws[topic] = append(random.queue, draws[topic][0]), draws[topic][1:]
			}
			if err := answerFromLabels(pool, chosen, random); err != nil {
				return err
			}
		}
		courses[i].answers += len(chosen.history)
		for way, v := range []*Interview{chosen, random} {
			m, err := adapt.Train(ctx, base, adapt.Annotation{Documents: v.Answers().documents}, options.Seed)
			if err == nil {
				err = courses[i].unseen[way].addRaw(ctx, m, s.test)
			}
			if err == nil {
				err = courses[i].asked[way].addRaw(ctx, m, pool)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// start returns the first model, and the recipes that are left to ask about.
func (sim Simulation) start(ctx context.Context, documents []*doc.Document, options Options) (m model.Model, pool []*doc.Document, err error) {
	documents = slices.DeleteFunc(slices.Clone(documents), func(d *doc.Document) bool { return !d.Tagged() })
	if sim.Answers < 1 || sim.Start < 0 || sim.Start >= len(documents) {
		return nil, nil, fmt.Errorf("cannot simulate %d answers after starting from %d of %d fully marked recipes", sim.Answers, sim.Start, len(documents))
	}
	if sim.Start == 0 {
		m, err = loadModel(options.ModelFile, documents[0].Japanese())
	} else {
		m, err = trainModel(ctx, &Corpus{documents: documents[:sim.Start]}, options)
	}
	return m, documents[sim.Start:], err
}

func blank(documents []*doc.Document) (blanks []*doc.Document) {
	for _, d := range documents {
		blanks = append(blanks, d.Blank())
	}
	return blanks
}

// shuffled returns all possible questions in random order, but for those about
// punctuation, which nobody would ask.
func (v *survey) shuffled(seed uint64) map[Topic][]doubt {
	random, draws := rand.New(rand.NewPCG(seed, 0)), map[Topic][]doubt{}
	for _, topic := range []Topic{Concepts, Arcs} {
		list := slices.DeleteFunc(slices.Clone(v.doubts[topic]), func(d doubt) bool {
			return !strings.ContainsFunc(d.word, unicode.IsLetter) && !strings.ContainsFunc(d.word, unicode.IsNumber)
		})
		random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
		draws[topic] = list
	}
	return draws
}
