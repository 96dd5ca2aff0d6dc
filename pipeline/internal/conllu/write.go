package conllu

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Write prints a document as one block, with the blank line that ends it.
func Write(w io.Writer, d *doc.Document) error {
	tags, unlinked := make([]string, len(d.Words)), make([]bool, len(d.Words))
	for _, c := range d.Concepts {
		tags[c.Start], unlinked[c.Start] = "B-"+TypeName(c.Type), c.Unlinked
		for i := c.Start + 1; i < c.End; i++ {
			tags[i] = "I-" + TypeName(c.Type)
		}
	}
	leaving := make([][]graph.Arc, len(d.Words))
	for _, arc := range d.Arcs {
		first := d.Concepts[arc.Source].Start
		leaving[first] = append(leaving[first], arc)
	}
	out := bufio.NewWriter(w)
	// A recipe without words still needs a block, so that files stay aligned.
	if id := strings.Join(strings.Fields(d.ID), " "); id != "" || len(d.Words) == 0 {
		fmt.Fprintf(out, "# id = %s\n", cmp.Or(id, "_"))
	}
	for i, word := range d.Words {
		tag, arcs := cmp.Or(tags[i], "O"), heads(d, leaving[i])
		if word.Unmarked {
			tag = unknown
		}
		if word.Unmarked || unlinked[i] {
			arcs = "_\t_\t_"
		}
		fmt.Fprintf(out, "%d\t%s\t_\t_\t%s\t_\t%s\t%s\n", i+1, word.Text, tag, arcs, marks(d.Words, i))
	}
	fmt.Fprintln(out)
	return out.Flush()
}

// heads returns the three columns that hold a word's arcs.
func heads(d *doc.Document, arcs []graph.Arc) string {
	if len(arcs) == 0 {
		return "0\troot\t_"
	}
	var others []string
	for _, arc := range arcs[1:] {
		others = append(others, fmt.Sprintf("%d:%s", d.Concepts[arc.Target].Start+1, LabelName(arc.Label)))
	}
	return fmt.Sprintf("%d\t%s\t%s", d.Concepts[arcs[0].Target].Start+1, LabelName(arcs[0].Label), cmp.Or(strings.Join(others, "|"), "_"))
}

func marks(words []doc.Word, i int) string {
	var list []string
	switch {
	case i == 0 || words[i].Step != words[i-1].Step:
		list = []string{newStep, newSentence}
	case words[i].Sentence != words[i-1].Sentence:
		list = []string{newSentence}
	}
	if words[i].Skipped {
		list = append(list, skipped)
	}
	return cmp.Or(strings.Join(list, "|"), "_")
}
