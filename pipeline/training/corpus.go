package training

import (
	"errors"
	"io"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Corpus is fully or partly labelled recipes in one language. Its zero value is empty.
type Corpus struct {
	documents []*doc.Document
	gaps      []morph.Example
	trees     []depend.Sentence
}

// Read adds a file of annotation. Flow graphs are CoNLL-U, in which _ is a tag
// or a head that is not known. Japanese may also come as word boundaries
// (|, - or a space between characters), as concepts (切/Ac-B る/O), as Universal
// Dependencies, or in the notation of the built-in corpus. After an error,
// which names the line, nothing has been added.
func (c *Corpus) Read(in io.Reader) error {
	data, err := io.ReadAll(in)
	if err != nil {
		return err
	}
	more, err := decode(data)
	if err != nil {
		return err
	}
	joined := Corpus{slices.Concat(c.documents, more.documents), slices.Concat(c.gaps, more.gaps), slices.Concat(c.trees, more.trees)}
	if err := joined.checkLanguage(); err != nil {
		return err
	}
	*c = joined
	return nil
}

// Write prints the recipes as CoNLL-U.
func (c *Corpus) Write(w io.Writer) error {
	for _, d := range c.documents {
		if err := conllu.Write(w, d); err != nil {
			return err
		}
	}
	return nil
}

// Len returns the number of recipes.
func (c *Corpus) Len() int { return len(c.documents) }

// Size counts what a corpus has labels for.
type Size struct {
	Full, Partial int // recipes
	Words, Arcs   int
	// Boundaries and Dependencies count the sentences of Japanese that have only those.
	Boundaries, Dependencies int
}

// Size returns how much the corpus can teach.
func (c *Corpus) Size() (size Size) {
	size.Full = len(doc.Full(c.documents))
	size.Boundaries, size.Dependencies = len(c.gaps), len(c.trees)
	size.Partial = c.Len() - size.Full
	for _, d := range c.documents {
		size.Arcs += len(d.Arcs)
		for _, w := range d.Words {
			if !w.Unmarked {
				size.Words++
			}
		}
	}
	return size
}

// with returns the corpus with other recipes.
func (c *Corpus) with(documents []*doc.Document) *Corpus {
	other := *c
	other.documents = documents
	return &other
}

// measurable parts the recipes whose every word is marked from the others.
func (c *Corpus) measurable() (tagged, others []*doc.Document, err error) {
	for _, d := range c.documents {
		if d.Tagged() {
			tagged = append(tagged, d)
		} else {
			others = append(others, d)
		}
	}
	switch {
	case c.Len() == 0:
		err = errNoRecipes
	case len(tagged) == 0:
		err = errors.New("no recipe can be measured, as each has unmarked words; a word in no concept needs the tag O")
	}
	return tagged, others, err
}
