package correct

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
)

const maxTermLength = 200

// AddConcept makes a concept of some words that are in none. The concepts stay
// in the order of the text, so the indexes of later ones rise.
type AddConcept struct {
	Span graph.Span
	Type graph.ConceptType
}

func (e AddConcept) apply(d *draft) error {
	c := graph.Concept{Type: e.Type, Modality: graph.Required, Confidence: 1}
	if err := d.place(&c, e.Span, -1); err != nil {
		return err
	}
	c.Term = d.kinds.Term(c.Type, c.Text)
	c.Kinds = d.kinds.Classify(&c)
	readMeasure(&c, c.Text)
	at := len(d.Concepts)
	for at > 0 && compareSpans(d.Concepts[at-1].Span, c.Span) > 0 {
		at--
	}
	d.Concepts = slices.Insert(d.Concepts, at, c)
	d.shift(at, +1)
	d.note(graph.Correction{Span: c.Span})
	return nil
}

// ChangeConcept sets those of a concept's fields that are not zero here, and
// keeps its arcs. With none set, it confirms the concept.
type ChangeConcept struct {
	Concept  int
	Type     graph.ConceptType
	Term     string // in any inflection; by default, a new Type or Span brings a new term
	Modality graph.Modality
	Span     graph.Span // must overlap the old one
	// OnlyHere keeps a new Term from the other mentions of the same food or tool.
	OnlyHere bool
}

func (e ChangeConcept) apply(d *draft) error {
	if err := d.exists(e.Concept); err != nil {
		return err
	}
	old := d.Concepts[e.Concept]
	c := old
	c.Type, c.Modality, c.Confidence = cmp.Or(e.Type, c.Type), cmp.Or(e.Modality, c.Modality), 1
	if span := cmp.Or(e.Span, old.Span); span != old.Span {
		if err := d.place(&c, span, e.Concept); err != nil {
			return err
		}
		if !c.Span.Overlaps(old.Span) {
			return refuse("%.40q shares no word with %s; remove the concept and add another", c.Text, d.name(e.Concept))
		}
	}
	if c.Type != old.Type || c.Span != old.Span {
		c.Term, c.Sense = d.kinds.Term(c.Type, c.Text), ""
		if c.Type != old.Type || c.Type != graph.Action {
			readMeasure(&c, c.Text)
		}
	}
	if e.Term != "" {
		if strings.TrimSpace(e.Term) == "" || !utf8.ValidString(e.Term) || utf8.RuneCountInString(e.Term) > maxTermLength {
			return refuse("a term is text of 1 to %d characters", maxTermLength)
		}
		c.Term, c.Sense = d.kinds.Term(c.Type, e.Term), ""
		if err := meanMeasure(&c, e.Term); err != nil {
			return err
		}
	}
	c.Kinds = d.kinds.Classify(&c)
	if e.Term != "" && c.Type == old.Type && !e.OnlyHere {
		d.rename(e.Concept, &c)
	}
	d.replace(e.Concept, c)
	return nil
}

func (d *draft) replace(index int, c graph.Concept) {
	old := d.Concepts[index].Span
	d.restate(index, &c)
	d.Concepts[index] = c
	if at := slices.Index(d.recipe.Corrections, graph.Correction{Span: old, Arcs: true}); at >= 0 {
		d.recipe.Corrections[at].Span = c.Span
	}
	d.note(graph.Correction{Span: old})
	d.note(graph.Correction{Span: c.Span})
}

// RemoveConcept says that some words are no concept. The foods and results
// that flowed into it flow on to its targets, and the indexes of later concepts fall.
type RemoveConcept struct{ Concept int }

func (e RemoveConcept) apply(d *draft) error {
	if err := d.exists(e.Concept); err != nil {
		return err
	}
	onward, span := d.leaving(e.Concept), d.Concepts[e.Concept].Span
	d.restate(e.Concept, new(graph.Concept))
	for _, in := range slices.Clone(d.Arcs) {
		if in.Source == e.Concept || in.Target == e.Concept {
			d.cut(in.Source, in.Target)
		}
		if in.Target == e.Concept {
			d.bridge(in, onward)
		}
	}
	d.Concepts = slices.Delete(d.Concepts, e.Concept, e.Concept+1)
	if d.root == e.Concept {
		d.root = -1
	}
	d.shift(e.Concept, -1)
	d.recipe.Corrections = slices.DeleteFunc(d.recipe.Corrections, func(c graph.Correction) bool { return c.Arcs && c.Span == span })
	d.note(graph.Correction{Span: span})
	return nil
}

func (d *draft) bridge(in graph.Arc, onward []graph.Arc) {
	if from := d.Concepts[in.Source].Type; from != graph.Food && from != graph.Action && from != graph.FoodAction {
		return
	}
	for _, out := range onward {
		if !slices.ContainsFunc(d.leaving(in.Source), func(a graph.Arc) bool { return a.Target == out.Target }) {
			// Nobody has vouched for this arc, so it is never certain.
			const most = 0.9
			out.Source, out.Incidental, out.Confidence = in.Source, in.Incidental || out.Incidental, min(in.Confidence, out.Confidence, most)
			d.Arcs = append(d.Arcs, out)
		}
	}
}
