package conllu

import (
	"strings"
	"testing"
)

func block(rows string) string { return strings.ReplaceAll(rows, " ", "\t") + "\n\n" }

func TestAnUnmarkedWordIsUnknownAndNotO(t *testing.T) {
	text := block(`1 Spatchcock _ _ B-Ac _ _ _ _ NewStep=Yes|NewSent=Yes
2 the _ _ _ _ _ _ _ Skipped=Yes
3 quail _ _ B-F _ 1 Targ _ _
4 . _ _ O _ 0 root _ _`)
	d := readOne(t, text)
	if w, c := d.Words, d.Concepts; !w[1].Unmarked || !w[1].Skipped || w[3].Unmarked || !c[0].Unlinked || c[1].Unlinked {
		t.Errorf("%+v", d)
	}
	var out strings.Builder
	if err := Write(&out, d); err != nil || out.String() != text {
		t.Errorf("error %v, wrote\n%s", err, &out)
	}
	if _, err := Read(strings.NewReader(strings.Replace(text, "B-F", "I-F", 1))); err == nil || !strings.HasPrefix(err.Error(), "line 3: I-F follows an unmarked word") {
		t.Errorf("half a concept: %v", err)
	}
}

func TestZeroIsTheRootOnlyInALinkedRecipe(t *testing.T) {
	for rows, unlinked := range map[string]bool{
		"1 Boil _ _ B-Ac _ 0 root _ _\n2 eggs _ _ B-F _ 1 Targ _ _":                      false,
		"1 Boil _ _ B-Ac _ _ _ _ _\n2 eggs _ _ B-F _ 1 Targ _ _":                         false,
		"1 Boil _ _ B-Ac _ 0 root _ _\n2 eggs _ _ B-F _ 0 root _ _":                      true,
		"1 Boil _ _ B-Ac _ 0 root _ _\n2 eggs _ _ B-F _ 1 Targ _ _\n3 . _ _ _ _ _ _ _ _": true,
	} {
		if d := readOne(t, block(rows)); d.Concepts[0].Unlinked != unlinked || d.Partial() != unlinked {
			t.Errorf("%s\nis read as %+v", rows, d.Concepts)
		}
	}
}
