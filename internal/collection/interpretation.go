package collection

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/search"
)

// Interpretation says how a text was taken.
type Interpretation struct {
	Parts       []Part       `json:"parts"`
	Corrections []Respelling `json:"corrections"`
	LeftOut     []Omission   `json:"leftOut"`

	selected *compiled
}

// Stretch is some of the text, by its code points.
type Stretch struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	Text  string `json:"text"`
}

// Part is a stretch that asks for one thing.
type Part struct {
	Stretch
	Kind      search.Kind `json:"kind"`
	Label     string      `json:"label"`
	Where     *string     `json:"where"`
	Remainder string      `json:"remainder"`
}

// Respelling is a stretch that was read as other words.
type Respelling struct {
	Stretch
	ReadAs string `json:"readAs"`
}

// Omission is a stretch that has no effect.
type Omission struct {
	Stretch
	Reason string `json:"reason"`
}

// Offer is another search, which finds something.
type Offer struct {
	Text         string `json:"text"`
	UnderstoodAs string `json:"understoodAs"`
	RecipeCount  int    `json:"recipeCount"`
}

// Advice says why nothing was found, and what would be.
type Advice struct {
	Blame  []Blame `json:"blame"`
	Offers []Offer `json:"offers"`
}

// Blame is a cause of finding nothing: a part, or if that is nil what narrows the search.
type Blame struct {
	Part   *Part  `json:"part"`
	Reason string `json:"reason"`
}

// Interpretation returns nil unless the selection has a text.
func (s *compiled) Interpretation() *Interpretation {
	r := s.reading
	if r == nil {
		return nil
	}
	source := []rune(r.Text)
	stretch := func(start, end int) Stretch { return Stretch{start, end, string(source[start:end])} }
	return &Interpretation{
		Parts: each(len(r.Parts), func(i int) Part {
			p := &r.Parts[i]
			part := Part{Stretch: stretch(p.Start, p.End), Kind: p.Kind, Label: p.Label, Remainder: r.Without(i)}
			if p.Where != "" {
				part.Where = &p.Where
			}
			return part
		}),
		Corrections: each(len(r.Corrections), func(i int) Respelling {
			return Respelling{stretch(r.Corrections[i].Start, r.Corrections[i].End), r.Corrections[i].To}
		}),
		LeftOut: each(len(r.LeftOut), func(i int) Omission {
			return Omission{stretch(r.LeftOut[i].Start, r.LeftOut[i].End), r.LeftOut[i].Reason}
		}),
		selected: s,
	}
}

// Alternatives returns other readings of the same words.
func (in *Interpretation) Alternatives(ctx context.Context) ([]Offer, error) {
	s := in.selected
	return offersOf(s.c.engine().Alternatives(ctx, s.reading, s.count))
}

// Advice returns nil if the search finds anything.
func (in *Interpretation) Advice(ctx context.Context) (*Advice, error) {
	s := in.selected
	if total, err := s.count(ctx, s.reading.Query); err != nil || total > 0 {
		return nil, err
	}
	blames, found, err := s.c.engine().Advise(ctx, s.reading, s.count)
	offers, err := offersOf(found, err)
	return &Advice{Offers: offers, Blame: each(len(blames), func(i int) Blame {
		blame := Blame{Reason: blames[i].Reason}
		if blames[i].Part >= 0 {
			blame.Part = &in.Parts[blames[i].Part]
		}
		return blame
	})}, err
}

// Suggest completes the word at a caret of a selection's text, or at its end if the caret is nil.
func (c *Collection) Suggest(ctx context.Context, selection Selection, caret *int, first int) ([]Offer, error) {
	if err := checkFirst(first, "suggestions", search.MaxSuggestions); err != nil {
		return nil, err
	}
	in, err := c.scopeOf(ctx, selection)
	if err != nil {
		return nil, err
	}
	if caret == nil {
		caret = new(len(*selection.Text))
	}
	return offersOf(c.engine().Suggest(ctx, *selection.Text, *caret, first, in.count))
}

func offersOf(offers []search.Offer, err error) ([]Offer, error) {
	return each(len(offers), func(i int) Offer { return Offer{offers[i].Text, offers[i].UnderstoodAs, offers[i].Recipes} }), err
}
