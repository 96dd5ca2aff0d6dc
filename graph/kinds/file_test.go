package kinds

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/recipeflow/recipeflow/graph"
)

const userFile = `# From the allotment
[Foods]
tubers, Dry Ingredients: oca = uqa,   # two parents, one of them declared below
  ulluco
root vegetable: tuber
rocket = roquette

[actions]
cut: tourné* = whittle ... barrel ~ carve
`

func extended(t *testing.T, text string) *Taxonomy {
	t.Helper()
	tax, err := Builtin().Extend("mine.kinds", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return tax
}

func TestExtend(t *testing.T) {
	tax := extended(t, userFile)
	want := []string{"tuber", "dry ingredient", "root vegetable", "ingredient", "vegetable"}
	for _, term := range []string{"uqas", "ulluco"} {
		if got := tax.Kinds(graph.Food, term); !slices.Equal(got, want) {
			t.Errorf("Kinds(%q) = %q, want %q", term, got, want)
		}
	}
	if got := tax.Term(graph.Food, "roquette"); got != "arugula" {
		t.Errorf("the alias of an alias is %q", got)
	}
	if got := tax.Term(graph.Action, "whittled into little barrels"); got != "tourne" || tax.Plain(got) != "cut" {
		t.Errorf("the phrase is %q, in plain words %q", got, tax.Plain(got))
	}
	if !slices.Contains(tax.Kinds(graph.Action, "carve"), "tourne") {
		t.Error("peers are not mutual")
	}
	if Builtin().Knows(graph.Food, "oca") || slices.Contains(Builtin().Kinds(graph.Action, "carve"), "tourne") {
		t.Error("the built-in taxonomy changed")
	}
}

func TestUsersMayInflectNewNames(t *testing.T) {
	tax := extended(t, "[foods]\nvegetables: ocas\n[actions]\ncutting: whittled")
	if !tax.Knows(graph.Food, "oca") || !tax.Knows(graph.Action, "whittling") {
		t.Error("an entry is known only in the form in which it was written")
	}
}

func TestFingerprintFollowsTheEntriesAlone(t *testing.T) {
	want := extended(t, userFile).Fingerprint()
	if want == Builtin().Fingerprint() || want == extended(t, strings.Replace(userFile, "oca", "mashua", 1)).Fingerprint() {
		t.Error("other entries have the same fingerprint")
	}
	utf16 := func(order unicode.Endianness) string {
		text, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(userFile)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for name, text := range map[string]string{
		"BOM": "\ufeff" + userFile, "CRLF": strings.ReplaceAll(userFile, "\n", "\r\n"), "CR": strings.ReplaceAll(userFile, "\n", "\r"),
		"UTF-16LE": utf16(unicode.LittleEndian), "UTF-16BE": utf16(unicode.BigEndian), "comment": userFile + "\n# more\n",
	} {
		if got := extended(t, text).Fingerprint(); got != want {
			t.Errorf("%s: the file reads differently", name)
		}
	}
}

func TestExtendSaysWhereAndWhy(t *testing.T) {
	for text, want := range map[string]string{
		"onion: oca":                       "mine:1: a line with [foods]",
		"[spices]":                         "mine:1: unknown section [spices]",
		"[foods]\n\nvegtable: oca":         `mine:3: unknown parent "vegtable" among the foods; did you mean "vegetable"?`,
		"[tools]\nonion: oca":              `mine:2: unknown parent "onion" among the tools`,
		"[foods]\noca ~ ulluco":            `mine:2: unknown peer "ulluco"`,
		"[foods]\nshallot: vegetable":      `mine:2: "vegetable" cannot be a kind of "shallot": that makes the cycle vegetable: onion: shallot: vegetable`,
		"[foods]\noca: oca":                "mine:2: \"oca\" cannot be a kind of \"oca\"",
		"[foods]\nleek = onions":           `mine:2: "onions" already means "onion"`,
		"[foods]\nonion: a1,, b1":          "mine:2: a name is missing",
		"[foods]\nonion: a1; b1":           `mine:2: unexpected ';'`,
		"[foods]\nonion: a1: b1":           `mine:2: unexpected ':'`,
		"[foods]\nonion: jalape\xf1o":      "mine:2: the text is not UTF-8",
		"[\x00f\x00":                       "mine:1: the text is not UTF-8",
		"[foods]\nonion = red ... thing":   "mine:2: \"red ... thing\" has a gap",
		"[actions]\ncut = ... apart":       "mine:2: \"... apart\" has a gap",
		strings.Repeat("#", maxFileSize+1): "mine: a kinds file may have 16 MB",
	} {
		if _, err := Builtin().Extend("mine", strings.NewReader(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", text, err, want)
		}
	}
}
