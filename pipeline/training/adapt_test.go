package training

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func wordIndex(d *doc.Document, text string) int {
	return slices.IndexFunc(d.Words, func(w doc.Word) bool { return w.Text == text })
}

func marking(step string, types map[string]graph.ConceptType) *doc.Document {
	d := segment.English([]string{step}).Blank()
	for text, typ := range types {
		d.Mark(wordIndex(d, text), wordIndex(d, text)+1, typ)
	}
	return d
}

func parseWith(m model.Model, step string) *doc.Document {
	d := m.Segment([]string{step})
	m.Tag(d)
	m.Link(d)
	return d
}

func typeOf(m model.Model, step, word string) graph.ConceptType {
	d := parseWith(m, step)
	if at := d.ConceptAt(wordIndex(d, word)); at >= 0 {
		return d.Concepts[at].Type
	}
	return ""
}

// zorbs says three times that a zorb is a tool, where its place suggests a food.
func zorbs() (documents []*doc.Document) {
	for _, step := range []string{"Rinse the zorb.", "Add the zorb and stir.", "Warm the zorb gently."} {
		documents = append(documents, marking(step, map[string]graph.ConceptType{"zorb": graph.Tool}))
	}
	return documents
}

func TestThreeAnswersTeachAWordAndLeaveTheRestAlone(t *testing.T) {
	const unseen = "Chop the zorb and the leeks."
	full := small(t).documents
	for _, c := range []struct {
		method Method
		beside []*doc.Document
		before model.Model
	}{
		{Adapt, nil, must(model.English())},
		{Rich, full, must(trainModel(t.Context(), small(t), Options{Method: Rich}))},
		{Paper, full, must(trainModel(t.Context(), small(t), Options{Method: Paper}))},
	} {
		m := must(trainModel(t.Context(), &Corpus{documents: slices.Concat(c.beside, zorbs())}, Options{Method: c.method}))
		if before, after := typeOf(c.before, unseen, "zorb"), typeOf(m, unseen, "zorb"); before == graph.Tool || after != graph.Tool {
			t.Errorf("%s: a zorb was %q, and is %q", c.method, before, after)
		}
		// Were unmarked words taken for O, this one would be learned as such.
		if got := typeOf(m, "Rinse the zorb.", "Rinse"); got != graph.Action || typeOf(m, unseen, "leeks") != graph.Food {
			t.Errorf("%s: Rinse is %q, and leeks %q", c.method, got, typeOf(m, unseen, "leeks"))
		}
	}
}

func adaptedParser(t *testing.T, answers *Corpus) *pipeline.Parser {
	t.Helper()
	return must(pipeline.New(pipeline.Options{ModelFile: save(t, must(Train(t.Context(), answers, Options{Method: Adapt})))}))
}

// The rules would make a food of any word that the ingredient list has.
func TestAnAnswerOutranksTheRulesThatMendTags(t *testing.T) {
	const step = "Add the leeks and the rice."
	for _, answer := range []graph.ConceptType{"", graph.Tool} {
		parser := adaptedParser(t, &Corpus{documents: []*doc.Document{marking(step, map[string]graph.ConceptType{"leeks": answer})}})
		parsed := must(parser.Parse(&graph.Recipe{Ingredients: []graph.Ingredient{{Text: "2 leeks"}, {Text: "1 cup rice"}}, Steps: []string{step}}))
		types := map[string]graph.ConceptType{}
		for _, c := range parsed.Graph.Concepts {
			if c.Span.Part == graph.PartStep {
				types[c.Text] = c.Type
			}
		}
		if types["leeks"] != answer || types["rice"] != graph.Food {
			t.Errorf("after the answer %q: %v", answer, types)
		}
	}
}

func TestPartialArcsAreLearned(t *testing.T) {
	const step = "Chop the leeks. Fry the %s. Serve."
	var documents []*doc.Document
	for _, food := range strings.Fields("eggs onions bacon ham fish rice beans tofu") {
		d := marking(fmt.Sprintf(step, food), map[string]graph.ConceptType{"leeks": graph.Food, "Serve": graph.Action})
		d.Join(wordIndex(d, "leeks"), wordIndex(d, "Serve"), graph.FoodComplement)
		documents = append(documents, d)
	}
	for method, food := range map[Method]string{Adapt: "eggs", Rich: "turnips"} {
		corpus := &Corpus{documents: documents}
		if method == Rich {
			corpus.documents = slices.Concat(small(t).documents, documents)
		}
		d := parseWith(must(trainModel(t.Context(), corpus, Options{Method: method})), fmt.Sprintf(step, food))
		leeks, serve := d.ConceptAt(wordIndex(d, "leeks")), d.ConceptAt(wordIndex(d, "Serve"))
		if !slices.ContainsFunc(d.Arcs, func(a graph.Arc) bool {
			return a.Source == leeks && a.Target == serve && a.Label == graph.FoodComplement
		}) {
			t.Errorf("%s: %+v", method, d.Arcs)
		}
	}
}

func TestAdaptingAgainReplacesTheCorrections(t *testing.T) {
	base := save(t, must(Train(t.Context(), small(t), Options{})))
	adapt := func(file string, documents []*doc.Document) []byte {
		return must(Train(t.Context(), &Corpus{documents: documents}, Options{Method: Adapt, ModelFile: file}))
	}
	once := adapt(base, small(t).documents)
	if !bytes.Equal(adapt(save(t, once), zorbs()), adapt(base, zorbs())) {
		t.Error("the first corrections left a trace")
	}
	for name := range must(modelfile.Decode(once)).Sections {
		f := must(modelfile.Decode(once))
		f.Sections[name] = nil
		if _, err := model.Decode(f.Encode()); !errors.Is(err, modelfile.ErrDamaged) {
			t.Errorf("without section %s: %v", name, err)
		}
	}
}

func TestPartialRecipesAreTrainedOnButNotMeasured(t *testing.T) {
	corpus := small(t)
	full := corpus.Len()
	corpus.documents = append(corpus.documents, zorbs()...)
	if report := must(CrossValidate(t.Context(), corpus, 2, Options{Method: Paper})); report.Recipes != full {
		t.Errorf("measured %d recipes of %d", report.Recipes, full)
	}
	if _, err := Evaluate(t.Context(), &Corpus{documents: zorbs()}, ""); err == nil || !strings.Contains(err.Error(), "unmarked words") {
		t.Errorf("measuring partial annotation: %v", err)
	}
}
