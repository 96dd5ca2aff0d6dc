package embedded

import (
	"encoding/binary"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// entry is what the index needs of a recipe besides its graph.
type entry struct {
	id, origin string
	card       rules.Card
}

func entryOf(r *graph.Recipe) entry { return entry{id: r.ID, origin: r.Origin, card: rules.CardOf(r)} }

func (e entry) encode() []byte {
	var w codec.Writer
	for _, text := range []string{e.id, e.origin, e.card.Name} {
		w.Text(text)
	}
	w.Texts(e.card.Tags)
	w.Texts(e.card.Languages)
	return w
}

func openShape(s *shape.Shape, doc uint32, data []byte) error {
	if err := s.Open(data); err != nil {
		return damaged("the shape of record %d: %v", doc, err)
	}
	return nil
}

// openEntry opens a shape and reads its note.
func openEntry(s *shape.Shape, doc uint32, data []byte) (entry, error) {
	if err := openShape(s, doc, data); err != nil {
		return entry{}, err
	}
	r := codec.NewReader(s.Note)
	e := entry{id: r.Text(), origin: r.Text(), card: rules.Card{Name: r.Text(), Tags: r.Texts(), Languages: r.Texts()}}
	if err := r.Close(); err != nil {
		return entry{}, damaged("the entry of record %d: %v", doc, err)
	}
	return e, nil
}

// idOf returns the id in a shape's note, without a copy.
func idOf(s *shape.Shape) []byte {
	length, size := binary.Uvarint(s.Note)
	return s.Note[size:][:length]
}
