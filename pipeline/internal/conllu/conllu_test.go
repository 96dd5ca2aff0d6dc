package conllu

import (
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

var sample = "# id = crème\n" + strings.ReplaceAll(`1 Warm _ _ B-Ac _ 6 Targ _ NewStep=Yes|NewSent=Yes
2 crème _ _ B-F _ 1 Targ 8:F-eq _
3 fraîche _ _ I-F _ 0 root _ _
4 . _ _ O _ 0 root _ _
5 ( _ _ O _ 0 root _ NewStep=Yes|NewSent=Yes
6 Whip _ _ B-Ac _ 0 root _ _
7 ) _ _ O _ 0 root _ _
8 it _ _ B-F _ 6 Targ _ NewSent=Yes

`, " ", "\t")

func readOne(t *testing.T, text string) *doc.Document {
	t.Helper()
	documents, err := Read(strings.NewReader(text))
	if err != nil || len(documents) != 1 {
		t.Fatalf("%d documents, error %v", len(documents), err)
	}
	return documents[0]
}

func TestReadAndWrite(t *testing.T) {
	d := readOne(t, sample)
	if want := []string{"Warm crème fraîche.", "(Whip) it"}; d.ID != "crème" || !reflect.DeepEqual(d.Steps, want) {
		t.Errorf("id %q, steps %q", d.ID, d.Steps)
	}
	if got, want := d.Span(d.Concepts[1]), (graph.Span{Part: graph.PartStep, Start: 5, End: 18}); got != want {
		t.Errorf("span %v, want %v", got, want)
	}
	if want := (graph.Arc{Source: 1, Target: 3, Label: graph.FoodEqual, Confidence: 1}); d.Arcs[2] != want {
		t.Errorf("arcs %v", d.Arcs)
	}
	var out strings.Builder
	if err := Write(&out, d); err != nil || out.String() != sample {
		t.Errorf("error %v, wrote\n%s", err, &out)
	}
}

func TestReadTakesFilesAsEditorsSaveThem(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample)
	for name, text := range map[string]string{
		"CRLF": strings.ReplaceAll(sample, "\n", "\r\n"), "BOM": "\ufeff" + sample, "UTF-16": utf16,
		"no last line end": strings.TrimSpace(sample), "blank lines": "\n \n" + sample + "\n\n",
		"labels in lower case": strings.ReplaceAll(sample, "Targ", "targ"),
	} {
		if !reflect.DeepEqual(readOne(t, text), readOne(t, sample)) {
			t.Errorf("%s is read differently", name)
		}
	}
}

func TestReadNamesTheLineAndTheFault(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{"\tWhip\t_", "\tWhip", "line 7: CoNLL-U has 10 columns"},
		{"4\t.", "9\t.", `line 5: word 4 of the recipe has the number "9"`},
		{"Whip", " ", "line 7: the word is empty"},
		{"I-F", "I-Food", `line 4: unknown tag "I-Food"`},
		{"8:F-eq", "9:F-eq", `line 3: head "9"`},
		{"8:F-eq", "8:same", `line 3: unknown arc label "same"`},
		{"\n", "\r", "line 1: a carriage return stands alone"},
		{"î", "\xee", "line 4: the text is not UTF-8"},
		{"Whip", strings.Repeat("p", maxLineBytes), "line 7: longer than"},
	} {
		_, err := Read(strings.NewReader(strings.Replace(sample, c.old, c.replacement, 1)))
		if err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestWhatIsReadCanBeWrittenAndReadAgain(t *testing.T) {
	cell := rapid.SampledFrom([]string{"_", "0", "1", "3", "B-F", "I-F", "I-Ac", "O", "Dest", "2:Agent|3:V-tm", newStep, newSentence, "#", "a b"})
	rapid.Check(t, func(t *rapid.T) {
		lines := strings.Split(sample, "\n")
		for range rapid.IntRange(1, 3).Draw(t, "edits") {
			at := rapid.IntRange(1, 8).Draw(t, "line")
			cells := strings.Split(lines[at], "\t")
			cells[rapid.IntRange(1, columns-1).Draw(t, "column")] = cell.Draw(t, "cell")
			lines[at] = strings.Join(cells, "\t")
		}
		first, err := Read(strings.NewReader(strings.Join(lines, "\n")))
		if err != nil {
			if !strings.HasPrefix(err.Error(), "line ") {
				t.Fatal(err)
			}
			return
		}
		var out strings.Builder
		if err := Write(&out, first[0]); err != nil {
			t.Fatal(err)
		}
		if second, err := Read(strings.NewReader(out.String())); err != nil || !reflect.DeepEqual(first, second) {
			t.Fatalf("error %v, or a change, after writing\n%s", err, &out)
		}
	})
}
